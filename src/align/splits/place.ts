import { startsWord } from './breaks.js';
import { bestChain } from './chain.js';
import { Layout } from './layout.js';
import type { Problem } from './problem.js';
import type { Fragment, OcrLine, Placement } from './types.js';
import { WEIGHTS } from './weights.js';

const MOST_ROUNDS = 8;
/** Longer lines are placed in parts, since a sweep takes time quadratic in the length. */
const LONGEST_FRAGMENT = 160;

/** Places the lines in rounds: the sure ones first, then what is left of the lines in what is left of the text. */
export function placeLines(problem: Problem): Layout {
  let layout = new Layout(problem, []);
  for (let round = 0; round < MOST_ROUNDS && layout.free.length > 0; round++) {
    const leastScore = [WEIGHTS.firstRound, WEIGHTS.secondRound][round] ?? -Infinity;
    const fragments = problem.lines.flatMap((line, index) =>
      layout.leftovers(index).flatMap((fragment) => shortened(fragment, line)),
    );
    const chain = bestChain(problem, layout, fragments);
    const won = withoutConflicts(chain.filter(({ score }) => score >= leastScore));
    if (won.length === 0 && (round >= 2 || chain.length === 0)) break;
    layout = new Layout(problem, [...layout.placements, ...won]);
  }
  return layout;
}

function shortened({ line, from, to }: Fragment, { breaks }: OcrLine): Fragment[] {
  const parts: Fragment[] = [];
  while (to - from > LONGEST_FRAGMENT) {
    const middle = from + LONGEST_FRAGMENT / 2;
    const cut =
      middle + Math.max(0, breaks.subarray(middle, middle + LONGEST_FRAGMENT / 4).findIndex(startsWord));
    parts.push({ line, from, to: cut });
    from = cut;
  }
  return [...parts, { line, from, to }];
}

/** Where placements claim the same text, the better keeps it. */
function withoutConflicts(placements: Placement[]): Placement[] {
  const taken = new Set<number>();
  return placements
    .sort((a, b) => b.score - a.score)
    .filter(({ start, end }) => {
      for (let at = start; at < end; at++) if (taken.has(at)) return false;
      for (let at = start; at < end; at++) taken.add(at);
      return true;
    });
}
