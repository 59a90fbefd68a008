/**
 * Tells which free pairs are in order with the assigned ones.
 *
 * Walk the assigned pairs by rising line. The walk may pass an item several times, but each step back over
 * it cancels the steps before, so only the last one counts: the step from the last line that has an earlier
 * item. The item is thus in order with just the free lines that follow that line without a break.
 */
export class Order {
  /** For each item, the line after the last one that has an earlier item. It never falls. */
  private readonly firstLines: Int32Array;
  /** For the first line and each one after an assigned line: the next assigned line, or the end. */
  private readonly runEnds: Int32Array;
  private readonly assigned: Uint8Array;

  constructor(lineCount: number, itemCount: number) {
    this.firstLines = new Int32Array(itemCount);
    this.runEnds = new Int32Array(lineCount + 1).fill(lineCount);
    this.assigned = new Uint8Array(lineCount);
  }

  /** The first line that is in order with an item. */
  from(item: number): number {
    return this.firstLines[item];
  }

  /** The line after the last such line. */
  to(item: number): number {
    return this.runEnds[this.firstLines[item]];
  }

  assign(line: number, item: number): void {
    const { firstLines, runEnds, assigned } = this;
    const runStart = assigned.lastIndexOf(1, line) + 1;
    runEnds[line + 1] = runEnds[runStart];
    runEnds[runStart] = line;
    assigned[line] = 1;
    for (let later = item + 1; later < firstLines.length && firstLines[later] <= line; later++) {
      firstLines[later] = line + 1;
    }
  }
}
