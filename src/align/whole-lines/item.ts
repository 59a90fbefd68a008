import type { LineRange } from '../../text/kernel/line-set.js';
import type { RankBound, Contest } from './contest.js';
import { Ranking } from './ranking.js';

/** Holds a free item of list 2, with what is known so far of its best lines. */
export class Item {
  private inOrder?: Ranking;

  /** Items with the same text share `anywhere`. */
  constructor(
    readonly index: number,
    private readonly length: number,
    public anywhere: Ranking,
  ) {}

  /**
   * Enters the item's best pair in the contest, and searches for it only while it could take the lead. `range` holds
   * the lines that are in order with the item. Returns a bound on the best of those lines.
   */
  compete(contest: Contest, range: LineRange, searchAllFirst: boolean): RankBound {
    const { anywhere } = this;
    if (searchAllFirst) this.search(contest, anywhere, contest.bonus);
    if (!this.couldLead(contest, anywhere, contest.bonus)) return anywhere;
    if (anywhere.known && anywhere.line >= range.from && anywhere.line < range.to) {
      this.enter(contest, anywhere, contest.bonus);
      return anywhere;
    }
    const inOrder = (this.inOrder ??= new Ranking(anywhere.query));
    inOrder.update(range.from, range.to);
    this.enter(contest, inOrder, contest.bonus);
    this.enter(contest, anywhere, 0);
    return inOrder;
  }

  reject(line: number): void {
    const { query } = this.anywhere;
    this.anywhere = new Ranking({ ...query, rejected: new Set(query.rejected).add(line) });
    this.inOrder = undefined;
  }

  private enter(contest: Contest, ranking: Ranking, bonus: number): void {
    this.search(contest, ranking, bonus);
    if (!ranking.known || !this.couldLead(contest, ranking, bonus)) return;
    contest.priority = (ranking.rank + bonus) * this.length;
    contest.line = ranking.line;
    contest.item = this.index;
    contest.score = ranking.known.score;
  }

  private search(contest: Contest, ranking: Ranking, bonus: number): void {
    while (!ranking.known && this.couldLead(contest, ranking, bonus)) ranking.deepen();
  }

  private couldLead(contest: Contest, { rank, line }: RankBound, bonus: number): boolean {
    return contest.wouldLead((rank + bonus) * this.length, line, this.index);
  }
}
