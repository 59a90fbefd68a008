// This count filter rules out sixteen lines at a time. A symbol of the query that a line lacks cannot be matched, so
// similarity ≤ (query length − lacking) / longer length. Counts stop at 255 and symbols share bins; both only make the
// bound more generous.
import { addressOf, BINS, counts, hits, intAt, lengthOf, lengths, removed, setIntAt, stride } from './layout';

const queryCounts = memory.data(BINS, 16);
/** Each bin that the query uses has its count in every byte of a vector, and the address of the lines' counts. */
const wanted = memory.data(16 * BINS, 16);
const rows = memory.data(4 * BINS, 16);
const lackingByLane = memory.data(16, 16);

function count(text: i32, firstBin: usize, binDistance: i32): void {
  const address = addressOf(text);
  for (let at = 0, length = lengthOf(text); at < length; at++) {
    const bin = firstBin + ((intAt(address, at) >> 3) & (BINS - 1)) * binDistance;
    store<u8>(bin, min(255, i32(load<u8>(bin)) + 1));
  }
}

export function countSymbols(lines: i32): void {
  for (let line = 0; line < lines; line++) {
    count(line, counts + line, stride);
    store<u8>(lengths + line, min(255, lengthOf(line)));
  }
}

/** Returns how many bins the query uses. */
function prepare(query: i32): i32 {
  count(query, queryCounts, 1);
  let used = 0;
  for (let bin = 0; bin < BINS; bin++) {
    const amount = load<u8>(queryCounts + bin);
    store<u8>(queryCounts + bin, 0);
    v128.store(wanted + (used << 4), i8x16.splat(amount));
    setIntAt(rows, used, i32(counts) + bin * stride);
    used += i32(amount > 0);
  }
  return used;
}

function selectAll(from: i32, to: i32): i32 {
  let found = 0;
  for (let first = from; first < to; first += 16) {
    let present = ~i8x16.bitmask(v128.load(removed + first)) & firstBits(to - first);
    for (; present; present &= present - 1) setIntAt(hits, found++, first + ctz(present));
  }
  return found;
}

function firstBits(count: i32): i32 {
  return (1 << min(16, count)) - 1;
}

/** Lists in `hits` the lines of a range whose similarity may reach `floor`, and returns their number. */
export function selectLines(query: i32, from: i32, to: i32, floor: f64): i32 {
  if (floor <= 0) return selectAll(from, to);
  const length = lengthOf(query);
  const used = prepare(query);
  const mostLacking = i8x16.splat(i8(i32(min(255, (1 - floor) * length))));
  const longest = i8x16.splat(i8(i32(min(255, length / floor))));
  let found = 0;
  for (let first = from; first < to; first += 16) {
    const fitting = v128.andnot(i8x16.le_u(v128.load(lengths + first), longest), v128.load(removed + first));
    if (!v128.any_true(fitting)) continue;
    let lacking = i8x16.splat(0);
    for (let bin = 0; bin < used; bin++) {
      const present = v128.load(intAt(rows, bin) + first);
      lacking = i8x16.add_sat_u(lacking, i8x16.sub_sat_u(v128.load(wanted + (bin << 4)), present));
    }
    let passed = i8x16.bitmask(v128.and(fitting, i8x16.le_u(lacking, mostLacking))) & firstBits(to - first);
    v128.store(lackingByLane, lacking);
    for (; passed; passed &= passed - 1) {
      const lane = ctz(passed);
      const matchable = length - i32(load<u8>(lackingByLane + lane));
      setIntAt(hits, found, first + lane);
      found += i32(matchable >= floor * lengthOf(first + lane));
    }
  }
  return found;
}
