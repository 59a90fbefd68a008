import type { Alignment } from '../alignment.js';
import type { Fragment, Placement, Span } from '../types.js';
import { WEIGHTS } from '../weights.js';

/** Placements on either side in reading order that a fragment may link with. */
const NEIGHBOURS = 2;
/** The unit in which a jump is measured, in symbols. */
const WORD = 10;

/**
 * The reward for two placements that follow each other both in the text and on the page. `distance` counts
 * the symbols from the end of the first to the start of the second, `between` the placements read between them.
 */
function linkReward(distance: number, between: number): number {
  return rewardOver(distance, lagOf(between));
}

/** What a link loses by the placements in between. */
export const lagOf = (between: number): number =>
  between <= 0 ? 0 : between < OUT_OF_TOUCH ? WEIGHTS.lag * Math.log1p(between) : WEIGHTS.placing;

/** With so many in between, no link is left. */
const OUT_OF_TOUCH = Math.expm1(WEIGHTS.placing / WEIGHTS.lag);

/** What a jump loses by its length, as far as a link is left. */
const JUMPS = Float64Array.from(
  { length: Math.ceil(WORD * Math.expm1(WEIGHTS.placing - WEIGHTS.jump)) },
  (_, length) => (length > 0 ? WEIGHTS.jump + Math.log1p(length / WORD) : 0),
);

export function rewardOver(distance: number, lag: number): number {
  const length = distance < 0 ? -WEIGHTS.swapped * distance : distance;
  const reward = length < JUMPS.length ? WEIGHTS.placing - lag - JUMPS[length] : 0;
  return reward > 0 ? reward : 0;
}

/** The `between` of two placements that follow each other in the text, from their ranks in reading order. */
export const placedBetween = (first: number, second: number): number =>
  second > first ? second - first - 1 : (first - second) * WEIGHTS.swapped;

/** A place that a placement may go on from, or into. */
interface Anchor {
  position: number;
  lag: number;
}

const anchor = (position: number, between: number): Anchor => ({ position, lag: lagOf(between) });

/** What the placements made so far say about a fragment. */
export class Links {
  /** How many placements come before it in reading order. */
  readonly rank: number;
  /** The cost of coming between two placements that are linked. */
  readonly parting: number;
  /** The placements on either side of the window. */
  left?: Placement;
  right?: Placement;
  /** No end in the window gets more. It starts as a fraction, so that V8 stores it as one. */
  mostAtEnd = 0.5;
  private readonly before: Anchor[] = [];
  private readonly after: Anchor[] = [];
  /** Those of them, and of the placements beside the window, that give a reward anywhere in it. */
  private starting: Anchor[] = [];
  private ending: Anchor[] = [];

  constructor(
    private readonly alignment: Alignment,
    fragment: Fragment,
  ) {
    const { inReadingOrder: all, bounds } = alignment;
    const { lines, surplus } = alignment.problem;
    const rank = (this.rank = alignment.rankOf(fragment));
    for (let k = 0; k < NEIGHBOURS; k++) {
      if (k < rank) this.before.push(anchor(all[rank - 1 - k].end, k));
      if (rank + k < all.length) this.after.push(anchor(all[rank + k].start, k));
    }
    // The first line of a page is likely to start the text, and the last to end it, unless there is far more text.
    if (rank === 0) this.before.push(anchor(bounds.start, surplus + fragment.line));
    if (rank === all.length) this.after.push(anchor(bounds.end, surplus + lines.length - 1 - fragment.line));
    this.parting = rank > 0 && rank < all.length ? linkReward(all[rank].start - all[rank - 1].end, 0) / 2 : 0;
  }

  /** The lines of a marginal note follow each other in the text, with other lines read between them. */
  moveTo(window: Span): void {
    const { alignment, rank, before, after } = this;
    const left = (this.left = alignment.before(window));
    const right = (this.right = alignment.after(window));
    const starting: Anchor[] = (this.starting = []);
    const ending: Anchor[] = (this.ending = []);
    if (left) enlist(starting, anchor(left.end, placedBetween(this.rankBeside(left), rank)), window, 1);
    for (let k = 0; k < before.length; k++) enlist(starting, before[k], window, 1);
    let most = right
      ? enlist(ending, anchor(right.start, placedBetween(rank, this.rankBeside(right))), window, -1)
      : 0;
    for (let k = 0; k < after.length; k++) most = Math.max(most, enlist(ending, after[k], window, -1));
    this.mostAtEnd = most;
  }

  /** The reward for starting at a position of the window, and for ending at one. */
  atStart(start: number): number {
    return bestReward(this.starting, start, 1);
  }

  atEnd(end: number): number {
    return bestReward(this.ending, end, -1);
  }

  private rankBeside(other: Placement): number {
    const rank = this.alignment.rankOf(other);
    return rank >= this.rank ? rank + 1 : rank;
  }
}

/** Adds an anchor unless it is of no use in the window. Returns the most that it gives there. */
function enlist(anchors: Anchor[], one: Anchor, { start, end }: Span, direction: number): number {
  const nearest = Math.min(end, Math.max(start, one.position));
  const most = rewardOver(direction > 0 ? nearest - one.position : one.position - nearest, one.lag);
  if (most > 0 && !anchors.some(({ position, lag }) => position === one.position && lag <= one.lag))
    anchors.push(one);
  return most;
}

function bestReward(anchors: Anchor[], place: number, direction: number): number {
  let best = 0;
  for (let k = 0; k < anchors.length; k++) {
    const { position, lag } = anchors[k];
    const reward = rewardOver(direction > 0 ? place - position : position - place, lag);
    if (reward > best) best = reward;
  }
  return best;
}
