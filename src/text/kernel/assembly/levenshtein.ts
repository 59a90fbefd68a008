// Myers' bit-parallel edit distance in Hyyrö's form, for one query and several lines at once.
// A column of the table is kept as two bit vectors, where it rises and where it falls, in blocks of 64 query
// symbols. Each lane walks along one line, and takes the next as soon as it is done.
import {
  addressOf,
  alphabet,
  deltas,
  distances,
  hits,
  intAt,
  LANES,
  lengthOf,
  masks,
  setIntAt,
  STRIP,
  TABLES,
} from './layout';

/** A block's rises for all lanes are followed by its falls. Carries are laid out alike. */
const HALF = 8 * LANES;
const BLOCK_BYTES = 2 * HALF;
const NEVER = i32.MAX_VALUE;

/** For each lane: the address of its symbol at time 0, the time when its line ends, and which hit that is. */
const origins = memory.data(4 * LANES, 16);
const endTimes = memory.data(4 * LANES, 16);
const laneHits = memory.data(4 * LANES, 16);
/** What a block hands down to the next, for each step of a strip. */
const carries = memory.data(STRIP * BLOCK_BYTES, 16);
/** For each table: the address and the length of the block that it was filled from. */
const tableBlocks = memory.data(4 * TABLES, 16);
const tableLengths = memory.data(4 * TABLES, 16);

/** The match masks of a block of the query. */
function tableFor(query: i32, block: i32): usize {
  const slot = block & (TABLES - 1);
  const table = masks + 8 * slot * alphabet;
  const address = i32(addressOf(query)) + 4 * 64 * block;
  const previous = intAt(tableBlocks, slot);
  if (previous === address) return table;
  for (let at = 0; at < intAt(tableLengths, slot); at++) store<u64>(table + 8 * intAt(previous, at), 0);
  const length = min(64, lengthOf(query) - 64 * block);
  for (let at = 0; at < length; at++) {
    const mask = table + 8 * intAt(address, at);
    store<u64>(mask, load<u64>(mask) | (u64(1) << at));
  }
  setIntAt(tableBlocks, slot, address);
  setIntAt(tableLengths, slot, length);
  return table;
}

function maskAt(table: usize, lane: i32, time: i32): usize {
  return table + (intAt(intAt(origins, lane), time) << 3);
}

/** One symbol further in two lanes. It is inlined, so that the two flags cost nothing. */
function step(table: usize, block: usize, lane: i32, time: i32, carryIn: bool, carryOut: bool): void {
  const state = block + 8 * lane;
  const carry = carries + (time & (STRIP - 1)) * BLOCK_BYTES + 8 * lane;
  const rises = v128.load(state);
  const falls = v128.load(state, HALF);
  let equal = v128.load64_lane(maskAt(table, lane + 1, time), v128.load64_zero(maskAt(table, lane, time)), 1);
  if (carryIn) equal = v128.or(equal, v128.load(carry, HALF));

  const sum = i64x2.add(v128.and(equal, rises), rises);
  const diagonalSame = v128.or(v128.xor(sum, rises), v128.or(equal, falls));
  // The horizontal rises are kept inverted: shifting in a zero then stands for the rising top row.
  const acrossNoRise = v128.andnot(v128.or(diagonalSame, rises), falls);
  const acrossFall = v128.and(diagonalSame, rises);
  let noRise = i64x2.add(acrossNoRise, acrossNoRise);
  let fall = i64x2.add(acrossFall, acrossFall);
  if (carryIn) {
    noRise = v128.or(noRise, v128.load(carry));
    fall = v128.or(fall, v128.load(carry, HALF));
  }
  if (carryOut) {
    v128.store(carry, i64x2.shr_u(acrossNoRise, 63));
    v128.store(carry, i64x2.shr_u(acrossFall, 63), HALF);
  }
  v128.store(state, v128.or(fall, v128.andnot(noRise, diagonalSame)));
  v128.store(state, v128.andnot(diagonalSame, noRise), HALF);
}

function sweep(table: usize, block: usize, from: i32, to: i32, carryIn: bool, carryOut: bool): void {
  for (let time = from; time < to; time++) {
    inline.always(step(table, block, 0, time, carryIn, carryOut));
    inline.always(step(table, block, 2, time, carryIn, carryOut));
    inline.always(step(table, block, 4, time, carryIn, carryOut));
    inline.always(step(table, block, 6, time, carryIn, carryOut));
  }
}

function advance(query: i32, blocks: i32, from: i32, to: i32): void {
  for (let block = 0; block < blocks; block++) {
    const table = tableFor(query, block);
    const state = deltas + block * BLOCK_BYTES;
    if (blocks === 1) inline.always(sweep(table, state, from, to, false, false));
    else if (block === 0) inline.always(sweep(table, state, from, to, false, true));
    else if (block === blocks - 1) inline.always(sweep(table, state, from, to, true, false));
    else inline.always(sweep(table, state, from, to, true, true));
  }
}

function startLane(lane: i32, hit: i32, time: i32, blocks: i32): void {
  const line = intAt(hits, hit);
  setIntAt(origins, lane, i32(addressOf(line)) - 4 * time);
  setIntAt(endTimes, lane, time + lengthOf(line));
  setIntAt(laneHits, lane, hit);
  for (let block = 0; block < blocks; block++) {
    store<u64>(deltas + block * BLOCK_BYTES + 8 * lane, u64.MAX_VALUE);
    store<u64>(deltas + block * BLOCK_BYTES + 8 * lane, 0, HALF);
  }
}

/** An idle lane reads on from the very first symbol, which stays within the texts for as long as any line. */
function idleLane(lane: i32, time: i32): void {
  setIntAt(origins, lane, i32(addressOf(0)) - 4 * time);
  setIntAt(endTimes, lane, NEVER);
}

/** The distance is the top of the last column, which is the line's length, plus its rises less its falls. */
function finishLane(lane: i32, queryLength: i32): void {
  const hit = intAt(laneHits, lane);
  let distance = lengthOf(intAt(hits, hit));
  for (let rest = queryLength, state = deltas + 8 * lane; rest > 0; rest -= 64, state += BLOCK_BYTES) {
    const unused = u64(max(0, 64 - rest));
    distance += i32(popcnt(load<u64>(state) << unused) - popcnt(load<u64>(state, HALF) << unused));
  }
  setIntAt(distances, hit, distance);
}

/** Fills `distances` for the first `count` of `hits`. */
export function measureHits(query: i32, count: i32): void {
  const length = lengthOf(query);
  const blocks = (length + 63) >> 6;
  let started = 0;
  for (let lane = 0; lane < LANES; lane++) {
    if (started < count) startLane(lane, started++, 0, blocks);
    else idleLane(lane, 0);
  }
  for (let time = 0, finished = 0; finished < count;) {
    const early = v128.load(endTimes);
    const late = v128.load(endTimes, 16);
    const until = min(time + STRIP, smallest(i32x4.min_s(early, late)));
    advance(query, blocks, time, until);
    time = until;
    const now = i32x4.splat(time);
    let ended = i32x4.bitmask(i32x4.eq(early, now)) | (i32x4.bitmask(i32x4.eq(late, now)) << 4);
    for (; ended; ended &= ended - 1, finished++) {
      const lane = ctz(ended);
      finishLane(lane, length);
      if (started < count) startLane(lane, started++, time, blocks);
      else idleLane(lane, time);
    }
  }
}

function smallest(four: v128): i32 {
  const two = i32x4.min_s(four, v128.shuffle<i32>(four, four, 2, 3, 0, 1));
  return min(i32x4.extract_lane(two, 0), i32x4.extract_lane(two, 1));
}
