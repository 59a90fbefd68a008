import { Break, isEdge } from '../fold/breaks.js';
import { Alignment } from '../alignment.js';
import { sizesOf } from '../learn/widths.js';
import { lengthOf } from '../spans.js';
import type { Placement, Span } from '../types.js';

/** A box holds a number of symbols in this range for each time that its thickness fits into its length. */
const DENSITY = { least: 0.4, most: 8 };
/** Over more lines than this, shares by length drift further than `settle` can move a cut. */
const MOST_SHARES = 80;

/**
 * Shares out the free text between two placements among the unplaced lines between them, by their boxes' lengths. The
 * shares are only guesses, which `settle` moves or drops.
 */
export function fillGaps(alignment: Alignment): Alignment {
  const { problem } = alignment;
  const sizes = sizesOf(problem.lines);
  const guesses = alignment.free.flatMap((gap) => {
    const left = alignment.before(gap);
    const right = alignment.after(gap);
    const [first, end] = [left ? left.line + 1 : 0, right ? right.line : problem.lines.length];
    const isEnclosed =
      left || right
        ? (left?.end ?? gap.start) === gap.start && (right?.start ?? gap.end) === gap.end
        : alignment.free.length === 1;
    const all = alignment.inReadingOrder;
    if (!isEnclosed || end <= first || all[alignment.rankOf({ line: first, from: 0, to: 0 })]?.line < end)
      return [];
    const lines = Array.from({ length: end - first }, (_, k) => first + k);
    const room = lines.reduce(
      (sum, line) => sum + (sizes[line] ? sizes[line].length / sizes[line].thickness : NaN),
      0,
    );
    if (lengthOf(gap) < DENSITY.least * room || lengthOf(gap) > DENSITY.most * room) return [];
    const cuts = cutsIn(
      alignment,
      gap,
      lines.map((line) => sizes[line]?.length ?? NaN),
    );
    return lines
      .map((line, k): Placement => ({ line, from: 0, to: 0, start: cuts[k], end: cuts[k + 1], score: 0 }))
      .filter(({ start, end }) => start < end);
  });
  return guesses.length > 0 ? new Alignment(problem, [...alignment.placements, ...guesses]) : alignment;
}

/** Cuts a gap at its items if there is one for each line, or else by the lengths. Without those it gives no cuts. */
function cutsIn({ problem: { text } }: Alignment, { start, end }: Span, lengths: number[]): number[] {
  const edges = [start];
  for (let at = start + 1; at < end && edges.length <= lengths.length; at++)
    if (isEdge(text.breaks[at])) edges.push(at);
  const total = lengths.reduce((sum, length) => sum + length);
  if (edges.length === lengths.length) return [...edges, end];
  if (Number.isNaN(total) || lengths.length > MOST_SHARES) return [];
  let passed = 0;
  return [0, ...lengths].map((length) => {
    let cut = start + Math.round(((passed += length) / total) * (end - start));
    while (text.breaks[cut] === Break.never) cut++;
    return cut | 0;
  });
}
