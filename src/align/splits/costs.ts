import { Break } from './breaks.js';
import type { Problem } from './problem.js';
import { WEIGHTS } from './weights.js';

/** What is known of the end of the line before a cut. */
export type LineEnd = 'hyphen' | 'plain' | 'unseen';

/** The cost of a line ending at this position of the text. */
export function cutCost(
  { text, anyCut }: Pick<Problem, 'text' | 'anyCut'>,
  position: number,
  end: LineEnd,
): number {
  const place = text.breaks[position];
  return place === Break.item ? 0 : anyCut + placeCost(place, end);
}

/** The part of that cost which depends on the kind of `Break`. */
export function placeCost(place: number, end: LineEnd): number {
  const oddHyphen = end === 'hyphen' ? WEIGHTS.oddHyphen : 0;
  switch (place) {
    case Break.never:
      return Infinity;
    case Break.glued:
      return WEIGHTS.cutGlued + oddHyphen;
    case Break.letters:
      return end === 'hyphen' ? WEIGHTS.cutLettersAtHyphen : WEIGHTS.cutLetters;
    case Break.syllable:
      return end === 'hyphen' ? 0 : end === 'unseen' ? WEIGHTS.cutSyllableUnseen : WEIGHTS.cutSyllable;
    case Break.afterSign:
      return WEIGHTS.cutAfterSign + oddHyphen;
    case Break.oddSpace:
      return WEIGHTS.cutOddSpace + oddHyphen;
    default:
      return oddHyphen;
  }
}

/** The further cost of a cut where no line takes the other side. */
export function looseCost({ text }: Problem, position: number): number {
  return text.breaks[position] === Break.item ? 0 : WEIGHTS.loose;
}
