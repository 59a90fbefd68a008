import type { LineRange } from '../../text/kernel/line-set.js';

/**
 * Tells which free pairs are in order with the assigned ones.
 *
 * Walk the assigned pairs by rising line. The walk may pass an item several times, but each step back over
 * it cancels the steps before, so only the last one counts: the step from the last line that has an earlier
 * item. The item is thus in order with just the free lines that follow that line without a break.
 */
export class InOrderLines {
  /** For each item, this holds the line after the last one that has an earlier item. The values never decrease. */
  private readonly firstLines: Int32Array;
  /** For the first line and each line after an assigned one, this holds the next assigned line, or the end. */
  private readonly runEnds: Int32Array;
  private readonly assigned: Uint8Array;

  constructor(lineCount: number, itemCount: number) {
    this.firstLines = new Int32Array(itemCount);
    this.runEnds = new Int32Array(lineCount + 1).fill(lineCount);
    this.assigned = new Uint8Array(lineCount);
  }

  linesFor(item: number): LineRange {
    const from = this.firstLines[item];
    return { from, to: this.runEnds[from] };
  }

  /** Records a pair. Later items up to the one returned get a new range of lines; other ranges can only shrink. */
  assign(line: number, item: number): number {
    const { firstLines, runEnds, assigned } = this;
    const runStart = assigned.lastIndexOf(1, line) + 1;
    runEnds[line + 1] = runEnds[runStart];
    runEnds[runStart] = line;
    assigned[line] = 1;
    let later = item + 1;
    while (later < firstLines.length && firstLines[later] <= line) firstLines[later++] = line + 1;
    return later;
  }
}
