/** This bounds an item's best line: no line ranks higher, and none that ranks as high lies before `line`. */
export interface RankBound {
  rank: number;
  line: number;
}

/** A contest picks one pair. The highest priority wins; on a tie the lowest line does, then the lowest item. */
export class Contest {
  line = Infinity;
  item = -1;
  score = 0;

  /** Pairs below the `priority` given here do not count. A pair that is in order gets the `bonus`. */
  constructor(
    public priority: number,
    readonly bonus: number,
    private readonly firstFreeLine: number,
  ) {}

  get hasLeader(): boolean {
    return this.item >= 0;
  }

  wouldLead(priority: number, line: number, item: number): boolean {
    if (priority !== this.priority) return priority > this.priority;
    const freeLine = line < this.firstFreeLine ? this.firstFreeLine : line;
    return freeLine === this.line ? item < this.item : freeLine < this.line;
  }
}
