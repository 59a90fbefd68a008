import { DP_TABLE_BASE64 } from '../../generated/kernel.js';
import { Column, PART_BYTES, Row, ROWS_START, SCORES_END, MAX_COLUMNS } from './dp-layout.js';

const WASM_PAGE_BYTES = 1 << 16;

/**
 * Holds the dynamic-programming table of a scored alignment, and keeps only its last row. The caller sets the columns
 * and rows; `fill` computes `leaving` and `hyphenated`, and overwrites the columns. All scores must be multiples of one
 * power of two, so that sums are exact.
 */
export class DpTable {
  readonly numbers: Float64Array;
  /** There is one array for each `Column`. */
  readonly parts: Float64Array[];
  readonly slots: Int32Array;
  private readonly kernel = startKernel();

  constructor() {
    const buffer = this.kernel?.memory.buffer ?? new ArrayBuffer(8 * SCORES_END);
    this.numbers = new Float64Array(buffer);
    this.parts = Array.from(
      { length: Column.count },
      (_, part) => new Float64Array(buffer, part * PART_BYTES, MAX_COLUMNS + 1),
    );
    this.slots = new Int32Array(buffer, Column.slots * PART_BYTES, MAX_COLUMNS);
  }

  /** Computes the results. `leniency` is added to the score of each wrong symbol. */
  fill(rows: number, columns: number, leniency: number, isPlain = !this.kernel): void {
    if (isPlain) this.fillPlainly(rows, columns, leniency);
    else this.kernel!.fillTable(rows, columns, leniency);
  }

  private fillPlainly(rows: number, columns: number, leniency: number): void {
    const { parts } = this;
    for (const part of [Column.leaving, Column.hyphenated, Column.previous])
      parts[part].fill(-Infinity, 0, columns + 1);
    this.loseAtEdge(parts[Column.entering], columns);
    for (let row = 0; row < rows; row++) this.advancePlainly(ROWS_START + row * Row.size, columns, leniency);
    this.loseAtEdge(parts[Column.leaving], columns);
  }

  /** Lets each cell move on over printed symbols that the OCR lost at the edge of its line. */
  private loseAtEdge(cells: Float64Array, columns: number): void {
    const [first, next] = [this.parts[Column.lostFirst], this.parts[Column.lostNext]];
    for (let j = 0, open = -Infinity; j < columns; j++) {
      open = Math.max(cells[j] - first[j], open - next[j]);
      cells[j + 1] = Math.max(cells[j + 1], open);
    }
  }

  private advancePlainly(row: number, columns: number, leniency: number): void {
    const { numbers, slots } = this;
    const [symbols, , blanks, runOn, skipped, , , entering, leaving, hyphenated, cells] = this.parts;
    const [symbol, right, wrong, mostIfWrong, atBlank, inWord, added, before, after, asHyphen] =
      numbers.subarray(row);
    for (let j = 0, diagonal = -Infinity; j < columns; j++) {
      const pairScore =
        symbols[j] === symbol ? right : Math.min(numbers[wrong + slots[j]] + leniency, mostIfWrong);
      const paired =
        Math.max(diagonal - runOn[j], entering[j] - before) + pairScore + (blanks[j] ? atBlank : inWord);
      const skip = j > 0 ? skipped[j] - skipped[j - 1] : 0;
      diagonal = cells[j + 1];
      cells[j + 1] = Math.max(paired, diagonal - added, cells[j] - skip);
      leaving[j + 1] = Math.max(leaving[j + 1], paired - after);
      hyphenated[j + 1] = Math.max(hyphenated[j + 1], cells[j + 1] - asHyphen);
    }
  }
}

interface Kernel {
  memory: WebAssembly.Memory;
  fillTable(rows: number, columns: number, leniency: number): void;
}

/** Returns undefined where WebAssembly or its SIMD is missing or has no room, as under `ulimit -v`. */
function startKernel(): Kernel | undefined {
  const binary = Buffer.from(DP_TABLE_BASE64, 'base64');
  if (typeof WebAssembly === 'undefined' || !WebAssembly.validate(binary)) return undefined;
  let memory;
  try {
    // The memory never grows: that would detach a buffer, after which V8 checks each access to any typed array.
    memory = new WebAssembly.Memory({ initial: Math.ceil((8 * SCORES_END) / WASM_PAGE_BYTES) });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  return new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } })
    .exports as unknown as Kernel;
}
