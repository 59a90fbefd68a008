import { Break, startsWord } from '../fold/breaks.js';
import { HYPHEN, isSign } from '../fold/symbols.js';
import type { CutCosts } from '../learn/cut-costs.js';
import { NOTHING } from '../learn/counts.js';
import type { Fragment, OcrLine } from '../types.js';
import { WEIGHTS } from '../weights.js';

/** It costs this much, by kind of `Break`, to cut junk off a line: specks, or a note that the transcript lacks. */
export const PARTING_COSTS = Float64Array.from({ length: Break.item + 1 }, (_, place) =>
  startsWord(place) ? WEIGHTS.junkAtSpace : WEIGHTS.junkInWord,
);

/** Returns the cost of taking an OCR symbol for the hyphen of a broken word, with `left` symbols of junk after it. */
export function hyphenCost(read: number, left: number, cuts: CutCosts): number {
  return cuts.asHyphen(read) + (left > 0 ? left * WEIGHTS.junk + WEIGHTS.junkAtSpace : 0);
}

/** Returns the symbol at an offset if it could be a hyphen that ends the word before it, or else `NOTHING`. */
export function symbolAfter({ symbols, breaks }: OcrLine, at: number): number {
  if (at >= symbols.length) return NOTHING;
  const endsWord = startsWord(breaks[at + 1]) && (!startsWord(breaks[at]) || at + 1 === symbols.length);
  return endsWord || symbols[at] === HYPHEN ? symbols[at] : NOTHING;
}

/** Returns the line's original character for the symbol at an offset, or an empty string at the line's end. */
export const signAt = ({ text, offsets }: OcrLine, at: number): string =>
  at < offsets.length ? text.charAt(offsets[at]) : '';

/** Returns the cost of giving a fragment no text. A whole line of any length may be missing from the transcript. */
export function blankCost(
  { missing }: { missing: number },
  { from, to }: Fragment,
  lineHasText: boolean,
): number {
  return lineHasText ? (to - from) * WEIGHTS.junk : -Math.log(missing);
}

/** Counts the letters and digits of a fragment. */
export function letterCount({ symbols }: OcrLine, { from, to }: Fragment): number {
  let count = 0;
  for (let at = from; at < to && at < symbols.length; at++) if (!isSign(symbols[at])) count++;
  return count;
}
