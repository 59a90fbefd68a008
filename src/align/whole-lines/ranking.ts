import type { RankBound } from './contest.js';
import { type RankedLine, FLOORS, LIST_SIZE, type Query, shortlist } from './shortlist.js';

/** A range of at most this many lines is measured at once, because the kernel takes that many in one go. */
const FEW_LINES = 8;
const LAST_DEPTH = FLOORS.length - 1;

/** Ranks the free lines of a range for one query. It works lazily, and searches only as far as it is asked to. */
export class Ranking implements RankBound {
  rank = 1;
  line = -1;
  /** This is the best line. Until it is known, `rank` and `line` are only a bound. */
  known?: RankedLine;
  /** The depth counts the `FLOORS` above which no line is left. */
  private depth = 0;
  /** The next best lines wait here, worst first. */
  private waiting: RankedLine[] = [];
  private listSize = LIST_SIZE.first;
  private restRank = 1;
  private restLine = -1;
  private from = 0;
  private to = 0;

  constructor(readonly query: Query) {}

  /** Drops the lines that are taken or outside the range. If the range has grown, the search starts anew. */
  update(from: number, to: number): void {
    if (from < this.from || to > this.to) this.reset();
    this.from = from;
    this.to = to;
    let best = this.known ?? this.waiting.pop();
    while (best && !(best.line >= from && best.line < to && this.query.lines.has(best.line))) {
      best = this.waiting.pop();
    }
    this.known = best;
    this.rank = best ? best.rank : from < to ? this.restRank : -Infinity;
    this.line = best ? best.line : Math.max(from, this.restLine);
  }

  /** Searches further, while the best line is not known. With no line left, `rank` becomes -Infinity. */
  deepen(): void {
    const { query, from, to } = this;
    if (to - from <= FEW_LINES || query.isEmpty) this.depth = LAST_DEPTH;
    const floor = FLOORS[this.depth];
    const size = floor > 0 ? this.listSize : Math.max(this.listSize, LIST_SIZE.ofFullSearch);
    this.adopt(shortlist(query, { from, to, floor, size }), floor, size);
    this.update(from, to);
  }

  private adopt(list: RankedLine[], floor: number, size: number): void {
    this.waiting = list.reverse();
    if (list.length === size) {
      this.restRank = list[0].rank;
      this.restLine = list[0].line + 1;
      this.listSize = Math.min(2 * size, LIST_SIZE.most);
    } else {
      // No remaining line reaches the floor, so the bound is made to lose a tie with any line.
      this.restRank = floor > this.query.cutoff ? floor : -Infinity;
      this.restLine = this.query.lines.size;
      this.depth++;
    }
  }

  private reset(): void {
    this.known = undefined;
    this.waiting = [];
    this.depth = 0;
    this.restRank = 1;
    this.restLine = -1;
  }
}
