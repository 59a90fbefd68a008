// AssemblyScript. What `fillPlainly` in ../sweep-table.ts does, two columns at a time.
import { Column, PART_BYTES, Row, ROWS_START } from '../sweep-layout';

function at(part: i32): usize {
  return part * PART_BYTES;
}

export function fillTable(rows: i32, columns: i32, leniency: f64): void {
  const none = f64x2.splat(-Infinity);
  const lenient = f64x2.splat(leniency);
  const end: usize = columns << 3;
  let previous = at(Column.previous);
  let current = at(Column.current);
  for (let j: usize = 0; j <= end; j += 16) {
    v128.store(j, none, Column.leaving * PART_BYTES);
    v128.store(j, none, Column.hyphenated * PART_BYTES);
    v128.store(previous + j, none);
  }
  store<f64>(current, -Infinity);
  loseAtEdge(at(Column.entering), end);
  for (let row = 0; row < rows; row++) {
    const values: usize = ROWS_START * 8 + row * (Row.size << 3);
    const symbol = v128.load64_splat(values, Row.symbol << 3);
    const right = v128.load64_splat(values, Row.right << 3);
    const mostIfWrong = v128.load64_splat(values, Row.mostIfWrong << 3);
    const atBlank = v128.load64_splat(values, Row.atBlank << 3);
    const inWord = v128.load64_splat(values, Row.inWord << 3);
    const added = v128.load64_splat(values, Row.added << 3);
    const before = v128.load64_splat(values, Row.before << 3);
    const after = v128.load64_splat(values, Row.after << 3);
    const asHyphen = v128.load64_splat(values, Row.asHyphen << 3);
    const wrong: usize = i32(load<f64>(values, Row.wrong << 3)) << 3;
    let bestOnLeft = none;
    for (let j: usize = 0; j < end; j += 16) {
      const first = v128.load64_zero(wrong + (load<i32>(j >> 1, Column.slots * PART_BYTES) << 3));
      const both = v128.load64_lane(
        wrong + (load<i32>(j >> 1, Column.slots * PART_BYTES + 4) << 3),
        first,
        1,
      );
      const isRight = f64x2.eq(v128.load(j, Column.symbols * PART_BYTES), symbol);
      const isBlank = f64x2.eq(v128.load(j, Column.blanks * PART_BYTES), f64x2.splat(1));
      const reading = v128.bitselect(right, f64x2.pmin(f64x2.add(both, lenient), mostIfWrong), isRight);
      const reached = f64x2.pmax(
        f64x2.sub(v128.load(previous + j), v128.load(j, Column.runOn * PART_BYTES)),
        f64x2.sub(v128.load(j, Column.entering * PART_BYTES), before),
      );
      const paired = f64x2.add(reached, f64x2.add(reading, v128.bitselect(atBlank, inWord, isBlank)));
      raise(j + at(Column.leaving), f64x2.sub(paired, after));

      // With the cost of all skips so far added, skipping is a running maximum.
      const skipped = v128.load(j, Column.skipped * PART_BYTES);
      const own = f64x2.add(f64x2.pmax(paired, f64x2.sub(v128.load(previous + j, 8), added)), skipped);
      const best = f64x2.pmax(f64x2.pmax(own, f64x2.shuffle(own, own, 0, 0)), bestOnLeft);
      bestOnLeft = f64x2.shuffle(best, best, 1, 1);
      const value = f64x2.sub(best, skipped);
      v128.store(current + j, value, 8);
      raise(j + at(Column.hyphenated), f64x2.sub(value, asHyphen));
    }
    const done = current;
    current = previous;
    previous = done;
  }
  loseAtEdge(at(Column.leaving), end);
}

/** Only one lane counts. Unlike `max`, `pmax` takes no branch, which would be guessed wrong half the time. */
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

function raise(cell: usize, value: v128): void {
  v128.store(cell, f64x2.pmax(v128.load(cell, 8), value), 8);
}
