import { Break } from './breaks.js';
import type { Problem } from './problem.js';
import { indexAfter, lengthOf } from './spans.js';
import type { Fragment, Placement } from './types.js';

/** How far an edge may move, in symbols. */
export const REACH = 24;
/** No neighbour makes up for a loss of this many nats. */
const HOPELESS = 25;

/** A place where a placement could start or end. */
export interface Edge {
  position: number;
  /** The matching place in the OCR line. */
  row: number;
  hyphen: boolean;
  /** Relative to the edge that the placement has. */
  score: number;
}

/** The edges that a placement could have within its item. */
export interface Edges {
  placement: Placement;
  /** The part of the line that it may grow into. */
  room: Fragment;
  /** Of the placement as it is. */
  score: number;
  starts: Edge[];
  ends: Edge[];
}

export function edgesOf(problem: Problem, placement: Placement, room: Fragment): Edges {
  const [starts, ends] = (['start', 'end'] as const).map((side) => sweepTo(side, problem, placement, room));
  return { placement, room, score: ends.score, starts: starts.edges, ends: ends.edges };
}

/** Holds the other edge fast and scores each place for this one. */
function sweepTo(side: 'start' | 'end', problem: Problem, placement: Placement, room: Fragment) {
  const backward = side === 'start';
  const passage = problem.passages[indexAfter(problem.passages, placement.start)];
  let limit = placement[side];
  for (
    let moved = 0;
    moved < REACH && limit !== passage[side] && problem.text.breaks[limit] !== Break.item;
    moved++
  ) {
    limit += backward ? -1 : 1;
  }
  const window = { start: placement.start, end: placement.end, [side]: limit };
  const entry = new Array<number>(lengthOf(window) + 1).fill(-Infinity);
  entry[0] = 0;
  const exits = problem.sweeper.sweep({
    line: problem.lines[room.line],
    fragment: room,
    window,
    entry,
    backward,
  });
  const present = exits.get(lengthOf(placement))!.score;
  const edges: Edge[] = [];
  for (const [place, { score, endRow, hyphen }] of exits) {
    if (place < lengthOf(placement) - REACH || score < present - HOPELESS) continue;
    const [position, row] = backward
      ? [window.end - place, room.to - endRow]
      : [window.start + place, room.from + endRow];
    edges.push({ position, row, hyphen, score: score - present });
  }
  return { score: present, edges };
}
