import { isSign, UNKNOWN } from './symbols.js';
import { WEIGHTS } from './weights.js';

/** Symbols below this have scores of their own; all others share the last slot. */
export const SLOTS = 256;

/** Groups of symbols that look alike in print. The long s is an `s` here. */
const LOOK_ALIKES = [
  'sf',
  'sl',
  'ec',
  'eo',
  'co',
  'ao',
  'nu',
  'uv',
  'il1!|',
  'ij',
  'it',
  'lt',
  'rt',
  'ct',
  'ft',
  'hb',
  'ßb',
  'ßf',
  'o0',
  's5',
  's8',
  '38',
  'gq9',
  'vy',
  'mn',
];

export const slotOf = (symbol: number): number => (symbol < SLOTS ? symbol : SLOTS - 1);

/** The score of reading one symbol for another, at `slotOf(read) * SLOTS + slotOf(printed)`. */
export function substitutionScores(): Float32Array {
  const scores = new Float32Array(SLOTS * SLOTS).fill(-WEIGHTS.substitution);
  const setAmong = (group: number[], score: number) => {
    for (const read of group) for (const printed of group) scores[read * SLOTS + printed] = score;
  };
  const all = Array.from({ length: SLOTS }, (_, symbol) => symbol);
  setAmong(all.filter(isSign), -WEIGHTS.signSubstitution);
  for (const group of LOOK_ALIKES)
    setAmong(
      Array.from(group, (letter) => letter.charCodeAt(0)),
      WEIGHTS.lookAlike,
    );
  for (const other of all)
    scores[other * SLOTS + UNKNOWN] = scores[UNKNOWN * SLOTS + other] = WEIGHTS.unknown;
  return scores;
}

export const matchScore = (symbol: number): number => (isSign(symbol) ? WEIGHTS.signMatch : WEIGHTS.match);

/** The cost of a symbol that only one side has. */
export const gapCost = (symbol: number): number => (isSign(symbol) ? WEIGHTS.signGap : WEIGHTS.gap);

/** The cost of an OCR symbol beside the text of a line: a speck, or a note that the transcript lacks. */
export const junkCost = (symbol: number): number => (isSign(symbol) ? WEIGHTS.signJunk : WEIGHTS.junk);
