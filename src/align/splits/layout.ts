import type { Problem } from './problem.js';
import { byStart, firstWhere, indexAfter, without } from './spans.js';
import type { Fragment, Placement, Span } from './types.js';

/** The placements made so far, seen from the lines and from the text. */
export class Layout {
  /** In the order of the text. */
  readonly placements: Placement[];
  /** The text that no line has. */
  readonly free: Span[];
  private readonly byLine = new Map<number, Placement[]>();
  private readonly inReadingOrder: Placement[];

  constructor(
    private readonly problem: Problem,
    placements: readonly Placement[],
  ) {
    this.placements = placements.toSorted(byStart);
    this.free = without(problem.passages, placements);
    this.inReadingOrder = placements.toSorted((a, b) => a.line - b.line || a.from - b.from);
    for (const placement of this.inReadingOrder) {
      if (!this.byLine.has(placement.line)) this.byLine.set(placement.line, []);
      this.byLine.get(placement.line)!.push(placement);
    }
  }

  /** From left to right. */
  ofLine(line: number): readonly Placement[] {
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

  /** Up to `count` placements on either side of a fragment in reading order, nearest first. */
  around({ line, from }: Fragment, count: number): { before: Placement[]; after: Placement[] } {
    const all = this.inReadingOrder;
    const next = firstWhere(all.length, (k) => (all[k].line - line || all[k].from - from) >= 0);
    return {
      before: all.slice(Math.max(0, next - count), next).reverse(),
      after: all.slice(next, next + count),
    };
  }

  endingAt(position: number): Placement | undefined {
    const placement = this.placements[indexAfter(this.placements, position - 1)];
    return placement?.end === position ? placement : undefined;
  }

  startingAt(position: number): Placement | undefined {
    const placement = this.placements[indexAfter(this.placements, position)];
    return placement?.start === position ? placement : undefined;
  }
}
