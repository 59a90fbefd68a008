import { LineSet } from '../../text/kernel/line-set.js';
import { Bounds } from './bounds.js';
import { type RankBound, Contest } from './contest.js';
import { Item } from './item.js';
import { InOrderLines } from './in-order-lines.js';
import { Ranking } from './ranking.js';

/** Holds both lists after normalisation. A text that repeats in list 2 is one query. */
interface Texts {
  lines: string[];
  queries: string[];
  /** The lengths are those of the queries before normalisation. */
  lengths: number[];
  cutoff: number;
}

export interface ScoredPair {
  line: number;
  item: number;
  score: number;
}

/** A pick is seldom much worse than the last, so the search tries these shares of its priority as thresholds. */
const THRESHOLDS = [0.99, 0.96, 0.9, 0.75, 0.5, 0];
const NO_LINE: RankBound = { rank: -Infinity, line: 0 };

/** The bonus for being in order grows along this logistic curve, as more of list 1 is assigned. */
function orderBonus(assignedShare: number): number {
  return 0.5 / (1 + Math.exp(5 * (0.5 - assignedShare)));
}

/**
 * Finds the free pair of the highest priority, (similarity + bonus if in order) × item length, by branch and bound: an
 * item's lines are searched only while their bound could beat the best pair so far.
 */
export class Picker {
  private readonly lines: LineSet;
  private readonly items: Item[];
  private readonly order: InOrderLines;
  private readonly bounds: Bounds;
  /** For each query, this counts the items that have its text. */
  private readonly copies: Int32Array;
  private freeLines: number;
  private firstFreeLine = 0;
  private lastPriority: number;

  /** `queries` gives the query of each item. */
  constructor(
    texts: Texts,
    private readonly queries: readonly number[],
  ) {
    const lines = new LineSet(texts.lines, texts.queries);
    const rankings = texts.lengths.map(
      (length, index) => new Ranking({ lines, index, cutoff: texts.cutoff, isEmpty: length === 0 }),
    );
    const lengths = queries.map((query) => texts.lengths[query]);
    const longestFirst = [...lengths.keys()].sort((a, b) => lengths[b] - lengths[a]);
    this.lines = lines;
    this.items = queries.map((query, index) => new Item(index, lengths[index], rankings[query]));
    this.order = new InOrderLines(lines.size, queries.length);
    this.bounds = new Bounds(longestFirst, lengths);
    this.copies = new Int32Array(rankings.length);
    for (const query of queries) this.copies[query]++;
    this.freeLines = lines.size;
    this.lastPriority = lengths[longestFirst[0]] ?? 0;
  }

  next(): ScoredPair | undefined {
    if (this.freeLines === 0) return undefined;
    const bonus = orderBonus(1 - this.freeLines / this.lines.size);
    for (const threshold of THRESHOLDS) {
      const contest = new Contest(threshold * this.lastPriority, bonus, this.firstFreeLine);
      this.bounds.forEachContender(contest, (item) => this.examine(this.items[item], contest));
      if (contest.hasLeader) {
        this.lastPriority = contest.priority;
        return contest;
      }
    }
    return undefined;
  }

  assign({ line, item }: ScoredPair): void {
    this.lines.remove(line);
    this.freeLines--;
    while (this.freeLines > 0 && !this.lines.has(this.firstFreeLine)) this.firstFreeLine++;
    this.bounds.tighten(item, NO_LINE, NO_LINE);
    const movedUntil = this.order.assign(line, item);
    for (let moved = item + 1; moved < movedUntil; moved++) this.bounds.loosen(moved);
  }

  reject({ line, item }: ScoredPair): void {
    this.items[item].reject(line);
  }

  private examine(item: Item, contest: Contest): void {
    const { anywhere } = item;
    anywhere.update(this.firstFreeLine, this.lines.size);
    const range = this.order.linesFor(item.index);
    // One search of all lines may cost little more than searching the range for each copy of the text.
    const searchAllFirst =
      2 * (range.to - range.from) * this.copies[this.queries[item.index]] >= this.freeLines;
    this.bounds.tighten(item.index, anywhere, item.compete(contest, range, searchAllFirst));
  }
}
