import type { LineRange, LineSet } from '../../text/kernel/line-set.js';
import { similarityOf } from '../../text/similarity.js';

/**
 * Each search goes down to the next of these ranks, which are exact as float32. Symbol counts rule out nearly all lines
 * at the first floor, and hardly any below the third.
 */
export const FLOORS = [0.875, 0.75, 0.625, 0];
/**
 * A shortlist that is used up is followed by one twice as long. Measuring all lines is slow, so a full search starts
 * with a longer list. The limit bounds the memory for each item.
 */
export const LIST_SIZE = { first: 8, ofFullSearch: 32, most: 256 };

/** A query is a list-2 text together with the lines that it may get. */
export interface Query {
  lines: LineSet;
  index: number;
  cutoff: number;
  /** An empty item gives every pair a priority of 0, so that the lowest line wins however it scores. */
  isEmpty: boolean;
  rejected?: ReadonlySet<number>;
}

export interface RankedLine {
  line: number;
  score: number;
  /** The rank is the score rounded to float32, which is how pairs are compared. */
  rank: number;
}

interface Search extends LineRange {
  /** No line of a lower rank is listed. */
  floor: number;
  /** At most this many lines are listed. */
  size: number;
}

/** Lists the best free lines for a query, best first. Of equal lines, the lowest comes first. */
export function shortlist(query: Query, search: Search): RankedLine[] {
  const { lines, index, cutoff, isEmpty, rejected } = query;
  const { hits, distances, similarities } = lines;
  const { floor, size } = search;
  const count = lines.search(index, search, Math.max(floor, cutoff));
  const queryLength = lines.queryLength(index);
  const best: RankedLine[] = [];
  let toBeat = -1;
  for (let hit = 0; hit < count; hit++) {
    const rank = isEmpty ? 0 : similarities[hit];
    if (rank <= toBeat || rank < floor) continue;
    const line = hits[hit];
    const score = similarityOf(distances[hit], Math.max(queryLength, lines.lineLength(line)));
    if (score < cutoff || rejected?.has(line)) continue;
    if (best.push({ line, score, rank }) === 2 * size) toBeat = keepBest(best, size)[size - 1].rank;
  }
  return keepBest(best, size);
}

/** Ties keep the lowest line first, because the sort is stable and the lines come in rising order. */
function keepBest(candidates: RankedLine[], size: number): RankedLine[] {
  if (candidates.length > 1) candidates.sort((a, b) => b.rank - a.rank).splice(size);
  return candidates;
}
