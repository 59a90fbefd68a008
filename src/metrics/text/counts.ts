import { Edit, editScript, editScriptOfStrings } from '../../text/edit-script.js';
import { codePoints, mapSides, type Sides, words } from './units.js';

export type EditCounts = Record<'hits' | 'substitutions' | 'deletions' | 'insertions', number>;

/** A board of scores is computed from these counts alone. The counts of several pages add up. */
export interface TextCounts {
  characters: EditCounts;
  words: EditCounts;
  /** The Hamming distance is NaN for texts of different lengths, and so is any sum that includes it. */
  hamming: number;
}

export function alignCodePoints(texts: Sides): Uint8Array {
  return editScript(...mapSides(texts, codePoints));
}

export function countDifferences(texts: Sides, script = alignCodePoints(texts)): TextCounts {
  const [reference, prediction] = mapSides(texts, codePoints);
  const differing = () => reference.filter((point, at) => point !== prediction[at]).length;
  return {
    characters: countEdits(script),
    words: countEdits(editScriptOfStrings(...mapSides(texts, words))),
    hamming: reference.length === prediction.length ? differing() : NaN,
  };
}

export function countEdits(script: Uint8Array): EditCounts {
  const counts = [0, 0, 0, 0];
  for (const edit of script) counts[edit]++;
  return {
    hits: counts[Edit.keep],
    substitutions: counts[Edit.substitute],
    deletions: counts[Edit.delete],
    insertions: counts[Edit.insert],
  };
}

export const errorsOf = (edits: EditCounts) => edits.substitutions + edits.deletions + edits.insertions;
export const referenceLength = (edits: EditCounts) => edits.hits + edits.substitutions + edits.deletions;
export const predictionLength = (edits: EditCounts) => edits.hits + edits.substitutions + edits.insertions;

/** Adds numbers, and objects of them key by key. */
export function sumCounts<T>(parts: T[]): T {
  if (typeof parts[0] === 'number') return (parts as number[]).reduce((sum, part) => sum + part) as T;
  const byKey = new Map<string, unknown[]>();
  for (const [key, value] of parts.flatMap((part) => Object.entries(part as object))) {
    if (!byKey.get(key)?.push(value)) byKey.set(key, [value]);
  }
  return Object.fromEntries([...byKey].map(([key, values]) => [key, sumCounts(values)])) as T;
}
