import { MAX_COLUMNS } from '../../../text/kernel/dp-layout.js';
import { isInsideWord, startsWord } from '../fold/breaks.js';
import { HYPHEN } from '../fold/symbols.js';
import type { Alignment } from '../alignment.js';
import { widthInLine, widthPassed } from '../learn/widths.js';
import type { Problem } from '../problem.js';
import { indexAfter } from '../spans.js';
import type { Fragment, Placement } from '../types.js';
import { WEIGHTS } from '../weights.js';

/** An edge may move by at most this many symbols. */
export const REACH = 24;
/** No neighbour and no box makes up for a loss of this many nats. */
export const HOPELESS = 14;
/** A run of `length` right symbols, at least `leastDepth` away from an edge, fixes the alignment there. */
const ANCHOR = { length: 5, leastDepth: 10 };

/** A cut is beyond doubt if this many symbols on either side are read right, in placements of this score. */
const PLAIN = { symbols: 4, score: 25 };

/** OCR that is left over may be a word if it is as wide as this many letters. */
const LEAST_WORD = 1.5;

type Side = 'start' | 'end';

/** An edge is a position at which a placement could start or end. */
export interface Edge {
  position: number;
  /** The row is the matching offset in the OCR line, or -1 if there is none. */
  row: number;
  /** The score of the alignment is relative to that of the placement's present edge. */
  score: number;
  /** `gained` is the width that the text gains by this edge, and `leftover` what the line has beyond that, or less. */
  gained: number;
  leftover: number;
  /** The cut costs `cost`, and `loose` more if no line takes its other side. */
  cost: number;
  loose: number;
}

/** Returns the present edge if both sides of its cut are read right, as most are. No other is then weighed. */
export function plainEdge(side: Side, alignment: Alignment, placement: Placement): Edge | undefined {
  const { problem } = alignment;
  const position = side === 'start' ? placement.start : placement.end;
  const left = side === 'start' ? alignment.before(placement) : placement;
  const right = side === 'start' ? placement : alignment.after(placement);
  if (left?.end !== position || right?.start !== position || right.line !== left.line + 1) return undefined;
  const ending = problem.lines[left.line];
  const beginning = problem.lines[right.line];
  const { symbols, breaks } = problem.text;
  const hyphen = isInsideWord(breaks[position]);
  const isPlain =
    Math.min(left.score, right.score) >= PLAIN.score &&
    right.from === 0 &&
    (hyphen
      ? left.to === ending.symbols.length - 1 && ending.symbols[left.to] === HYPHEN
      : left.to === ending.symbols.length && startsWord(breaks[position]));
  if (!isPlain) return undefined;
  for (let k = 0; k < PLAIN.symbols; k++)
    if (
      ending.symbols[left.to - 1 - k] !== symbols[position - 1 - k] ||
      beginning.symbols[k] !== symbols[position + k]
    )
      return undefined;
  const isEnd = side === 'end';
  return {
    position,
    row: isEnd ? left.to : 0,
    score: 0,
    gained: 0,
    leftover: isEnd ? widthInLine(ending, left.to, ending.symbols.length) : 0,
    cost: problem.cuts.at(position),
    loose: problem.cuts.loose(position),
  };
}

/**
 * Lists the edges within reach on one side, and gives the score of the alignment up to the present edge. The other edge
 * of the placement, or of its `part` on this side, stays fixed.
 */
export function edgesAt(
  side: Side,
  problem: Problem,
  placement: Placement,
  part: Placement = placement,
  room: Fragment,
): { score: number; edges: Edge[] } {
  const { text, cuts, dpPass } = problem;
  const ocr = problem.lines[room.line];
  const backward = side === 'start';
  const step = backward ? -1 : 1;
  const here = backward ? placement.start : placement.end;
  const fast = backward ? part.end : part.start;
  const limit = limitOf(problem, placement, here, step);
  const columns = Math.abs(limit - fast);
  const isRead = room.from < room.to && Math.max(columns, room.to - room.from) <= MAX_COLUMNS;
  if (isRead) {
    dpPass.entry.fill(-Infinity, 1, columns + 1)[0] = 0;
    dpPass.run(ocr, room, { start: Math.min(fast, limit), end: Math.max(fast, limit) }, backward);
  }
  const present = isRead ? dpPass.scoreAt(part.end - part.start) : -Infinity;

  const edges: Edge[] = [];
  const depth = Math.min(REACH, placement.end - placement.start - 1);
  const innermost = backward ? here + depth : here - depth;
  let gained = 0;
  for (let at = innermost; at !== here; at += step) gained -= widthPassed(text, at + step, backward);
  let best: Edge | undefined;
  let opening = 0;
  let spare = 0;
  // The loop goes from the inside out, so that each edge can build on the best one further in.
  for (let position = innermost; position !== limit + step; position += step) {
    if (position !== innermost) gained += widthPassed(text, position, backward);
    const place = backward ? fast - position : position - fast;
    const own = isRead && place > 0 ? dpPass.scoreAt(place) : -Infinity;
    const score = own > -Infinity ? own - present : own;
    const cost = cuts.at(position);
    const inner = cost < Infinity ? best : undefined;
    const unread = inner ? scoreIfLost(inner, gained, opening, spare) : -Infinity;
    const isKept =
      position === here || cost <= HOPELESS / 2 + Math.max(0, Math.max(score, unread) + HOPELESS / 2);
    const isBest = score > (best ? best.score : -Infinity);
    if (!isKept && !isBest) continue;

    const edge = { position, row: -1, score, gained, leftover: 0, cost, loose: cuts.loose(position) };
    if (own > -Infinity) {
      const explained = dpPass.traceTo(place).endRow;
      edge.row = backward ? room.to - explained : room.from + explained;
      edge.leftover = backward
        ? widthInLine(ocr, 0, edge.row)
        : widthInLine(ocr, edge.row, ocr.symbols.length);
    }
    if (!backward) edge.cost = cuts.atEnd(position, own > -Infinity && dpPass.hasHyphen(place));
    if (isBest) {
      best = edge;
      // What another piece of the line reads cannot stand for more text of this one.
      spare = backward ? widthInLine(ocr, room.from, edge.row) : widthInLine(ocr, edge.row, room.to);
      opening = openingAt(spare, !backward && dpPass.hasHyphen(place) && ocr.symbols[edge.row] === HYPHEN);
    }
    if (!isKept) continue;
    if (inner && unread > score) {
      // If the page has other words than the text, the box holds those, so it says nothing against the text's.
      const rest = inner.leftover - (gained - inner.gained);
      const leftover = opening === WEIGHTS.otherWords ? rest : Math.max(0, rest);
      edges.push({ position, row: inner.row, score: unread, gained, leftover, cost, loose: edge.loose });
    } else edges.push(edge);
  }
  return { score: present, edges };
}

/** Returns what it costs for a line's text to go on beyond the edge up to which it was read. */
function openingAt(spare: number, isHyphenated: boolean): number {
  if (isHyphenated) return WEIGHTS.pastHyphen;
  return spare >= LEAST_WORD ? WEIGHTS.otherWords : WEIGHTS.lostWords;
}

/** Scores an edge beyond `inner` as if the OCR had lost the text between them, or garbled it into its `spare` width. */
function scoreIfLost(inner: Edge, gained: number, opening: number, spare: number): number {
  const lost = gained - inner.gained;
  return inner.score - opening - (lost / 2 - Math.min(lost, spare)) * WEIGHTS.junk;
}

/** Finds how far out an edge may move: not beyond its passage, nor beyond a break at which lines end. */
function limitOf({ passages, cuts }: Problem, { start }: Placement, here: number, step: number): number {
  const passage = passages[indexAfter(passages, start)];
  const last = step < 0 ? passage.start : passage.end;
  let limit = here;
  for (let moved = 0; moved < REACH && limit !== last && !cuts.isFirm(limit); moved++) limit += step;
  return limit;
}

/** Returns the part of a long placement from one edge to an `ANCHOR`. The rest cannot affect that edge. */
export function partAt(side: Side, { lines, text }: Problem, placement: Placement): Placement | undefined {
  const { line, from, to, start, end, score } = placement;
  const { symbols } = lines[line];
  for (let depth = ANCHOR.leastDepth; 2 * depth <= Math.min(to - from, end - start); depth++) {
    const row = side === 'end' ? to - depth : from + depth - ANCHOR.length;
    const position = side === 'end' ? end - depth : start + depth - ANCHOR.length;
    let equal = 0;
    while (equal < ANCHOR.length && symbols[row + equal] === text.symbols[position + equal]) equal++;
    if (equal < ANCHOR.length) continue;
    return side === 'end'
      ? { line, from: row, to, start: position, end, score }
      : { line, from, to: from + depth, start, end: start + depth, score };
  }
  return undefined;
}
