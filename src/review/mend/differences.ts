import { diffText, type DiffRun } from '../../text/diff.js';
import { wordsOf } from './words.js';

/** No printed line is longer than this, and comparing takes quadratic time. */
const LONGEST_COMPARED = 5000;

/** A part is one stretch of a line, as the OCR and the text have it. Either side may be empty. */
export interface AlignedPart {
  ocr: string;
  text: string;
}

/** Gives undefined for lines that are too long to compare. */
export function compare(ocr: string, text: string): DiffRun[] | undefined {
  return Math.max(ocr.length, text.length) > LONGEST_COMPARED ? undefined : diffText(ocr, text);
}

/** Cuts both readings where they agree on a word boundary, so that either side of each part can be chosen freely. */
export function partsOf(ocr: string, text: string): AlignedPart[] {
  const [read, given] = [ocr, text].map((side) => {
    const words = wordsOf(side);
    return new Set([0, ...words.flatMap(({ start, end }) => [start, end]), side.length]);
  });
  const parts: AlignedPart[] = [];
  let [inOcr, inText, ocrStart, textStart] = [0, 0, 0, 0];
  for (const [ocrStep, textStep] of stepsOf(compare(ocr, text) ?? [])) {
    inOcr += ocrStep;
    inText += textStep;
    if (!read.has(inOcr) || !given.has(inText)) continue;
    parts.push({ ocr: ocr.slice(ocrStart, inOcr), text: text.slice(textStart, inText) });
    [ocrStart, textStart] = [inOcr, inText];
  }
  return parts;
}

/** Finds the ranges of the text where the OCR has other letters, and gives those letters too. */
export function differingRanges(ocr: string, text: string): { start: number; end: number; ocr: string }[] {
  const runs = compare(ocr, text) ?? [];
  let end = 0;
  return runs.flatMap(({ kind, text: run }, at) => {
    const start = end;
    if (kind !== 'removed') end += run.length;
    if (kind === 'added')
      return { start, end, ocr: runs[at - 1]?.kind === 'removed' ? runs[at - 1].text : '' };
    return kind === 'removed' && runs[at + 1]?.kind !== 'added' ? { start, end, ocr: run } : [];
  });
}

/** Gives the alignment as steps in both strings: one character at a time where they agree, a whole difference else. */
function stepsOf(runs: DiffRun[]): [ocr: number, text: number][] {
  return runs.flatMap(({ kind, text: { length } }, at): [number, number][] => {
    if (kind === 'same') return Array(length).fill([1, 1]);
    if (kind === 'added') return runs[at - 1]?.kind === 'removed' ? [] : [[0, length]];
    return [[length, runs[at + 1]?.kind === 'added' ? runs[at + 1].text.length : 0]];
  });
}
