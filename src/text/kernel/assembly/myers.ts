// This is Myers' bit-parallel edit distance (1999), for four lines at once in two vectors. A column of the table is
// kept as two bit vectors, where it rises and where it falls, in blocks of 64 query symbols.
import { deltas, intAt, LANES, MASKS, STRIP } from './layout';
import { tableFor } from './masks';

/** A block's rises for all lanes are followed by its falls. Carries are laid out alike. */
export const FALLS = 8 * LANES;
export const BLOCK_BYTES = 2 * FALLS;
const SECOND_VECTOR = 16;

/** These types serve as flags, told apart by their sign, so each combination compiles to a loop without branches. */
type Yes = i32;
type No = u32;

/** Each lane's cursor is the address of its next symbol. */
export const cursors = memory.data(4 * LANES, 16);
/** A block hands these carries down to the next block, one for each step of a strip. */
const carries = memory.data(STRIP * BLOCK_BYTES, 16);

/** Advances all lanes by at most `STRIP` symbols. */
export function advance(query: i32, blocks: i32, steps: i32): void {
  for (let block = 0; block < blocks; block++) {
    const table = inline.always(tableFor(query, block));
    const state = deltas + block * BLOCK_BYTES;
    if (blocks === 1) advanceBlock<No, No>(table, state, steps);
    else if (block === 0) advanceBlock<No, Yes>(table, state, steps);
    else if (block === blocks - 1) advanceBlock<Yes, No>(table, state, steps);
    else advanceBlock<Yes, Yes>(table, state, steps);
  }
  v128.store(cursors, i32x4.add(v128.load(cursors), i32x4.splat(4 * steps)));
}

/** In Myers' terms `rises` is Pv, `falls` Mv, `equal` Eq and `low` Xv. `free` is Eq with the carry. */
function advanceBlock<CarryIn, CarryOut>(table: usize, state: usize, steps: i32): void {
  const line0 = intAt(cursors, 0);
  const line1 = intAt(cursors, 1);
  const line2 = intAt(cursors, 2);
  const line3 = intAt(cursors, 3);
  let risesA = v128.load(state);
  let risesB = v128.load(state, SECOND_VECTOR);
  let fallsA = v128.load(state, FALLS);
  let fallsB = v128.load(state, FALLS + SECOND_VECTOR);
  for (let at = 0; at < 4 * steps; at += 4) {
    const carryA = carries + at * (BLOCK_BYTES / 4);
    const carryB = carryA + SECOND_VECTOR;
    const equalA = masksOf<CarryIn>(table, line0 + at, line1 + at);
    const equalB = masksOf<CarryIn>(table, line2 + at, line3 + at);
    const freeA = withCarry<CarryIn>(equalA, carryA + FALLS);
    const freeB = withCarry<CarryIn>(equalB, carryB + FALLS);
    const sumA = i64x2.add(v128.and(freeA, risesA), risesA);
    const sumB = i64x2.add(v128.and(freeB, risesB), risesB);
    const noRiseA = noRiseAcross<CarryIn, CarryOut>(v128.or(sumA, v128.or(risesA, freeA)), fallsA, carryA);
    const noRiseB = noRiseAcross<CarryIn, CarryOut>(v128.or(sumB, v128.or(risesB, freeB)), fallsB, carryB);
    const fallA = fallAcross<CarryIn, CarryOut>(sumA, freeA, risesA, carryA + FALLS);
    const fallB = fallAcross<CarryIn, CarryOut>(sumB, freeB, risesB, carryB + FALLS);
    const lowA = v128.or(equalA, fallsA);
    const lowB = v128.or(equalB, fallsB);
    risesA = v128.or(fallA, v128.andnot(noRiseA, lowA));
    risesB = v128.or(fallB, v128.andnot(noRiseB, lowB));
    fallsA = v128.andnot(lowA, noRiseA);
    fallsB = v128.andnot(lowB, noRiseB);
  }
  v128.store(state, risesA);
  v128.store(state, risesB, SECOND_VECTOR);
  v128.store(state, fallsA, FALLS);
  v128.store(state, fallsB, FALLS + SECOND_VECTOR);
}

/** The first block has the first table, whose address is a constant and so costs no addition. */
function masksOf<CarryIn>(table: usize, first: usize, second: usize): v128 {
  const offset: usize = isSigned<CarryIn>() ? table - MASKS : 0;
  const low = v128.load64_splat(offset + load<i32>(first), MASKS);
  return v128.load64_lane(offset + load<i32>(second), low, 1, MASKS);
}

function withCarry<CarryIn>(bits: v128, carry: usize): v128 {
  return isSigned<CarryIn>() ? v128.or(bits, v128.load(carry)) : bits;
}

/** Returns Myers' Ph, shifted and inverted, so that shifting in a zero stands for the rising top row. */
function noRiseAcross<CarryIn, CarryOut>(blocked: v128, falls: v128, carry: usize): v128 {
  const bits = v128.andnot(blocked, falls);
  const shifted = withCarry<CarryIn>(i64x2.add(bits, bits), carry);
  if (isSigned<CarryOut>()) v128.store(carry, i64x2.shr_u(bits, 63));
  return shifted;
}

/** Returns Myers' Mh, shifted. Its bits are just the carries of the addition that gave `sum`. */
function fallAcross<CarryIn, CarryOut>(sum: v128, free: v128, rises: v128, carry: usize): v128 {
  const shifted = withCarry<CarryIn>(v128.xor(sum, v128.xor(rises, v128.and(free, rises))), carry);
  if (isSigned<CarryOut>()) v128.store(carry, i64x2.shr_u(v128.andnot(rises, v128.andnot(sum, free)), 63));
  return shifted;
}
