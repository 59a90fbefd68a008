import type { MessagePort } from 'node:worker_threads';
import { LineSet } from '../../text/kernel/line-set.js';
import { type Candidate, FLOORS, FULL_LIST_SIZE, queriesOf, shortlist, type Texts } from './shortlist.js';

/** What the main thread shares with those that help it. The arrays lie in shared memory. */
export interface Board extends Texts {
  /** Queries, in the order in which they are likely to be needed. */
  agenda: number[];
  /** One number: how far the helpers have come in the agenda. */
  cursor: Int32Array;
  /** One number: the priority of the last pick. */
  priority: Float64Array;
  /** For each query, 1 once the main thread needs no help with it. */
  settled: Uint8Array;
  /** The assigned lines as they come, then -1. */
  takenLines: Int32Array;
}

export type Report = [query: number, candidates: Candidate[]];

/** A helper that was overtaken leaves so many queries to the main thread, so as not to race it for each. */
const HEAD_START = 32;
/** A query is due once this similarity would make it the next pick. Earlier, more lines would be measured. */
const DUE_SIMILARITY = 0.75;

/**
 * Works out the lists that need every free line measured, shortly before the main thread asks for them.
 * Yields when it is too far ahead.
 */
export function* lookAhead(board: Board, port: MessagePort): Generator<void> {
  const { agenda, cursor, priority, settled, takenLines } = board;
  const lines = new LineSet(board.lines, board.queries);
  const queries = queriesOf(lines, board);
  const everywhere = { from: 0, to: lines.size };
  let taken = 0;
  for (let at; (at = Atomics.add(cursor, 0, 1)) < agenda.length;) {
    const query = queries[agenda[at]];
    while (!settled[query.index] && DUE_SIMILARITY * board.lengths[query.index] < priority[0]) yield;
    if (settled[query.index]) continue;
    while (taken < lines.size && Atomics.load(takenLines, taken) >= 0) lines.remove(takenLines[taken++]);
    const isCheap = FLOORS.some(
      (floor) => floor > 0 && shortlist(query, { ...everywhere, floor, size: 1 }).length > 0,
    );
    if (isCheap) continue;
    const candidates = shortlist(query, { ...everywhere, floor: 0, size: FULL_LIST_SIZE });
    if (settled[query.index]) Atomics.add(cursor, 0, HEAD_START);
    else port.postMessage([query.index, candidates] satisfies Report);
  }
}
