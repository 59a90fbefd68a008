import { byStart, firstWhere, sizeOf } from '../spans.js';
import type { Span } from '../types.js';

/** A seed that occurs more often than this is made longer. That bounds the work for each OCR symbol. */
const MOST_OCCURRENCES = 12;
/** A hit that has only common seeds is one of many, so its coverage is multiplied by this weight. */
const COMMON_WEIGHT = 0.5;
/** A seed is extended by at most this many symbols to either side. */
const LONGEST_RUN = 48;
/** Inside a matching run this long, seeds are looked up only every `step` symbols. No stride divides that step. */
const SURE_RUN = { length: 12, step: 5 };
/** Seeds whose diagonals lie this close belong to one alignment. */
const BAND = 6;
/** Long seeds overlap so much that it is enough to index one in every `length / SEEDS_PER_LENGTH`. */
const SEEDS_PER_LENGTH = 3;

/** A hit is a span where a line may stand. `covered` counts the symbols that seeds match, times their `worth`. */
export interface SeedHit extends Span {
  covered: number;
  /** This span of the line reaches from its first seed to its last. */
  read: Span;
}

export interface SeedTable {
  /** The seeds with hash `h` stand at `positions[firsts[h]]` up to `positions[firsts[h + 1]]`, in rising order. */
  firsts: Int32Array;
  positions: Int32Array;
}

/** Finds where a line may stand by seed and extend, over hashed k-mers. Common seeds are lengthened until rare. */
export class SeedIndex {
  /** Shorter runs are found by chance all over a text of this size. */
  private readonly chanceRun: number;
  private readonly seedLengths: number[];
  /** One symbol of this text carries as much information as this many letters of an alphabet. */
  readonly worth: number;

  constructor(
    private readonly symbols: Uint16Array,
    private readonly spans: readonly Span[],
    seedLengths: readonly number[],
    /** There is a table for each seed length. One that is missing is built when it is needed. */
    private readonly tables: SeedTable[] = [],
  ) {
    this.worth = worthOfSymbol(symbols, spans);
    this.seedLengths = [
      ...new Set(seedLengths.map((length) => Math.max(2, Math.round(length / this.worth)))),
    ];
    this.chanceRun = Math.log10(1 + sizeOf(spans)) / this.worth;
  }

  allTables(): SeedTable[] {
    return this.seedLengths.map((length) => this.build(length));
  }

  /** Lists the hits that cover at least `least`, best first. Text that repeats often is found only close to `near`. */
  find(line: Uint16Array, near: number, least = 0): SeedHit[] {
    const hits: SeedHit[] = [];
    if (line.length * this.worth < least) return hits;
    const seeds = this.seedsOf(line, near).sort(byDiagonal);
    for (let first = 0, end = 1; first < seeds.length; first = end++) {
      const reach = seeds[first].diagonal + BAND + line.length / 4;
      while (end < seeds.length && seeds[end].diagonal <= Math.min(seeds[end - 1].diagonal + BAND, reach))
        end++;
      let most = 0;
      for (let k = first; k < end; k++) most += seeds[k].end - seeds[k].start;
      if (most * this.worth < least) continue;
      const { covered, read } = coverage(seeds.slice(first, end));
      if (covered * this.worth < least) continue;
      hits.push({
        start: seeds[first].diagonal,
        end: seeds[end - 1].diagonal + line.length,
        covered: covered * this.worth,
        read,
      });
    }
    return hits.sort((a, b) => b.covered - a.covered || Math.abs(a.start - near) - Math.abs(b.start - near));
  }

  private seedsOf(line: Uint16Array, near: number): Seed[] {
    const { seedLengths } = this;
    const leastRun = Math.ceil(Math.min(this.chanceRun, line.length / 3));
    const search = new Search(this.symbols, line, leastRun);
    const lastLevel = seedLengths.length - 1;
    let lowest = 0;
    while (lowest < lastLevel && seedLengths[lowest + 1] <= leastRun) lowest++;
    for (
      let offset = 0;
      offset < line.length;
      offset += offset + SURE_RUN.step < search.known ? SURE_RUN.step : 1
    ) {
      for (let level = lowest; level <= lastLevel && offset + seedLengths[level] <= line.length; level++) {
        const length = seedLengths[level];
        const { firsts, positions } = (this.tables[level] ??= this.build(length));
        const bucket = bucketOf(line, offset, length, firsts.length - 1);
        let first = firsts[bucket];
        let end = firsts[bucket + 1];
        const common = end - first > MOST_OCCURRENCES;
        if (common) {
          if (level < lastLevel && seedLengths[level + 1] <= line.length - offset) continue;
          // A longer seed further left already covers the end of the line.
          if (offset > 0 && level < lastLevel) break;
          first = nearest(positions, first, end, near);
          end = first + MOST_OCCURRENCES;
        }
        // Most candidates can be rejected by their first symbol, or by the symbols on either side.
        const { symbols } = this;
        const key = KEYS[line[offset]];
        const before = offset > 0 ? KEYS[line[offset - 1]] : -1;
        const after = offset + length < line.length ? KEYS[line[offset + length]] : -1;
        for (let k = first; k < end; k++) {
          const position = positions[k];
          const mayBeLongEnough =
            length >= leastRun ||
            (position > 0 && KEYS[symbols[position - 1]] === before) ||
            (position + length < symbols.length && KEYS[symbols[position + length]] === after);
          if (mayBeLongEnough && KEYS[symbols[position]] === key)
            search.extend(position - offset, offset, length, common);
        }
        break;
      }
    }
    return search.seeds;
  }

  private build(length: number): SeedTable {
    const stride = Math.ceil(length / SEEDS_PER_LENGTH);
    const buckets = 1 + Math.floor(sizeOf(this.spans) / stride);
    const firsts = new Int32Array(buckets + 1);
    const found = new Int32Array(buckets + this.spans.length);
    const spans = this.spans.toReversed();
    let count = 0;
    spans.forEach(({ start, end }) => {
      for (let at = end - length; at >= start; at -= stride)
        firsts[(found[count++] = bucketOf(this.symbols, at, length, buckets))]++;
    });
    accumulate(firsts);
    const positions = new Int32Array(count);
    count = 0;
    spans.forEach(({ start, end }) => {
      for (let at = end - length; at >= start; at -= stride) positions[--firsts[found[count++]]] = at;
    });
    return { firsts, positions };
  }
}

function accumulate(counts: Int32Array): void {
  for (let k = 1; k < counts.length; k++) counts[k] += counts[k - 1];
}

/** A seed is a run of the line's symbols that was found in the text. */
interface Seed extends Span {
  /** The diagonal is the position in the text at which the line would start. */
  diagonal: number;
  /** A seed is common if it occurs in more places than were looked at. */
  common: boolean;
}

const byDiagonal = (a: Seed, b: Seed): number => a.diagonal - b.diagonal;

/** Collects the seeds of one line from left to right. */
class Search {
  readonly seeds: Seed[] = [];
  /** Up to this offset, the line is inside a `SURE_RUN`. */
  known = 0;
  /** The seeds before this index end before the current offset. */
  private open = 0;

  constructor(
    private readonly symbols: Uint16Array,
    private readonly line: Uint16Array,
    private readonly leastRun: number,
  ) {}

  /** Extends a match of `length` symbols at the offset both ways, and adds it as a seed if it is new. */
  extend(diagonal: number, offset: number, length: number, common: boolean): void {
    const { symbols, line, seeds } = this;
    while (this.open < seeds.length && seeds[this.open].end <= offset) this.open++;
    for (let k = this.open; k < seeds.length && !common; k++)
      if (seeds[k].diagonal === diagonal && seeds[k].end > offset && !seeds[k].common) return;
    const last = Math.min(line.length, symbols.length - diagonal, offset + LONGEST_RUN);
    let end = offset;
    while (end < last && isAlike(line[end], symbols[diagonal + end])) end++;
    if (end < offset + length) return;
    const earliest = Math.max(0, 0 - diagonal, offset - LONGEST_RUN + 1);
    let start = offset;
    while (start > earliest && isAlike(line[start - 1], symbols[diagonal + start - 1])) start--;
    if (end - start < this.leastRun) return;
    seeds.push({ diagonal, start, end, common });
    if (end - start >= SURE_RUN.length && !common) this.known = Math.max(this.known, end - length);
  }
}

/** Returns the index of the first of the `MOST_OCCURRENCES` occurrences around the position `near`. */
function nearest(positions: Int32Array, first: number, end: number, near: number): number {
  const next = first + firstWhere(end - first, (k) => positions[first + k] >= near);
  return Math.max(first, Math.min(next - MOST_OCCURRENCES / 2, end - MOST_OCCURRENCES));
}

function coverage(seeds: Seed[]): Pick<SeedHit, 'covered' | 'read'> {
  let covered = 0;
  let reached = 0;
  let weight = COMMON_WEIGHT;
  if (seeds.length > 1) seeds.sort(byStart);
  for (let k = 0; k < seeds.length; k++) {
    const { start, end, common } = seeds[k];
    covered += Math.max(0, end - Math.max(start, reached));
    reached = Math.max(reached, end);
    if (!common) weight = 1;
  }
  return { covered: covered * weight, read: { start: seeds[0].start, end: reached } };
}

/** Two letters of an alphabetic text are equal once in about so many times. */
const ALPHABET = 16;

function worthOfSymbol(symbols: Uint16Array, spans: readonly Span[]): number {
  let equal = 1;
  let pairs = ALPHABET;
  for (const { start, end } of spans) {
    const stride = Math.ceil((end - start) / 500);
    for (let at = start + ALPHABET; at < end; at += stride, pairs += ALPHABET)
      for (let back = 1; back <= ALPHABET; back++) equal += Number(symbols[at] === symbols[at - back]);
  }
  return Math.max(1, Math.log(pairs / equal) / Math.log(ALPHABET));
}

/** Seeds compare these keys, which merge f with s and c with e: the two commonest OCR errors in old print. */
const KEYS = new Uint16Array(0x10000);
for (let symbol = 0; symbol < KEYS.length; symbol++) KEYS[symbol] = symbol;
for (const [read, printed] of ['fs', 'ce']) KEYS[read.charCodeAt(0)] = printed.charCodeAt(0);

const isAlike = (a: number, b: number): boolean => KEYS[a] === KEYS[b];

function bucketOf(symbols: Uint16Array, start: number, length: number, buckets: number): number {
  let value = 0;
  for (let k = start; k < start + length; k++)
    value = Math.imul(value ^ (value >>> 15) ^ KEYS[symbols[k]], 0x9e3779b1);
  return (value >>> 2) % buckets;
}
