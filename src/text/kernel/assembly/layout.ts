// AssemblyScript. Where things lie in memory; ../line-set.ts fills in the texts.

/** Symbols are counted in this many bins. */
export const BINS: i32 = 64;
/** Lines under way at once, two to a vector. Fewer would leave the processor waiting for results. */
export const LANES: i32 = 4;
/** The most symbols that the lanes advance before the next block of the query has its turn. */
export const STRIP: i32 = 256;
/** So many blocks of the query keep their tables of match masks. */
export const TABLES: i32 = 8;

/** i32 for each symbol of all texts: eight times its number, which is its place in a table of masks. */
export let symbols: usize = 0;
/** i32 for each text, and one more: the index of its first symbol. Lines come first, then queries. */
export let starts: usize = 0;
/** u8 for each bin and line, a row of `stride` bytes for each bin. */
export let counts: usize = 0;
/** u8 for each line: its length, 255 at most. */
export let lengths: usize = 0;
/** u8 for each line: 255 once it is removed. */
export let removed: usize = 0;
/** i32 for each line found. */
export let hits: usize = 0;
/** i32 for each line found. */
export let distances: usize = 0;
/** f32 for each line found. */
export let similarities: usize = 0;
/** u64 for each table and symbol: where that symbol stands in a block of the query. Fixed data lies below. */
export const MASKS: usize = 1 << 15;
/** Two u64 for each block of the query and lane. */
export let deltas: usize = 0;
export let stride: i32 = 0;
export let alphabet: i32 = 0;

let end: usize = 0;

function allot(bytes: i32): usize {
  const start = end;
  end += (bytes + 15) & ~15;
  return start;
}

/** Returns false if there is not enough memory. */
export function allotMemory(lines: i32, texts: i32, symbolCount: i32, kinds: i32, longestQuery: i32): bool {
  // Vectors may be read from the last line on.
  stride = lines + 16;
  alphabet = kinds;
  if (__heap_base > MASKS) unreachable();
  end = MASKS;
  allot(8 * TABLES * kinds);
  starts = allot(4 * (texts + 1));
  counts = allot(BINS * stride);
  lengths = allot(stride);
  removed = allot(stride);
  hits = allot(4 * lines);
  distances = allot(4 * lines);
  similarities = allot(4 * lines);
  deltas = allot(16 * LANES * ((longestQuery >> 6) + 1));
  symbols = allot(4 * symbolCount);
  return memory.grow(i32(end >> 16) + 1 - memory.size()) >= 0;
}

export function intAt(array: usize, index: i32): i32 {
  return load<i32>(array + (index << 2));
}

export function setIntAt(array: usize, index: i32, value: i32): void {
  store<i32>(array + (index << 2), value);
}

export function addressOf(text: i32): usize {
  return symbols + (intAt(starts, text) << 2);
}

export function lengthOf(text: i32): i32 {
  return intAt(starts, text + 1) - intAt(starts, text);
}
