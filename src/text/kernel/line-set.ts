import { InputError } from '../../base/errors.js';
import { KERNEL_BASE64 } from '../../generated/kernel.js';

/** The WebAssembly module built from ./assembly has these exports. */
interface Kernel extends Record<
  'symbols' | 'starts' | 'removed' | 'hits' | 'distances' | 'similarities',
  WebAssembly.Global
> {
  memory: WebAssembly.Memory;
  allotMemory(lines: number, texts: number, symbols: number, kinds: number, longestQuery: number): boolean;
  countSymbols(lines: number): void;
  selectLines(query: number, from: number, to: number, floor: number): number;
  measureHits(query: number, count: number): void;
}

/** A LineRange is half-open: it includes `from` but not `to`. */
export interface LineRange {
  from: number;
  to: number;
}

const KERNEL = new WebAssembly.Module(Buffer.from(KERNEL_BASE64, 'base64'));
/** All symbols, at four bytes each, must fit in the kernel's 32-bit addresses. */
const MOST_SYMBOLS = 2 ** 29 - 16;
const MASK_BYTES = 8;
/** The slack is more than rounding to float32 can add to a similarity. */
const ROUNDING_SLACK = 1e-6;

/** A LineSet compares many lines at a time with a query, by Levenshtein distance over code points. */
export class LineSet {
  /** These arrays hold the lines that the last search found, in rising order, with their distances and similarities. */
  readonly hits: Int32Array;
  readonly distances: Int32Array;
  readonly similarities: Float32Array;
  private readonly kernel = startKernel();
  private readonly starts: Int32Array;
  private readonly removed: Uint8Array;
  readonly size: number;

  constructor(lines: readonly string[], queries: readonly string[]) {
    const { kernel } = this;
    const size = (this.size = lines.length);
    const { symbols, starts, kinds } = intern([...lines, ...queries]);
    const longestQuery = queries.reduce((longest, query) => Math.max(longest, query.length), 0);
    const fits =
      symbols.length <= MOST_SYMBOLS &&
      kernel.allotMemory(size, size + queries.length, symbols.length, kinds, longestQuery);
    if (!fits) throw new InputError('the texts are too long to be compared in memory');

    const { buffer } = kernel.memory;
    new Int32Array(buffer, kernel.symbols.value).set(symbols);
    new Int32Array(buffer, kernel.starts.value).set(starts);
    kernel.countSymbols(size);
    this.starts = starts;
    this.removed = new Uint8Array(buffer, kernel.removed.value, size);
    this.hits = new Int32Array(buffer, kernel.hits.value, size);
    this.distances = new Int32Array(buffer, kernel.distances.value, size);
    this.similarities = new Float32Array(buffer, kernel.similarities.value, size);
  }

  /**
   * Measures the lines of a range against a query, and returns how many `hits` there are. It may leave out
   * lines whose similarity is below `floor`; with a floor of 0 it measures all that are not removed.
   */
  search(query: number, { from, to }: LineRange, floor: number): number {
    const count = this.kernel.selectLines(this.size + query, from, to, floor - ROUNDING_SLACK);
    this.kernel.measureHits(this.size + query, count);
    return count;
  }

  remove(line: number): void {
    this.removed[line] = 0xff;
  }

  has(line: number): boolean {
    return this.removed[line] === 0;
  }

  lineLength(line: number): number {
    return this.starts[line + 1] - this.starts[line];
  }

  queryLength(query: number): number {
    return this.lineLength(this.size + query);
  }
}

function startKernel(): Kernel {
  try {
    return new WebAssembly.Instance(KERNEL).exports as unknown as Kernel;
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    // Node reserves 10 GB of addresses for each instance, which batch systems often forbid.
    const advice = 'under "ulimit -v", set NODE_OPTIONS=--disable-wasm-trap-handler';
    throw new InputError(`no memory for WebAssembly; ${advice}`, { cause });
  }
}

/** Numbers the code points from 1 as they first occur, which keeps the kernel's tables small. */
function intern(texts: readonly string[]) {
  const symbols = new Int32Array(texts.reduce((sum, text) => sum + text.length, 0));
  const starts = new Int32Array(texts.length + 1);
  let numbers = new Int32Array(0x100);
  let kinds = 1;
  let count = 0;
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    for (let at = 0; at < text.length; at++) {
      const codePoint = text.codePointAt(at)!;
      if (codePoint > 0xffff) at++;
      if (codePoint >= numbers.length) numbers = grown(numbers, 2 * codePoint);
      symbols[count++] = numbers[codePoint] ||= MASK_BYTES * kinds++;
    }
    starts[index + 1] = count;
  }
  return { symbols: symbols.subarray(0, count), starts, kinds };
}

function grown(array: Int32Array, length: number) {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}
