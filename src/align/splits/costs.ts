import { Break } from './breaks.js';
import type { Problem } from './problem.js';
import { HYPHEN } from './symbols.js';
import type { OcrLine } from './types.js';
import { WEIGHTS } from './weights.js';

/** What is known of the end of the line before a cut. */
export type LineEnd = 'hyphen' | 'plain' | 'unknown';

/** How the line ends if its text ends before the symbol `to`. */
export function lineEnd(line: OcrLine, to: number): LineEnd {
  return line.symbols[to] === HYPHEN ? 'hyphen' : 'plain';
}

/** The cost of a line ending at this position of the text. */
export function cutCost(problem: Problem, position: number, end: LineEnd): number {
  const place = problem.text.breaks[position];
  return place === Break.item ? 0 : problem.cutCost + placeCost(place, end);
}

function placeCost(place: number, end: LineEnd): number {
  const hyphen = end === 'hyphen';
  switch (place) {
    case Break.never:
      return Infinity;
    case Break.glued:
      return WEIGHTS.cutGlued;
    case Break.letters:
      return hyphen ? WEIGHTS.hyphenLetters : WEIGHTS.cutLetters;
    case Break.syllable:
      return hyphen ? WEIGHTS.hyphenSyllable : end === 'unknown' ? WEIGHTS.openSyllable : WEIGHTS.cutSyllable;
    case Break.afterSign:
      return WEIGHTS.cutAfterSign;
    case Break.oddSpace:
      return WEIGHTS.cutOddSpace;
    default:
      return hyphen ? WEIGHTS.hyphenSpace : 0;
  }
}

/** The further cost of a cut where no line takes the other side. */
export function looseCost(problem: Problem, position: number): number {
  return problem.text.breaks[position] === Break.item ? 0 : WEIGHTS.loose;
}

/** The cost of going on this many symbols away from where the line before ended. */
export function jumpCost(distance: number): number {
  if (distance === 0) return 0;
  const cost = WEIGHTS.nearJump + Math.log1p(Math.abs(distance) / WEIGHTS.jumpScale);
  return Math.min(WEIGHTS.farJump, distance < 0 ? cost + WEIGHTS.backJump : cost);
}
