/** A line and its rank, or a bound on the best line: none ranks higher, or as high and lies before it. */
export interface Claim {
  rank: number;
  line: number;
}

/** The search for one pick. The highest priority wins; on a tie the lowest line, then the lowest item. */
export class Contest {
  line = Infinity;
  item = -1;
  score = 0;

  /** Pairs below the `priority` given here do not count. `bonus` is that for being in order. */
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
