// This module keeps the SIMD lanes busy: each lane walks along one line, and takes the next as soon as it is done.
import {
  addressOf,
  deltas,
  distances,
  hits,
  intAt,
  LANES,
  lengthOf,
  setIntAt,
  similarities,
  STRIP,
} from './layout';
import { advance, BLOCK_BYTES, cursors, FALLS } from './myers';

/** Each lane records which hit it measures, and how many of that line's symbols are left. */
const laneHits = memory.data(4 * LANES, 16);
const remaining = memory.data(4 * LANES, 16);

/** Fills `distances` and `similarities` for the first `count` of `hits`. */
export function measureHits(query: i32, count: i32): void {
  const length = lengthOf(query);
  const blocks = (length + 63) >> 6;
  for (let lane = 0; lane < LANES; lane++) startLane(lane, lane, count, blocks);
  for (let finished = 0; finished < count;) {
    const steps = min(
      STRIP,
      min(min(intAt(remaining, 0), intAt(remaining, 1)), min(intAt(remaining, 2), intAt(remaining, 3))),
    );
    advance(query, blocks, steps);
    const left = i32x4.sub(v128.load(remaining), i32x4.splat(steps));
    v128.store(remaining, left);
    for (let ended = i32x4.bitmask(i32x4.eq(left, i32x4.splat(0))); ended; ended &= ended - 1) {
      finishLane(ctz(ended), length);
      inline.always(startLane(ctz(ended), LANES + finished++, count, blocks));
    }
  }
}

/** A lane with no hit left reads on from the very first symbol, which stays within the texts long enough. */
function startLane(lane: i32, hit: i32, count: i32, blocks: i32): void {
  const line = hit < count ? intAt(hits, hit) : 0;
  setIntAt(laneHits, lane, hit);
  setIntAt(cursors, lane, i32(addressOf(line)));
  setIntAt(remaining, lane, hit < count ? lengthOf(line) : i32.MAX_VALUE);
  for (let block = 0; block < blocks; block++) {
    store<u64>(deltas + block * BLOCK_BYTES + 8 * lane, u64.MAX_VALUE);
    store<u64>(deltas + block * BLOCK_BYTES + 8 * lane, 0, FALLS);
  }
}

/** The distance is the top of the last column, which is the line's length, plus its rises less its falls. */
function finishLane(lane: i32, queryLength: i32): void {
  const hit = intAt(laneHits, lane);
  const lineLength = lengthOf(intAt(hits, hit));
  let distance = lineLength;
  for (let rest = queryLength, state = deltas + 8 * lane; rest > 0; rest -= 64, state += BLOCK_BYTES) {
    const unused = u64(max(0, 64 - rest));
    distance += i32(popcnt(load<u64>(state) << unused) - popcnt(load<u64>(state, FALLS) << unused));
  }
  setIntAt(distances, hit, distance);
  const longer = max(1, max(lineLength, queryLength));
  store<f32>(similarities + 4 * hit, f32(f64(longer - distance) / f64(longer)));
}
