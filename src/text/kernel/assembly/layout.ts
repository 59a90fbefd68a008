// This AssemblyScript file lays out the memory of the Levenshtein kernel. ../line-set.ts fills in the texts.

/** Symbols are counted in this many bins. */
export const BINS: i32 = 64;
/** This many lines are measured at once, two to a vector. Fewer would leave the processor waiting for results. */
export const LANES: i32 = 4;
/** The lanes advance by at most this many symbols before the next block of the query has its turn. */
export const STRIP: i32 = 256;
/** This many blocks of the query keep their tables of match masks. */
export const TABLES: i32 = 8;

/** Each symbol of all texts has an i32: eight times its number, which is its offset in a table of masks. */
export let symbols: usize = 0;
/** Each text has an i32, the index of its first symbol, and one more ends the last. Lines come before queries. */
export let starts: usize = 0;
/** Each bin has a row of `stride` bytes, with a u8 count for each line. */
export let counts: usize = 0;
/** Each line has a u8 for its length, capped at 255. */
export let lengths: usize = 0;
/** Each line has a u8 that is 255 once the line is removed. */
export let removed: usize = 0;
/** Each line found has an i32 in `hits` and in `distances`, and an f32 in `similarities`. */
export let hits: usize = 0;
export let distances: usize = 0;
export let similarities: usize = 0;
/** Each table has a u64 for each symbol, which marks it in a block of the query. Static data lies below. */
export const MASKS: usize = 1 << 15;
/** Each block of the query has two u64 for each lane: the vertical deltas of Myers's algorithm. */
export let deltas: usize = 0;
export let stride: i32 = 0;
export let alphabet: i32 = 0;

let end: usize = 0;

function allot(bytes: i32): usize {
  const start = end;
  end += (bytes + 15) & ~15;
  return start;
}

/** Lays out the arrays and grows the memory. Returns false if there is not enough of it. */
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
