// This module computes a band of the Levenshtein table, one column at a time, with Ukkonen's cut-off (1985). Rows are
// packed 32 to a block, as in Myers' bit-vector algorithm (1999).

const BLOCK = 32;

/** A TargetCell is a cell of the table, with the most that a path to it may cost. */
export interface TargetCell {
  row: number;
  column: number;
  cost: number;
}

/** A BandColumn is the band's part of one column. Bit r of a block compares its row r + 1 with the row above. */
export interface BandColumn {
  index: number;
  firstBlock: number;
  /** This is the value in the row above the first block. */
  top: number;
  rises: number[];
  falls: number[];
}

export const FIRST_COLUMN: BandColumn = { index: 0, firstBlock: 0, top: 0, rises: [-1], falls: [0] };

/** Returns a cell's value minus that of the cell above it, or 0 outside the band. */
export function verticalStep({ firstBlock, rises, falls }: BandColumn, row: number): number {
  const block = ((row - 1) >> 5) - firstBlock;
  if (block < 0 || block >= rises.length) return 0;
  return ((rises[block] >>> (row - 1)) & 1) - ((falls[block] >>> (row - 1)) & 1);
}

export function valueAt(column: BandColumn, row: number): number {
  let value = column.top;
  for (let above = column.firstBlock * BLOCK; above < row; above++) value += verticalStep(column, above + 1);
  return value;
}

/** In the band, cells on a path within the target's cost have their true value. Others may be too high. */
export class Band {
  /** This maps an item to pairs of a block and the item's row mask there. It is sparse, as items may be words. */
  private readonly occurrences = new Map<number, number[]>();
  private readonly rises: number[];
  private readonly falls: number[];
  private readonly matches: number[] = [];
  private first = 0;
  private last = 0;
  /** `top` is the value above the first block, and `bottom` the value in the last row of the last block. */
  private top = 0;
  private bottom = 0;

  constructor(
    rows: ArrayLike<number>,
    private readonly columns: ArrayLike<number>,
  ) {
    const blocks = Math.ceil(rows.length / BLOCK);
    // Unlike typed arrays, short plain ones cost next to nothing to make and to slice.
    for (let block = 0; block <= blocks; block++) this.matches.push(0);
    this.rises = this.matches.slice();
    this.falls = this.matches.slice();
    for (let row = 0; row < rows.length; row++) {
      const found = this.occurrences.get(rows[row]);
      if (!found) this.occurrences.set(rows[row], [row >> 5, 1 << row]);
      else if (found[found.length - 2] === row >> 5) found[found.length - 1] |= 1 << row;
      else found.push(row >> 5, 1 << row);
    }
  }

  /** Returns every `stride`th column from `start` on, and the target's. It ends early if the target is out of reach. */
  pass(start: BandColumn, target: TargetCell, stride: number): BandColumn[] {
    this.restore(start);
    const kept: BandColumn[] = [];
    for (let index = start.index; ; index++) {
      const diagonalRow = target.row - (target.column - index);
      this.fit(diagonalRow, target);
      const isLost =
        this.first === this.last && diagonalRow > 0 && this.valueInBlock(diagonalRow) > target.cost;
      const isLast = isLost || index === target.column;
      if (isLast || (index - start.index) % stride === 0) kept.push(this.save(index));
      if (isLast) return kept;
      this.markMatches(this.columns[index]);
      this.advance();
    }
  }

  /**
   * Fits the band to the cells whose value plus their distance from the target's diagonal is within the cost. That sum
   * only grows away from the diagonal, so only the band's two edges need to be tested.
   */
  private fit(diagonalRow: number, { row, cost }: TargetCell): void {
    for (let edge; (edge = (this.last + 1) * BLOCK) < row; this.bottom += BLOCK) {
      if (edge >= diagonalRow && this.bottom + edge - diagonalRow > cost) break;
      this.rises[++this.last] = -1;
      this.falls[this.last] = 0;
    }
    for (; this.last > this.first; this.last--) {
      const edge = this.last * BLOCK;
      const value = this.bottom - this.growth(this.last);
      if (edge < row && (edge < diagonalRow || value + edge - diagonalRow <= cost)) break;
      this.bottom = value;
    }
    for (; this.first < this.last; this.first++) {
      const edge = (this.first + 1) * BLOCK;
      const value = this.top + this.growth(this.first);
      if (edge > diagonalRow || value + diagonalRow - edge <= cost) break;
      this.top = value;
    }
  }

  private markMatches(item: number): void {
    const { matches, first, last } = this;
    const found = this.occurrences.get(item);
    if (!found) return;
    let low = 0;
    for (let high = found.length >> 1; low < high;) {
      const middle = (low + high) >> 1;
      if (found[2 * middle] < first) low = middle + 1;
      else high = middle;
    }
    for (let at = 2 * low; at < found.length && found[at] <= last; at += 2)
      matches[found[at]] = found[at + 1];
  }

  private advance(): void {
    const { rises, falls, matches, last } = this;
    let carriedRise = 1;
    let carriedFall = 0;
    for (let block = this.first; block <= last; block++) {
      const rise = rises[block];
      const fall = falls[block];
      const match = matches[block] | carriedFall;
      matches[block] = 0;
      const sameAsDiagonal = (((match & rise) + rise) ^ rise) | match | fall;
      const riseAcross = fall | ~(sameAsDiagonal | rise);
      const fallAcross = rise & sameAsDiagonal;
      const riseAbove = (riseAcross << 1) | carriedRise;
      rises[block] = (fallAcross << 1) | carriedFall | ~(sameAsDiagonal | riseAbove);
      falls[block] = riseAbove & sameAsDiagonal;
      carriedRise = riseAcross >>> 31;
      carriedFall = fallAcross >>> 31;
    }
    this.top++;
    this.bottom += carriedRise - carriedFall;
  }

  /** Returns how much the value grows down a block, or down the rows of `mask`. */
  private growth(block: number, mask = -1): number {
    return countBits(this.rises[block] & mask) - countBits(this.falls[block] & mask);
  }

  private valueInBlock(row: number): number {
    const rows = row - this.first * BLOCK;
    return rows > 0 ? this.top + this.growth(this.first, -1 >>> (BLOCK - rows)) : this.top;
  }

  private save(index: number): BandColumn {
    const { first, last, top, rises, falls } = this;
    return {
      index,
      firstBlock: first,
      top,
      rises: rises.slice(first, last + 1),
      falls: falls.slice(first, last + 1),
    };
  }

  private restore({ firstBlock, top, rises, falls }: BandColumn): void {
    this.first = firstBlock;
    this.last = firstBlock + rises.length - 1;
    this.top = this.bottom = top;
    for (let block = firstBlock; block <= this.last; block++) {
      this.rises[block] = rises[block - firstBlock];
      this.falls[block] = falls[block - firstBlock];
      this.bottom += this.growth(block);
    }
  }
}

function countBits(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
