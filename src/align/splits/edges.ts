import { Break } from './breaks.js';
import type { Problem } from './problem.js';
import { indexAfter, lengthOf } from './spans.js';
import type { Fragment, Placement } from './types.js';

/** How far an edge may move, in symbols. */
export const REACH = 24;
/** No neighbour makes up for a loss of this many nats. */
const HOPELESS = 20;
/** So many symbols in a row, this far from an edge or further, fix the alignment there. */
const ANCHOR = { length: 5, leastDepth: 10 };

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
  /** Best first. */
  starts: Edge[];
  ends: Edge[];
}

export function edgesOf(problem: Problem, placement: Placement, room: Fragment): Edges {
  const { line } = room;
  const [head, tail] = [partAt('start', problem, placement), partAt('end', problem, placement)];
  const starts = sweepTo('start', problem, head ?? placement, {
    line,
    from: room.from,
    to: (head ?? room).to,
  });
  const ends = sweepTo('end', problem, tail ?? placement, { line, from: (tail ?? room).from, to: room.to });
  const score = !tail ? ends.score : !head ? starts.score : placement.score;
  return { placement, room, score, starts: starts.edges, ends: ends.edges };
}

/** The part of a long placement from one edge to some symbols that were read right. The rest has no say in that edge. */
function partAt(
  side: 'start' | 'end',
  { lines, text }: Problem,
  placement: Placement,
): Placement | undefined {
  const { line, from, to, start, end, score } = placement;
  const { symbols } = lines[line];
  for (let depth = ANCHOR.leastDepth; 2 * depth <= Math.min(to - from, end - start); depth++) {
    const [row, position] =
      side === 'end'
        ? [to - depth, end - depth]
        : [from + depth - ANCHOR.length, start + depth - ANCHOR.length];
    let equal = 0;
    while (equal < ANCHOR.length && symbols[row + equal] === text.symbols[position + equal]) equal++;
    if (equal < ANCHOR.length) continue;
    return side === 'end'
      ? { line, from: row, to, start: position, end, score }
      : { line, from, to: from + depth, start, end: start + depth, score };
  }
  return undefined;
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
  const window = backward ? { start: limit, end: placement.end } : { start: placement.start, end: limit };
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
  return { score: present, edges: edges.sort((a, b) => b.score - a.score) };
}
