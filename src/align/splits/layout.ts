import type { Problem } from './problem.js';
import { byStart, firstWhere, indexAfter, sizeOf, without } from './spans.js';
import type { Fragment, Placement, Span } from './types.js';

/** The placements made so far, seen from the lines and from the text. */
export class Layout<P extends Placement = Placement> {
  /** In the order of the text. */
  readonly placements: P[];
  /** The start and the end of all the text that the lines may take. */
  readonly bounds: Span;
  /** The text that no line has. */
  readonly free: Span[];
  readonly freeSize: number;
  private readonly byLine = new Map<number, P[]>();
  readonly inReadingOrder: P[];

  constructor(
    readonly problem: Problem,
    placements: readonly P[],
  ) {
    this.placements = placements.toSorted(byStart);
    this.bounds = { start: problem.passages[0]?.start ?? 0, end: problem.passages.at(-1)?.end ?? 0 };
    this.free = without(problem.passages, placements);
    this.freeSize = sizeOf(this.free);
    this.inReadingOrder = placements.toSorted((a, b) => a.line - b.line || a.from - b.from);
    for (const placement of this.inReadingOrder) {
      if (!this.byLine.has(placement.line)) this.byLine.set(placement.line, []);
      this.byLine.get(placement.line)!.push(placement);
    }
  }

  /** From left to right. */
  ofLine(line: number): readonly P[] {
    return this.byLine.get(line) ?? [];
  }

  /** The parts of a line that have no text yet. */
  leftovers(line: number): Fragment[] {
    const placed = this.ofLine(line);
    const ends = [...placed.map(({ from }) => from), this.problem.lines[line].symbols.length];
    return ends
      .map((to, k) => ({ line, from: placed[k - 1]?.to ?? 0, to }))
      .filter(({ from, to }) => from < to);
  }

  /** How many placements come before the fragment in reading order. */
  rankOf({ line, from }: Fragment): number {
    const all = this.inReadingOrder;
    return firstWhere(all.length, (k) => (all[k].line - line || all[k].from - from) >= 0);
  }

  /** The placements on either side of a span in the text. */
  beside({ start, end }: Span): [P | undefined, P | undefined] {
    return [
      this.placements[indexAfter(this.placements, start) - 1],
      this.placements[indexAfter(this.placements, end)],
    ];
  }
}
