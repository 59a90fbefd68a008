import { countCodePoints } from '../../text/code-points.js';
import type { LineSet } from '../../text/kernel/line-set.js';
import { Order } from './order.js';
import { Ranking } from './ranking.js';

export interface Pair {
  line: number;
  item: number;
  score: number;
}

/** List 2, with each text standing once among the queries of `lines`. */
export interface Comparison {
  lines: LineSet;
  /** The distinct texts as given. */
  texts: readonly string[];
  /** For each item, its index in `texts`. */
  queries: readonly number[];
  cutoff: number;
}

interface Item {
  index: number;
  length: number;
  /** How many items have this text. They share `anywhere`. */
  copies: number;
  anywhere: Ranking;
  inOrder: Ranking;
}

/** The bonus for being in order grows along this logistic curve, as more of list 1 is assigned. */
function orderBonus(assignedShare: number): number {
  return 0.5 / (1 + Math.exp(5 * (0.5 - assignedShare)));
}

/**
 * Finds the free pair of the highest priority, (similarity + bonus if in order) × item length, without
 * measuring all pairs: an item's lines are searched only while their bound could beat the best pair so far.
 */
export class Picker {
  private readonly lines: LineSet;
  private readonly order: Order;
  /** The free items, longest first. */
  private readonly items: Item[];
  private freeLines: number;
  private firstFreeLine = 0;
  private bonus = 0;
  private readonly best = { priority: -1, line: -1, item: -1, score: 0 };

  constructor({ lines, texts, queries, cutoff }: Comparison) {
    this.lines = lines;
    this.freeLines = lines.size;
    this.order = new Order(lines.size, queries.length);
    const shared = texts.map((text, index) => new Ranking({ lines, index, cutoff, isEmpty: text === '' }));
    const copies = new Int32Array(texts.length);
    for (const query of queries) copies[query]++;
    this.items = queries.map((query, index) => ({
      index,
      length: countCodePoints(texts[query]),
      copies: copies[query],
      anywhere: shared[query],
      inOrder: new Ranking(shared[query].query),
    }));
    this.items.sort((a, b) => b.length - a.length);
  }

  next(): Pair | undefined {
    if (this.freeLines === 0) return undefined;
    const { best } = this;
    best.priority = -1;
    this.bonus = orderBonus(1 - this.freeLines / this.lines.size);
    // The dear searches wait until the cheap ones have raised the bar.
    const undecided: Item[] = [];
    for (const item of this.items) {
      if ((1 + this.bonus) * item.length < best.priority) break;
      if (!this.examine(item, 1)) undecided.push(item);
    }
    for (const item of undecided) this.examine(item, Infinity);
    return best.priority < 0 ? undefined : { line: best.line, item: best.item, score: best.score };
  }

  assign({ line, item }: Pair): void {
    this.lines.remove(line);
    this.freeLines--;
    while (this.freeLines > 0 && !this.lines.has(this.firstFreeLine)) this.firstFreeLine++;
    this.order.assign(line, item);
    this.items.splice(this.positionOf(item), 1);
  }

  reject({ line, item }: Pair): void {
    const rejecting = this.items[this.positionOf(item)];
    const { query } = rejecting.anywhere;
    const narrowed = { ...query, rejected: new Set(query.rejected).add(line) };
    rejecting.anywhere = new Ranking(narrowed);
    rejecting.inOrder = new Ranking(narrowed);
  }

  private positionOf(item: number): number {
    return this.items.findIndex(({ index }) => index === item);
  }

  /** Makes the item's best pair the best of all, if it is. Returns false if that needs a deeper search. */
  private examine(item: Item, depth: number): boolean {
    const { anywhere, inOrder } = item;
    anywhere.update(this.firstFreeLine, this.lines.size);
    if (!this.couldWin(item, anywhere, this.bonus)) return true;
    const from = this.order.from(item.index);
    const to = this.order.to(item.index);
    // One search of all lines then costs little more than searching the range for each copy.
    const rangeIsWide = 2 * (to - from) * item.copies >= this.freeLines;
    if (rangeIsWide && !this.search(item, anywhere, this.bonus, depth)) return false;
    if (!this.couldWin(item, anywhere, this.bonus)) return true;
    if (anywhere.known && anywhere.line >= from && anywhere.line < to) {
      return this.offer(item, anywhere, this.bonus, depth);
    }
    inOrder.update(from, to);
    return this.offer(item, inOrder, this.bonus, depth) && this.offer(item, anywhere, 0, depth);
  }

  private offer(item: Item, ranking: Ranking, bonus: number, depth: number): boolean {
    if (!this.search(item, ranking, bonus, depth)) return false;
    if (ranking.known && this.couldWin(item, ranking, bonus)) {
      this.best.priority = (ranking.rank + bonus) * item.length;
      this.best.line = ranking.line;
      this.best.item = item.index;
      this.best.score = ranking.known.score;
    }
    return true;
  }

  /** Until the best line is known or cannot win. Returns false if `depth` does not suffice. */
  private search(item: Item, ranking: Ranking, bonus: number, depth: number): boolean {
    while (!ranking.known && this.couldWin(item, ranking, bonus)) {
      if (ranking.depth >= depth) return false;
      ranking.deepen();
    }
    return true;
  }

  /** On a tie the lowest line wins, then the lowest item. */
  private couldWin(item: Item, { rank, line }: Ranking, bonus: number): boolean {
    const { best } = this;
    const priority = (rank + bonus) * item.length;
    if (priority !== best.priority) return priority > best.priority;
    return line === best.line ? item.index < best.item : line < best.line;
  }
}
