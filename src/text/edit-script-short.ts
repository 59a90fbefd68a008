// This module fills the Levenshtein table of two short lists by Myers' bit-vector algorithm, without allocating.

/** Neither list may be longer than LONGEST, and every item must be less than ITEMS. */
const LONGEST = 256;
const ITEMS = 0x10000;
const BLOCK = 32;
const WIDTH = LONGEST + 1;

/** Each item has a mask of the rows that hold it in the current block. All masks are zero between calls. */
const matches = new Int32Array(ITEMS);
/** The deltas are stored by block and column. Bit r compares row r + 1 of the block with the row above. */
const rises = new Int32Array((LONGEST / BLOCK) * WIDTH);
const falls = new Int32Array((LONGEST / BLOCK) * WIDTH);
/** Each column has the horizontal delta of the last row so far: bit 0 is set if it rises, and bit 1 if it falls. */
const carries = new Uint8Array(LONGEST);
const rows = new Uint16Array(LONGEST);
const columns = new Uint16Array(LONGEST);

/** Fills the table for `height` and `width` items from `start` on, or returns false if they do not fit. */
export function fillShortTable(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  start: number,
  height: number,
  width: number,
): boolean {
  if (!copied(a, start, height, rows) || !copied(b, start, width, columns)) return false;
  for (let column = 0; column < width; column++) carries[column] = 1;
  for (let first = 0; first < height; first += BLOCK) {
    const end = Math.min(height, first + BLOCK);
    for (let row = first; row < end; row++) matches[rows[row]] |= 1 << row;
    fillBlock((first / BLOCK) * WIDTH, width);
    for (let row = first; row < end; row++) matches[rows[row]] = 0;
  }
  return true;
}

/** Returns a cell's value minus that of the cell above it, in the table that was filled last. */
export function shortVerticalStep(column: number, row: number): number {
  const at = ((row - 1) >> 5) * WIDTH + column;
  return ((rises[at] >>> (row - 1)) & 1) - ((falls[at] >>> (row - 1)) & 1);
}

function copied(items: ArrayLike<number>, start: number, count: number, target: Uint16Array): boolean {
  if (count > LONGEST) return false;
  for (let k = 0; k < count; k++) {
    target[k] = items[start + k];
    if (target[k] !== items[start + k]) return false;
  }
  return true;
}

function fillBlock(at: number, width: number): void {
  let rise = (rises[at] = -1);
  let fall = (falls[at] = 0);
  for (let column = 0; column < width; column++) {
    const carriedFall = carries[column] >> 1;
    const match = matches[columns[column]] | carriedFall;
    const diagonal = (((match & rise) + rise) ^ rise) | match | fall;
    const up = fall | ~(diagonal | rise);
    const down = rise & diagonal;
    const above = (up << 1) | (carries[column] & 1);
    rise = rises[at + column + 1] = (down << 1) | carriedFall | ~(diagonal | above);
    fall = falls[at + column + 1] = above & diagonal;
    carries[column] = (up >>> 31) | ((down >>> 31) << 1);
  }
}
