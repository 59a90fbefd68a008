import {
  Band,
  type BandColumn,
  FIRST_COLUMN,
  type TargetCell,
  valueAt,
  verticalStep,
} from './edit-script-band.js';
import { fillShortTable, shortVerticalStep } from './edit-script-short.js';

/** In an edit script, `delete` takes an item of `a`, `insert` one of `b`, and the other steps one of each. */
export enum Edit {
  keep,
  substitute,
  delete,
  insert,
}

/** A pass keeps only this many columns, which bounds the memory. The columns between them are computed again. */
const CHECKPOINTS = 128;
/** The first pass allows this many edits beyond the difference in length. A narrower band would be no faster. */
const FIRST_ALLOWANCE = 64;
/** The next allowance is extrapolated from the failed pass, within bounds so that one bad stretch cannot mislead. */
const ALLOWANCE_GROWTH = { margin: 1.15, least: 1.5, most: 6 };

/**
 * Returns a shortest edit script from `a` to `b` at unit costs, as `Edit` steps. Ties are broken as RapidFuzz does:
 * common ends are kept; then, from the end, a deletion comes first, and an insertion before a kept item but after a
 * substitution. Time grows with length times distance, and memory with length alone.
 */
export function editScript(a: ArrayLike<number>, b: ArrayLike<number>): Uint8Array {
  const shorter = Math.min(a.length, b.length);
  let prefix = 0;
  while (prefix < shorter && a[prefix] === b[prefix]) prefix++;
  let suffix = 0;
  while (prefix + suffix < shorter && a[a.length - 1 - suffix] === b[b.length - 1 - suffix]) suffix++;

  const height = a.length - prefix - suffix;
  const width = b.length - prefix - suffix;
  const middle = fillShortTable(a, b, prefix, height, width)
    ? shortTraceback(a, b, prefix, height, width)
    : new Traceback(itemsOf(a, prefix, height), itemsOf(b, prefix, width)).stepsBack();
  const script = new Uint8Array(prefix + middle.length + suffix).fill(Edit.keep);
  for (let k = 0; k < middle.length; k++) script[prefix + k] = middle[middle.length - 1 - k];
  return script;
}

/** Works like `editScript` on lists of words, graphemes or other strings. */
export function editScriptOfStrings(a: readonly string[], b: readonly string[]): Uint8Array {
  const numbers = new Map<string, number>();
  const numberOf = (item: string) => numbers.get(item) ?? numbers.set(item, numbers.size).size - 1;
  return editScript(a.map(numberOf), b.map(numberOf));
}

function itemsOf(list: ArrayLike<number>, start: number, count: number): number[] {
  const items = [];
  for (let k = 0; k < count; k++) items.push(list[start + k]);
  return items;
}

/** Traces back from a cell of the short table. Setting up a `Traceback` would take longer than all of this. */
function shortTraceback(a: ArrayLike<number>, b: typeof a, start: number, row: number, column: number) {
  const steps: number[] = [];
  while (row > 0 || column > 0) {
    let edit: number = Edit.insert;
    if (row > 0 && shortVerticalStep(column, row) > 0) edit = Edit.delete;
    else if (row > 0 && shortVerticalStep(column - 1, row) >= 0)
      edit = a[start + row - 1] === b[start + column - 1] ? Edit.keep : Edit.substitute;
    steps.push(edit);
    if (edit !== Edit.insert) row--;
    if (edit !== Edit.delete) column--;
  }
  return steps;
}

/** A Traceback finds the optimal path through a table of any size, from its last cell. */
class Traceback {
  private readonly band: Band;
  private readonly here: TargetCell;
  private readonly script: number[] = [];

  constructor(
    private readonly rows: number[],
    private readonly columns: number[],
  ) {
    this.band = new Band(rows, columns);
    this.here = { row: rows.length, column: columns.length, cost: 0 };
  }

  stepsBack(): number[] {
    const { here } = this;
    if (here.row > 0 && here.column > 0) this.traceThrough(this.findDistance());
    while (here.row > 0) this.step(Edit.delete);
    while (here.column > 0) this.step(Edit.insert);
    return this.script;
  }

  /** Widens the band until it reaches the last cell, and returns the checkpoints of that pass. */
  private findDistance(): BandColumn[] {
    const { here } = this;
    const { margin, least, most } = ALLOWANCE_GROWTH;
    const lengthGap = Math.abs(here.row - here.column);
    for (let allowance = FIRST_ALLOWANCE; ;) {
      here.cost = Math.min(lengthGap + Math.ceil(allowance), Math.max(here.row, here.column));
      const checkpoints = this.passFrom(FIRST_COLUMN);
      const reached = checkpoints[checkpoints.length - 1];
      const distance = reached.index === here.column ? valueAt(reached, here.row) : Infinity;
      if (distance <= here.cost) {
        here.cost = distance;
        return checkpoints;
      }
      allowance *= Math.min(most, Math.max(least, (margin * here.column) / reached.index));
    }
  }

  private passFrom(start: BandColumn): BandColumn[] {
    return this.band.pass(start, this.here, Math.ceil((this.here.column - start.index) / CHECKPOINTS));
  }

  /** Recomputing the columns between checkpoints is cheap: the final cost is known, so the band is narrow. */
  private traceThrough(checkpoints: BandColumn[]): void {
    for (let at = checkpoints.length - 1; at > 0 && this.here.row > 0; at--) {
      const [left, right] = [checkpoints[at - 1], checkpoints[at]];
      if (right.index - left.index > 1) this.traceThrough(this.passFrom(left));
      else this.crossColumn(left, right);
    }
  }

  private crossColumn(left: BandColumn, right: BandColumn): void {
    const { here } = this;
    while (here.row > 0 && verticalStep(right, here.row) > 0) this.step(Edit.delete);
    if (here.row === 0) return;
    if (verticalStep(left, here.row) < 0) this.step(Edit.insert);
    else this.step(this.rows[here.row - 1] === this.columns[here.column - 1] ? Edit.keep : Edit.substitute);
  }

  private step(edit: number): void {
    this.script.push(edit);
    if (edit !== Edit.insert) this.here.row--;
    if (edit !== Edit.delete) this.here.column--;
    if (edit !== Edit.keep) this.here.cost--;
  }
}
