import { Break, startsWord } from '../fold/breaks.js';
import { HYPHEN, isSign } from '../fold/symbols.js';
import type { CutCosts } from '../learn/cut-costs.js';
import { NOTHING } from '../learn/counts.js';
import type { Fragment, OcrLine } from '../types.js';
import { WEIGHTS } from '../weights.js';

/** By kind of `Break`, the cost of parting unexplained OCR symbols from the rest. They are specks, or a note that the transcript lacks. */
export const PARTING_COSTS = Float64Array.from({ length: Break.item + 1 }, (_, place) =>
  startsWord(place) ? WEIGHTS.junkAtSpace : WEIGHTS.junkInWord,
);

/** Of taking a symbol for the hyphen of a broken word, perhaps misread, and leaving so many after it. */
export function hyphenCost(read: number, left: number, cuts: CutCosts): number {
  return cuts.asHyphen(read) + (left > 0 ? left * WEIGHTS.junk + WEIGHTS.junkAtSpace : 0);
}

/** The symbol at a place, if it could be a hyphen that ends the word before it. Else `NOTHING`. */
export function symbolAfter({ symbols, breaks }: OcrLine, at: number): number {
  if (at >= symbols.length) return NOTHING;
  const endsWord = startsWord(breaks[at + 1]) && (!startsWord(breaks[at]) || at + 1 === symbols.length);
  return endsWord || symbols[at] === HYPHEN ? symbols[at] : NOTHING;
}

/** The line's own character for the symbol at a place. Empty at its end. */
export const signAt = ({ text, offsets }: OcrLine, at: number): string =>
  at < offsets.length ? text.charAt(offsets[at]) : '';

/** What it costs to give a fragment no text. A whole line may well be missing from the transcript, however long. */
export function blankCost(
  { missing }: { missing: number },
  { from, to }: Fragment,
  lineHasText: boolean,
): number {
  return lineHasText ? (to - from) * WEIGHTS.junk : -Math.log(missing);
}

/** Letters and digits. */
export function letterCount({ symbols }: OcrLine, { from, to }: Fragment): number {
  let count = 0;
  for (let at = from; at < to && at < symbols.length; at++) if (!isSign(symbols[at])) count++;
  return count;
}
