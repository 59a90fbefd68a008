// Myers' bit-parallel edit distance in Hyyrö's form, for four lines at once in two vectors. A column of the
// table is kept as two bit vectors, where it rises and where it falls, in blocks of 64 query symbols.
import { deltas, intAt, LANES, STRIP } from './layout';
import { tableFor } from './masks';

/** A block's rises for all lanes are followed by its falls. Carries are laid out alike. */
export const FALLS = 8 * LANES;
export const BLOCK_BYTES = 2 * FALLS;
const SECOND_VECTOR = 16;

/** Flags as types, told apart by their sign: each combination is compiled to a loop without branches. */
type Yes = i32;
type No = u32;

/** For each lane, the address of its next symbol. */
export const cursors = memory.data(4 * LANES, 16);
/** What a block hands down to the next, for each step of a strip. */
const carries = memory.data(STRIP * BLOCK_BYTES, 16);

/** Takes all lanes on by at most `STRIP` symbols. */
export function advance(query: i32, blocks: i32, steps: i32): void {
  for (let block = 0; block < blocks; block++) {
    const table = inline.always(tableFor(query, block));
    const state = deltas + block * BLOCK_BYTES;
    if (blocks === 1) sweep<No, No>(table, state, steps);
    else if (block === 0) sweep<No, Yes>(table, state, steps);
    else if (block === blocks - 1) sweep<Yes, No>(table, state, steps);
    else sweep<Yes, Yes>(table, state, steps);
  }
  v128.store(cursors, i32x4.add(v128.load(cursors), i32x4.splat(4 * steps)));
}

function sweep<CarryIn, CarryOut>(table: usize, state: usize, steps: i32): void {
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
    const sameA = diagonalSame<CarryIn>(masksOf(table, line0 + at, line1 + at), risesA, fallsA, carryA);
    const sameB = diagonalSame<CarryIn>(masksOf(table, line2 + at, line3 + at), risesB, fallsB, carryB);
    // The horizontal rises are kept inverted: shifting in a zero then stands for the rising top row.
    const noRiseA = shift<CarryIn, CarryOut>(v128.andnot(v128.or(sameA, risesA), fallsA), carryA);
    const noRiseB = shift<CarryIn, CarryOut>(v128.andnot(v128.or(sameB, risesB), fallsB), carryB);
    const fallA = shift<CarryIn, CarryOut>(v128.and(sameA, risesA), carryA + FALLS);
    const fallB = shift<CarryIn, CarryOut>(v128.and(sameB, risesB), carryB + FALLS);
    risesA = v128.or(fallA, v128.andnot(noRiseA, sameA));
    risesB = v128.or(fallB, v128.andnot(noRiseB, sameB));
    fallsA = v128.andnot(sameA, noRiseA);
    fallsB = v128.andnot(sameB, noRiseB);
  }
  v128.store(state, risesA);
  v128.store(state, risesB, SECOND_VECTOR);
  v128.store(state, fallsA, FALLS);
  v128.store(state, fallsB, FALLS + SECOND_VECTOR);
}

function masksOf(table: usize, first: usize, second: usize): v128 {
  return v128.load64_lane(table + load<i32>(second), v128.load64_splat(table + load<i32>(first)), 1);
}

/** Where a cell of the new column equals the one diagonally before it. */
function diagonalSame<CarryIn>(mask: v128, rises: v128, falls: v128, carry: usize): v128 {
  const equal = isSigned<CarryIn>() ? v128.or(mask, v128.load(carry, FALLS)) : mask;
  return v128.or(v128.xor(i64x2.add(v128.and(equal, rises), rises), rises), v128.or(equal, falls));
}

function shift<CarryIn, CarryOut>(bits: v128, carry: usize): v128 {
  const doubled = i64x2.add(bits, bits);
  const shifted = isSigned<CarryIn>() ? v128.or(doubled, v128.load(carry)) : doubled;
  if (isSigned<CarryOut>()) v128.store(carry, i64x2.shr_u(bits, 63));
  return shifted;
}
