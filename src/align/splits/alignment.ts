import type { Problem } from './problem.js';
import { byStart, indexAfter, sizeOf, withoutSorted } from './spans.js';
import type { Fragment, Placement, Span } from './types.js';

/** The placements made so far, seen from the lines and from the text. */
export class Alignment<P extends Placement = Placement> {
  /** In the order of the text. */
  readonly placements: P[];
  /** The start and the end of all the text that the lines may take. */
  readonly bounds: Span;
  /** The text that no line has. */
  readonly free: Span[];
  readonly freeSize: number;
  readonly inReadingOrder: P[];
  /** The lines that have none. */
  readonly blankLines: number[] = [];
  /** By line, how many placements the lines before it have. */
  private readonly ranks = [0];

  constructor(
    readonly problem: Problem,
    placements: readonly P[],
  ) {
    this.placements = placements.toSorted(byStart);
    this.bounds = { start: problem.passages[0]?.start ?? 0, end: problem.passages.at(-1)?.end ?? 0 };
    this.free = withoutSorted(problem.passages, this.placements);
    this.freeSize = sizeOf(this.free);
    this.inReadingOrder = placements.toSorted((a, b) => a.line - b.line || a.from - b.from);
    const { inReadingOrder: all, ranks } = this;
    for (let line = 0, rank = 0; line < problem.lines.length; line++) {
      while (rank < all.length && all[rank].line === line) rank++;
      if (rank === ranks[line]) this.blankLines.push(line);
      ranks.push(rank);
    }
  }

  /** From left to right. */
  ofLine(line: number): readonly P[] {
    return this.inReadingOrder.slice(this.ranks[line], this.ranks[line + 1]);
  }

  hasText(line: number): boolean {
    return this.ranks[line] < this.ranks[line + 1];
  }

  /** The parts of a line that have no text yet. */
  leftovers(line: number): Fragment[] {
    const parts: Fragment[] = [];
    const { length } = this.problem.lines[line].symbols;
    let from = 0;
    for (let rank = this.ranks[line]; rank < this.ranks[line + 1]; from = this.inReadingOrder[rank++].to)
      if (from < this.inReadingOrder[rank].from)
        parts.push({ line, from, to: this.inReadingOrder[rank].from });
    if (from < length) parts.push({ line, from, to: length });
    return parts;
  }

  /** How many placements come before the fragment in reading order. */
  rankOf({ line, from }: Fragment): number {
    let low = this.ranks[line];
    for (let high = this.ranks[line + 1]; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.inReadingOrder[middle].from >= from) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** The placements on either side of a span in the text. */
  before({ start }: Span): P | undefined {
    const index = indexAfter(this.placements, start);
    return index > 0 ? this.placements[index - 1] : undefined;
  }

  after({ end }: Span): P | undefined {
    const index = indexAfter(this.placements, end);
    return index < this.placements.length ? this.placements[index] : undefined;
  }
}
