import { isSign, UNKNOWN } from './symbols.js';
import type { Folded, Span } from './types.js';
import { WEIGHTS } from './weights.js';

/** Symbols below the last slot have scores of their own; all others share it. */
export const SLOTS = 256;
export const slotOf = (symbol: number): number => (symbol < SLOTS ? symbol : SLOTS - 1);

/** Groups of symbols that look alike in print. The long s is an `s` here. */
const LOOK_ALIKES = 'sf sl eco ao nu uv il1!| ij it lt rt ct ft hb ßb ßf o0 s5 s8 38 gq9 vy mn'.split(' ');

/** The surprise of a symbol is the logarithm of its rarity. A short text is topped up with usual symbols. */
const SURPRISE = { usual: 3, most: 5, madeUpCount: 10 };

export interface SymbolScores {
  /** For reading a symbol right, by its slot. */
  matches: Float32Array;
  /** For reading one symbol as another, at `slotOf(read) * SLOTS + slotOf(printed)`. */
  substitutions: Float32Array;
}

export function symbolScores(text: Folded, passages: readonly Span[]): SymbolScores {
  return { matches: matchScores(text, passages), substitutions: substitutionScores() };
}

/** The cost of a symbol that only one side has. */
export function gapCost(symbol: number): number {
  return symbol === UNKNOWN ? WEIGHTS.unknownGap : isSign(symbol) ? WEIGHTS.signGap : WEIGHTS.gap;
}

function matchScores({ symbols }: Folded, passages: readonly Span[]): Float32Array {
  const counts = new Float32Array(SLOTS).fill(SURPRISE.madeUpCount);
  let all = SURPRISE.madeUpCount * Math.exp(SURPRISE.usual);
  for (const { start, end } of passages)
    for (let at = start; at < end; at++, all++) counts[slotOf(symbols[at])]++;
  return counts.map((count, slot) => {
    const surprise = slot === SLOTS - 1 ? SURPRISE.usual : Math.min(SURPRISE.most, Math.log(all / count));
    return WEIGHTS.match + WEIGHTS.rarity * (surprise - SURPRISE.usual);
  });
}

function substitutionScores(): Float32Array {
  const scores = new Float32Array(SLOTS * SLOTS).fill(-WEIGHTS.substitution);
  const slots = Array.from({ length: SLOTS }, (_, slot) => slot);
  const letters = LOOK_ALIKES.map((group) => Array.from(group, (letter) => letter.charCodeAt(0)));
  for (const group of [slots.filter(isSign), ...letters]) {
    for (const read of group)
      for (const printed of group) scores[read * SLOTS + printed] = -WEIGHTS.lookAlike;
  }
  scores['f'.charCodeAt(0) * SLOTS + 's'.charCodeAt(0)] = WEIGHTS.longS;
  for (const other of slots)
    scores[other * SLOTS + UNKNOWN] = scores[UNKNOWN * SLOTS + other] = WEIGHTS.unknown;
  return scores;
}
