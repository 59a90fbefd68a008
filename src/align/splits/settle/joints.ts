import type { Alignment } from '../alignment.js';
import { lagOf, placedBetween, rewardOver } from '../place/links.js';
import type { Problem } from '../problem.js';
import { indexAfter } from '../spans.js';
import type { Placement } from '../types.js';
import { WEIGHTS } from '../weights.js';
import type { Choices } from './choices.js';
import type { Edge } from './edges.js';
import type { Lattice } from './lattice.js';

/** This many symbols in the middle of a line may be lost by the OCR, or be an addition of the transcription. */
const LONGEST_LOSS = 40;

/** Tells whether two placements are one piece of one line, together with whatever text lies between them. */
export function goesOn({ cuts, passages }: Problem, left: Placement, right: Placement): boolean {
  if (left.line !== right.line || left.from > right.from || right.start - left.end > LONGEST_LOSS)
    return false;
  if (indexAfter(passages, left.start) !== indexAfter(passages, right.start)) return false;
  return left.end === right.start || !cuts.hasFirm(left.end, right.start + 1);
}

/** Adds the arcs by which no placement follows these ends. The last line of a page is likely to end the text. */
export function addClosings(
  lattice: Lattice,
  alignment: Alignment,
  { placement, rank, ends, firstEnd }: Choices,
  target: number,
): void {
  const { lines, surplus } = alignment.problem;
  const after = alignment.placements.length - 1 - rank;
  const lag = lagOf(surplus + Math.max(after, lines.length - 1 - placement.line));
  for (let e = 0; e < ends.length; e++) {
    const { position, cost, loose } = ends[e];
    lattice.addArc(firstEnd + e, target, rewardOver(alignment.bounds.end - position, lag) - cost - loose);
  }
}

/** Adds the arcs that lead to the starts of placement `k` from the ends of the `joined` placements before it. */
export class Joints {
  /** For each placement before it, nearest first, this holds what their link loses if those between are dropped. */
  private readonly lags: number[] = [];
  private readonly earlier?: Placement;
  /** The link with the start of the text loses this much. */
  private readonly lagFromStart: number;

  constructor(
    private readonly lattice: Lattice,
    private readonly alignment: Alignment,
    private readonly all: Choices[],
    private readonly k: number,
    joined: number,
  ) {
    const { rank, placement } = all[k];
    this.lagFromStart = lagOf(k < joined ? alignment.problem.surplus + placement.line : Infinity);
    for (let j = k - 1; j >= 0 && j >= k - joined; j--) {
      const { line, end } = all[j].placement;
      let between = placedBetween(
        all[j].rank,
        rank,
        line === placement.line && alignment.problem.cuts.isFirm(end),
      );
      for (let dropped = j + 1; dropped < k; dropped++)
        if (all[dropped].rank > all[j].rank && all[dropped].rank < rank) between--;
      this.lags.push(lagOf(between));
      if (all[j].isCertain) break;
    }
    const isNeighbour = all.slice(Math.max(0, k - joined), k).some((other) => other.rank === rank - 1);
    this.earlier = rank === 0 || isNeighbour ? undefined : alignment.inReadingOrder[rank - 1];
  }

  /** Adds the arcs into a start from nodes that score at least `least`. Node `afar` stands for no near placement. */
  lead(start: Edge, target: number, afar: number, least: number): void {
    const { lattice, alignment, all, k, earlier, lags } = this;
    const { forward } = lattice;
    const { position } = start;
    // Apart from its neighbours in the text, a start can link with the piece read before it or the text's start.
    const distant = Math.max(
      earlier ? rewardOver(position - earlier.end, 0) : 0,
      rewardOver(position - alignment.bounds.start, this.lagFromStart),
    );
    const opening = start.cost + start.loose;
    if (forward[afar] >= least) lattice.addArc(afar, target, distant - opening);
    for (let back = 0; back < lags.length; back++) {
      const { ends, firstEnd, placement } = all[k - 1 - back];
      const linesApart = all[k].placement.line - placement.line;
      for (let e = 0; e < ends.length && ends[e].position <= position; e++) {
        if (forward[firstEnd + e] < least) continue;
        const end = ends[e];
        let cost = end.cost;
        if (end.position < position) {
          // Text between two lines that follow each other is more likely theirs, misread, than another's.
          const isOrphan = linesApart === 1 && end.loose + start.loose > 0;
          cost += end.loose + (isOrphan ? WEIGHTS.orphan : 0) + opening;
        } else if (linesApart === 0 && lags[back] === 0 && cost < Infinity)
          cost = alignment.problem.cuts.runOn[alignment.problem.text.breaks[position]];
        const link = rewardOver(position - end.position, lags[back]);
        lattice.addArc(firstEnd + e, target, (link > distant ? link : distant) - cost);
      }
    }
  }
}
