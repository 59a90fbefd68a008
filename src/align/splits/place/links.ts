import type { Alignment } from '../alignment.js';
import type { Fragment, Placement, Span } from '../types.js';
import { WEIGHTS } from '../weights.js';

/** A fragment may link with this many placements on either side in reading order. */
const NEIGHBOURS = 2;
/** Jumps are measured in words of this many symbols. */
const WORD = 10;

/** Returns what a link loses when this many placements are read between its two ends. */
export const lagOf = (between: number): number =>
  between <= 0 ? 0 : between < OUT_OF_TOUCH ? WEIGHTS.lag * Math.log1p(between) : WEIGHTS.placing;

/** With this many placements in between, a link earns nothing. */
const OUT_OF_TOUCH = Math.expm1(WEIGHTS.placing / WEIGHTS.lag);

/** This table holds what a link loses by the length of its jump, up to the length at which it earns nothing. */
const JUMPS = Float64Array.from(
  { length: Math.ceil(WORD * Math.expm1(WEIGHTS.placing - WEIGHTS.jump)) },
  (_, length) => (length > 0 ? WEIGHTS.jump + Math.log1p(length / WORD) : 0),
);

/**
 * Returns the reward for two placements that follow each other both in the text and on the page. `distance` counts
 * the symbols from the end of the first to the start of the second, and `lag` comes from `lagOf`.
 */
export function rewardOver(distance: number, lag: number): number {
  const length = distance < 0 ? -WEIGHTS.swapped * distance : distance;
  const reward = length < JUMPS.length ? WEIGHTS.placing - lag - JUMPS[length] : 0;
  return reward > 0 ? reward : 0;
}

/**
 * Returns `between` for two placements that follow each other in the text, from their ranks in reading order. Two
 * items of one line, such as a running head and a page number, are transcribed in either order.
 */
export const placedBetween = (first: number, second: number, areItemsOfLine: boolean): number =>
  second > first
    ? second - first - 1
    : (first - second) * (areItemsOfLine ? WEIGHTS.swappedItems : WEIGHTS.swapped);

/** An anchor is a position in the text that a placement can link with, at its start or at its end. */
interface Anchor {
  position: number;
  lag: number;
}

const anchor = (position: number, between: number): Anchor => ({ position, lag: lagOf(between) });

/** Works out the rewards that a fragment can earn by linking with the placements made so far. */
export class Links {
  /** This many placements come before the fragment in reading order. */
  readonly rank: number;
  /** It costs this much to put the fragment between two placements that are linked. */
  readonly parting: number;
  /** These are the nearest placements on either side of the current window. */
  left?: Placement;
  right?: Placement;
  /** No end in the window earns more than this. It starts as a fraction, so that V8 stores it as a double. */
  mostAtEnd = 0.5;
  private readonly before: Anchor[] = [];
  private readonly after: Anchor[] = [];
  /** These are the anchors that give a reward somewhere in the window, to a start and to an end. */
  private starting: Anchor[] = [];
  private ending: Anchor[] = [];

  constructor(
    private readonly alignment: Alignment,
    private readonly fragment: Fragment,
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
    this.parting = rank > 0 && rank < all.length ? rewardOver(all[rank].start - all[rank - 1].end, 0) / 2 : 0;
  }

  /** Picks a window's anchors. Its neighbours in the text count too, as a note's lines have others between them. */
  moveTo(window: Span): void {
    const { alignment, rank, before, after } = this;
    const left = (this.left = alignment.before(window));
    const right = (this.right = alignment.after(window));
    const starting: Anchor[] = (this.starting = []);
    const ending: Anchor[] = (this.ending = []);
    if (left)
      enlist(
        starting,
        anchor(left.end, placedBetween(this.rankBeside(left), rank, this.isItemOfLine(left, left.end))),
        window,
        1,
      );
    for (let k = 0; k < before.length; k++) enlist(starting, before[k], window, 1);
    let most = right
      ? enlist(
          ending,
          anchor(
            right.start,
            placedBetween(rank, this.rankBeside(right), this.isItemOfLine(right, right.start)),
          ),
          window,
          -1,
        )
      : 0;
    for (let k = 0; k < after.length; k++) most = Math.max(most, enlist(ending, after[k], window, -1));
    this.mostAtEnd = most;
  }

  /** `atStart` and `atEnd` return the reward for starting and for ending at a position of the window. */
  atStart(start: number): number {
    return bestReward(this.starting, start, 1);
  }

  atEnd(end: number): number {
    return bestReward(this.ending, end, -1);
  }

  private isItemOfLine({ line }: Placement, edge: number): boolean {
    return line === this.fragment.line && this.alignment.problem.cuts.isFirm(edge);
  }

  private rankBeside(other: Placement): number {
    const rank = this.alignment.rankOf(other);
    return rank >= this.rank ? rank + 1 : rank;
  }
}

/** Adds an anchor unless it is of no use in the window. Returns the highest reward that it gives there. */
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
