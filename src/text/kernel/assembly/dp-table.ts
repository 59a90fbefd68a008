// This AssemblyScript kernel does what `fillPlainly` in ../dp-table.ts does, two columns at a time. Each cell has the
// cost of skipping all columns up to it added, which turns skipping into a running maximum.
import { Column, PART_BYTES, Row, ROWS_START } from '../dp-layout';

function at(part: i32): usize {
  return part * PART_BYTES;
}

export function fillTable(rows: i32, columns: i32, leniency: f64): void {
  const end: usize = columns << 3;
  loseAtEdge(at(Column.entering), end);
  addSkips(end);
  let previous = at(Column.previous);
  let current = at(Column.current);
  for (let row = 0; row < rows; row++) {
    const values: usize = ROWS_START * 8 + row * (Row.size << 3);
    advance(values, leniency, previous, current, end);
    // Only the last symbol of a word can be a hyphen.
    if (load<f64>(values, Row.asHyphen << 3) < Infinity) {
      const asHyphen = v128.load64_splat(values, Row.asHyphen << 3);
      for (let j: usize = 0; j < end; j += 16)
        raise(j + at(Column.hyphenated), f64x2.sub(v128.load(current + j, 8), asHyphen));
    }
    const done = current;
    current = previous;
    previous = done;
  }
  for (let j: usize = 0; j < end; j += 16) {
    const skipped = v128.load(j, Column.skipped * PART_BYTES);
    lower(j + at(Column.leaving), skipped);
    lower(j + at(Column.hyphenated), skipped);
  }
  loseAtEdge(at(Column.leaving), end);
}

/** Adds the cumulative costs of skipping to the inputs, and clears the results. */
function addSkips(end: usize): void {
  const none = f64x2.splat(-Infinity);
  for (let j: usize = 0; j <= end; j += 16) {
    const skipped = v128.load(j, Column.skipped * PART_BYTES);
    const skip = f64x2.sub(skipped, v128.load(j, Column.skipped * PART_BYTES - 8));
    lower(j + at(Column.runOn) - 8, skip);
    lower(j + at(Column.entering) - 8, f64x2.neg(skipped));
    v128.store(j, none, Column.leaving * PART_BYTES);
    v128.store(j, none, Column.hyphenated * PART_BYTES);
    v128.store(j, none, Column.previous * PART_BYTES);
  }
  store<f64>(at(Column.current), -Infinity);
}

function advance(values: usize, leniency: f64, previous: usize, current: usize, end: usize): void {
  const inWord = load<f64>(values, Row.inWord << 3);
  const symbol = v128.load64_splat(values, Row.symbol << 3);
  const right = f64x2.splat(load<f64>(values, Row.right << 3) + inWord);
  const mostIfWrong = f64x2.splat(load<f64>(values, Row.mostIfWrong << 3) + inWord);
  const lenient = f64x2.splat(leniency + inWord);
  const forBlank = f64x2.splat(load<f64>(values, Row.atBlank << 3) - inWord);
  const added = v128.load64_splat(values, Row.added << 3);
  const before = v128.load64_splat(values, Row.before << 3);
  const after = v128.load64_splat(values, Row.after << 3);
  const wrong: usize = i32(load<f64>(values, Row.wrong << 3)) << 3;
  let bestOnLeft = f64x2.splat(-Infinity);
  for (let j: usize = 0; j < end; j += 16) {
    const first = v128.load64_zero(wrong + (load<i32>(j >> 1, Column.slots * PART_BYTES) << 3));
    const both = v128.load64_lane(wrong + (load<i32>(j >> 1, Column.slots * PART_BYTES + 4) << 3), first, 1);
    const isRight = f64x2.eq(v128.load(j, Column.symbols * PART_BYTES), symbol);
    const pairScore = v128.bitselect(right, f64x2.pmin(f64x2.add(both, lenient), mostIfWrong), isRight);
    const spacing = f64x2.mul(v128.load(j, Column.blanks * PART_BYTES), forBlank);
    const reached = f64x2.pmax(
      f64x2.sub(v128.load(previous + j), v128.load(j, Column.runOn * PART_BYTES)),
      f64x2.sub(v128.load(j, Column.entering * PART_BYTES), before),
    );
    const paired = f64x2.add(reached, f64x2.add(pairScore, spacing));
    raise(j + at(Column.leaving), f64x2.sub(paired, after));
    const own = f64x2.pmax(paired, f64x2.sub(v128.load(previous + j, 8), added));
    const best = f64x2.pmax(f64x2.pmax(own, f64x2.shuffle(own, own, 0, 0)), bestOnLeft);
    bestOnLeft = f64x2.shuffle(best, best, 1, 1);
    v128.store(current + j, best, 8);
  }
}

/** Only one lane is used, for the sake of `pmax`: `max` takes a branch that is mispredicted half the time. */
function loseAtEdge(cells: usize, end: usize): void {
  let cell = v128.load64_zero(cells);
  let open = f64x2.splat(-Infinity);
  for (let j: usize = 0; j < end; j += 8) {
    open = f64x2.pmax(
      f64x2.sub(open, v128.load64_zero(j, Column.lostNext * PART_BYTES)),
      f64x2.sub(cell, v128.load64_zero(j, Column.lostFirst * PART_BYTES)),
    );
    cell = f64x2.pmax(v128.load64_zero(cells + j, 8), open);
    v128.store64_lane(cells + j, cell, 0, 8);
  }
}

/** `raise` and `lower` change the two cells after the one given. */
function raise(cell: usize, value: v128): void {
  v128.store(cell, f64x2.pmax(v128.load(cell, 8), value), 8);
}

function lower(cell: usize, amount: v128): void {
  v128.store(cell, f64x2.sub(v128.load(cell, 8), amount), 8);
}
