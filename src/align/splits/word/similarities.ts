import { Edit, editScript } from '../../../text/edit-script.js';
import type { Normalizer } from '../../../text/normalize.js';
import { similarity, similarityOf } from '../../../text/similarity.js';

/** From this length on, a distance is found faster in a band around the diagonal. */
const LONG_LINE = 2000;

/** Returns the similarity of each line with its text. */
export function similarities(
  lines: readonly string[],
  texts: readonly string[],
  normalizer: Normalizer,
): number[] {
  const normalized = normalizer.normalize([...lines, ...texts]);
  return texts.map((_, k) => {
    const a = normalized[k];
    const b = normalized[lines.length + k];
    if (Math.min(a.length, b.length) < LONG_LINE) return similarity(a, b);
    const [left, right] = [a, b].map((text) =>
      Int32Array.from(text, (character) => character.codePointAt(0)!),
    );
    const edits = editScript(left, right).reduce((count, step) => count + Number(step !== Edit.keep), 0);
    return similarityOf(edits, Math.max(left.length, right.length));
  });
}
