import type { RankBound, Contest } from './contest.js';

const BLOCK_BITS = 5;
const BLOCK_SIZE = 1 << BLOCK_BITS;
/** An item's record holds its length, its index, and the bounds on its best line anywhere and in order. */
const LENGTH = 0;
const ITEM = 1;
const ANY_RANK = 2;
const ANY_LINE = 3;
const ORDER_RANK = 4;
const ORDER_LINE = 5;
const RECORD = 6;

/**
 * Keeps an upper bound on each item's rank from when it was last examined. Taking lines away cannot raise a rank, so a
 * pick need not examine most items. The items are stored longest first, in blocks that can be skipped whole.
 */
export class Bounds {
  private readonly records: Float64Array;
  private readonly positions: Int32Array;
  /** These hold each block's highest possible priority without the order bonus, and its highest rank in order. */
  private readonly anyPriorities: Float64Array;
  private readonly orderRanks: Float64Array;

  constructor(longestFirst: readonly number[], lengths: readonly number[]) {
    this.records = new Float64Array(RECORD * lengths.length);
    this.positions = new Int32Array(lengths.length);
    longestFirst.forEach((item, position) => {
      this.positions[item] = position;
      this.records.set([lengths[item], item, 1, 0, 1, 0], RECORD * position);
    });
    const blocks = Math.ceil(lengths.length / BLOCK_SIZE);
    this.anyPriorities = new Float64Array(blocks).fill(Infinity);
    this.orderRanks = new Float64Array(blocks).fill(1);
  }

  tighten(item: number, anywhere: RankBound, inOrder: RankBound): void {
    const { records } = this;
    const at = RECORD * this.positions[item];
    records[at + ANY_RANK] = anywhere.rank;
    records[at + ANY_LINE] = anywhere.line;
    records[at + ORDER_RANK] = inOrder.rank;
    records[at + ORDER_LINE] = inOrder.line;
  }

  /** Widens an item's bound after other lines have come into order with it, since one of them may be its best. */
  loosen(item: number): void {
    const { records, orderRanks } = this;
    const position = this.positions[item];
    const at = RECORD * position;
    const block = position >> BLOCK_BITS;
    records[at + ORDER_RANK] = records[at + ANY_RANK];
    records[at + ORDER_LINE] = records[at + ANY_LINE];
    if (records[at + ANY_RANK] > orderRanks[block]) orderRanks[block] = records[at + ANY_RANK];
  }

  /** Calls `examine` for each item whose bound could beat the contest's leader at that moment. */
  forEachContender(contest: Contest, examine: (item: number) => void): void {
    const { records, anyPriorities, orderRanks } = this;
    for (let block = 0; block < orderRanks.length; block++) {
      const longest = records[RECORD * BLOCK_SIZE * block + LENGTH];
      if ((1 + contest.bonus) * longest < contest.priority) break;
      const inOrder = (orderRanks[block] + contest.bonus) * longest;
      if (inOrder >= contest.priority || anyPriorities[block] >= contest.priority) {
        this.visit(block, contest, examine);
      }
    }
  }

  private visit(block: number, contest: Contest, examine: (item: number) => void): void {
    const { records } = this;
    const start = RECORD * BLOCK_SIZE * block;
    const end = Math.min(start + RECORD * BLOCK_SIZE, records.length);
    let anyPriority = -Infinity;
    let orderRank = -Infinity;
    for (let at = start; at < end; at += RECORD) {
      if (records[at + ANY_RANK] < 0) continue;
      const length = records[at + LENGTH];
      const item = records[at + ITEM];
      if (
        contest.wouldLead(
          (records[at + ORDER_RANK] + contest.bonus) * length,
          records[at + ORDER_LINE],
          item,
        ) ||
        contest.wouldLead(records[at + ANY_RANK] * length, records[at + ANY_LINE], item)
      ) {
        examine(item);
      }
      if (records[at + ANY_RANK] * length > anyPriority) anyPriority = records[at + ANY_RANK] * length;
      if (records[at + ORDER_RANK] > orderRank) orderRank = records[at + ORDER_RANK];
    }
    this.anyPriorities[block] = anyPriority;
    this.orderRanks[block] = orderRank;
  }
}
