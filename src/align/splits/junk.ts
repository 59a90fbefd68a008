import { startsWord } from './breaks.js';
import { HYPHEN, isSign } from './symbols.js';
import type { Fragment, OcrLine } from './types.js';
import { WEIGHTS } from './weights.js';

/** The letters in a line of a marginal note. */
const NOTE_LENGTH = 8;

/** What it costs to leave OCR symbols unexplained, for each place of a fragment. */
export interface Junk {
  /** All symbols before the place, or all after it. */
  before: number[];
  after: number[];
  /** All after it, of which the first is the hyphen of a broken word, perhaps misread. */
  asHyphen: number[];
}

/** The cost of an OCR symbol beside the text of a line: a speck, or a note that the transcript lacks. */
const symbolCost = (symbol: number): number => (isSign(symbol) ? WEIGHTS.signJunk : WEIGHTS.junk);

export function junkCosts(line: OcrLine, { from, to }: Fragment, backward: boolean): Junk {
  const { symbols, breaks, strictness } = line;
  const all = junkCost(line, from, to);
  const junk: Junk = { before: [], after: [], asHyphen: [] };
  for (let at = from, passed = 0; at <= to; passed += strictness * symbolCost(symbols[at++])) {
    const inside = at > from && at < to;
    const parting = inside
      ? strictness * (startsWord(breaks[at]) ? WEIGHTS.junkAtSpace : WEIGHTS.junkInWord)
      : 0;
    junk.before.push(passed + parting);
    junk.after.push(all - passed + parting);
    const rest =
      at + 1 < to ? all - passed + strictness * (WEIGHTS.junkAtSpace - symbolCost(symbols[at])) : 0;
    junk.asHyphen.push(inside && !backward ? strictness * hyphenCost(line, at) + rest : Infinity);
  }
  return backward
    ? { before: junk.after.reverse(), after: junk.before.reverse(), asHyphen: junk.asHyphen }
    : junk;
}

/** Engines read the double hyphen of old print as `z`, `s`, `:` and much else, but always as one symbol. */
function hyphenCost({ symbols, breaks }: OcrLine, at: number): number {
  if (symbols[at] === HYPHEN) return 0;
  const endsWord = startsWord(breaks[at + 1]) && (!startsWord(breaks[at]) || at + 1 === symbols.length);
  if (!endsWord) return Infinity;
  return isSign(symbols[at]) ? WEIGHTS.signForHyphen : WEIGHTS.letterForHyphen;
}

function junkCost({ symbols, strictness }: OcrLine, from: number, to: number): number {
  let cost = 0;
  for (let at = from; at < to; at++) cost += symbolCost(symbols[at]);
  return cost * strictness;
}

/** What it costs to give a fragment no text. A whole line may well be missing from the transcript, however long. */
export function blankCost(line: OcrLine, fragment: Fragment, lineHasText: boolean): number {
  const cost = junkCost(line, fragment.from, fragment.to);
  if (!lineHasText) return Math.min(cost + WEIGHTS.blankLine, WEIGHTS.blankLineAtMost);
  return cost + WEIGHTS.leftoverLetter * Math.min(NOTE_LENGTH, letterCount(line, fragment));
}

/** Letters and digits. */
export function letterCount({ symbols }: OcrLine, { from, to }: Fragment): number {
  return symbols.subarray(from, to).reduce((count, symbol) => count + Number(!isSign(symbol)), 0);
}
