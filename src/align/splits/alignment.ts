import type { Problem } from './problem.js';
import { byStart, indexAfter, sizeOf, withoutSorted } from './spans.js';
import type { Fragment, Placement, Span } from './types.js';

/** Holds the placements made so far, and looks them up by line or by position in the text. */
export class Alignment<P extends Placement = Placement> {
  /** The placements are sorted by their position in the text. */
  readonly placements: P[];
  /** The bounds enclose all the text that the lines may take. */
  readonly bounds: Span;
  /** Text is free if no line has it. */
  readonly free: Span[];
  readonly freeSize: number;
  readonly inReadingOrder: P[];
  /** A line is blank if it has no placement. */
  readonly blankLines: number[] = [];
  /** For each line, this counts the placements of the lines before it. */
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

  /** Returns the placements of a line from its start to its end. */
  ofLine(line: number): readonly P[] {
    return this.inReadingOrder.slice(this.ranks[line], this.ranks[line + 1]);
  }

  hasText(line: number): boolean {
    return this.ranks[line] < this.ranks[line + 1];
  }

  /** Returns the parts of a line that have no text yet. */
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

  /** Counts the placements that come before the fragment in reading order. */
  rankOf({ line, from }: Fragment): number {
    let low = this.ranks[line];
    for (let high = this.ranks[line + 1]; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.inReadingOrder[middle].from >= from) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** `before` and `after` return the nearest placement on that side of a span in the text. */
  before({ start }: Span): P | undefined {
    const index = indexAfter(this.placements, start);
    return index > 0 ? this.placements[index - 1] : undefined;
  }

  after({ end }: Span): P | undefined {
    const index = indexAfter(this.placements, end);
    return index < this.placements.length ? this.placements[index] : undefined;
  }
}
