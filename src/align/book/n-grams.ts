/** Hashes the n-gram at a position. The high bits are the best mixed. */
export function hashOf(symbols: Uint16Array, at: number, length: number): number {
  let hash = 0;
  for (let k = at; k < at + length; k++) hash = Math.imul(hash ^ (hash >>> 15) ^ symbols[k], 0x9e3779b1);
  return hash;
}

/** This hash table has the n-grams of a text that start at a multiple of `stride`. */
export class NGramIndex {
  private readonly shift: number;
  /** Each bucket has a count, and a linked list of its n-grams from the last to the first. */
  private readonly counts: Int32Array;
  private readonly latest: Int32Array;
  private readonly earlier: Int32Array;
  private readonly hashes: Int32Array;

  constructor(
    text: Uint16Array,
    readonly length: number,
    private readonly stride: number,
  ) {
    const count = Math.max(0, Math.floor((text.length - length) / stride) + 1);
    this.shift = Math.clz32(count + 1);
    this.counts = new Int32Array(2 ** (32 - this.shift));
    this.latest = new Int32Array(this.counts.length).fill(-1);
    this.earlier = new Int32Array(count);
    this.hashes = new Int32Array(count);
    for (let k = 0; k < count; k++) {
      const bucket = (this.hashes[k] = hashOf(text, k * stride, length)) >>> this.shift;
      this.earlier[k] = this.latest[bucket];
      this.latest[bucket] = k;
      this.counts[bucket]++;
    }
  }

  /** Lists the positions of an n-gram in falling order, or none if its bucket holds more than `most`. */
  positionsOf(hash: number, most: number): number[] {
    const positions: number[] = [];
    if (this.counts[hash >>> this.shift] > most) return positions;
    for (let k = this.latest[hash >>> this.shift]; k >= 0; k = this.earlier[k])
      if (this.hashes[k] === hash) positions.push(k * this.stride);
    return positions;
  }
}
