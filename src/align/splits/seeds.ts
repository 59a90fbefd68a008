import { byStart, firstWhere, sizeOf } from './spans.js';
import type { Span } from './types.js';

/** A seed that occurs more often than this is made longer. That bounds the work for each OCR symbol. */
const MOST_OCCURRENCES = 12;
/** A place that only such seeds lead to is one of many, and counts less than one that was singled out. */
const COMMON_WEIGHT = 0.5;
/** How far a seed is extended to either side. */
const LONGEST_RUN = 48;
/** Seeds whose diagonals lie this close belong to one alignment. */
const BAND = 6;
/** Long seeds overlap so much that it is enough to index one in every `length / SEEDS_PER_LENGTH`. */
const SEEDS_PER_LENGTH = 3;

/** A place where a line may stand: the span that it would cover, and how many of its symbols seeds cover there. */
export interface Hit extends Span {
  covered: number;
  /** The symbols of the line from its first seed to its last. */
  read: Span;
}

interface Table {
  /** The positions of the seeds with hash `h` are `positions[firsts[h]]` up to `positions[firsts[h + 1]]`, rising. */
  firsts: Int32Array;
  positions: Int32Array;
}

/** Finds where short runs of symbols occur. Common runs are lengthened until they are rare. */
export class SeedIndex {
  private readonly tables: Table[] = [];

  constructor(
    private readonly symbols: Uint16Array,
    private readonly spans: readonly Span[],
    private readonly seedLengths: readonly number[],
  ) {}

  /** Best first. Of text that repeats too often, only the occurrences next to `near` are found. */
  find(line: Uint16Array, near: number): Hit[] {
    const seeds: Seed[] = [];
    for (let offset = 0; offset < line.length; offset++) this.addSeeds(seeds, line, offset, near);
    seeds.sort((a, b) => a.diagonal - b.diagonal);
    const hits: Hit[] = [];
    for (let first = 0, end = 1; first < seeds.length; first = end++) {
      const reach = seeds[first].diagonal + BAND + line.length / 4;
      while (end < seeds.length && seeds[end].diagonal <= Math.min(seeds[end - 1].diagonal + BAND, reach))
        end++;

      hits.push({
        start: seeds[first].diagonal,
        end: seeds[end - 1].diagonal + line.length,
        ...coverage(seeds.slice(first, end)),
      });
    }
    return hits.sort((a, b) => b.covered - a.covered || Math.abs(a.start - near) - Math.abs(b.start - near));
  }

  private addSeeds(seeds: Seed[], line: Uint16Array, offset: number, near: number): void {
    for (let level = 0; offset + this.seedLengths[level] <= line.length; level++) {
      const length = this.seedLengths[level];
      const { firsts, positions } = (this.tables[level] ??= this.build(length));
      const bucket = hash(line, offset, length) % (firsts.length - 1);
      let [first, end] = [firsts[bucket], firsts[bucket + 1]];
      const common = end - first > MOST_OCCURRENCES;
      if (common) {
        if (this.seedLengths[level + 1] <= line.length - offset) continue;
        // A longer seed further left speaks for the end of the line.
        if (offset > 0 && level + 1 < this.seedLengths.length) return;
        const nearest = first + firstWhere(end - first, (k) => positions[firsts[bucket] + k] >= near);
        first = Math.max(first, Math.min(nearest - MOST_OCCURRENCES / 2, end - MOST_OCCURRENCES));
        end = first + MOST_OCCURRENCES;
      }
      for (let k = first; k < end; k++) {
        const diagonal = positions[k] - offset;
        const run = this.equalRun(line, offset, diagonal);
        if (run.end >= offset + length) seeds.push({ diagonal, start: run.start, end: run.end, common });
      }
      return;
    }
  }

  /** The symbols of the line around an offset that equal those of the text. */
  private equalRun(line: Uint16Array, offset: number, diagonal: number): Span {
    const { symbols } = this;
    const [least, most] = [Math.max(0, offset - LONGEST_RUN), Math.min(line.length, offset + LONGEST_RUN)];
    let [start, end] = [offset, offset];
    while (end < most && key(line[end]) === key(symbols[diagonal + end])) end++;
    while (start > least && key(line[start - 1]) === key(symbols[diagonal + start - 1])) start--;
    return { start, end };
  }

  private build(length: number): Table {
    const stride = Math.ceil(length / SEEDS_PER_LENGTH);
    const buckets = 1 + Math.floor(sizeOf(this.spans) / stride);
    const eachSeed = (visit: (bucket: number, position: number) => void) => {
      for (const { start, end } of this.spans.toReversed()) {
        for (let at = end - length; at >= start; at -= stride)
          visit(hash(this.symbols, at, length) % buckets, at);
      }
    };
    const firsts = new Int32Array(buckets + 1);
    eachSeed((bucket) => firsts[bucket]++);
    for (let bucket = 1; bucket <= buckets; bucket++) firsts[bucket] += firsts[bucket - 1];
    const positions = new Int32Array(firsts[buckets]);
    eachSeed((bucket, position) => (positions[--firsts[bucket]] = position));
    return { firsts, positions };
  }
}

/** Symbols of the line that were found in the text. */
interface Seed extends Span {
  /** Where the line would start. */
  diagonal: number;
  /** They occur in more places than were looked at. */
  common: boolean;
}

function coverage(seeds: Seed[]): Pick<Hit, 'covered' | 'read'> {
  let [covered, reached] = [0, 0];
  for (const { start, end } of seeds.sort(byStart)) {
    covered += Math.max(0, end - Math.max(start, reached));
    reached = Math.max(reached, end);
  }
  const weight = seeds.every(({ common }) => common) ? COMMON_WEIGHT : 1;
  return { covered: covered * weight, read: { start: seeds[0].start, end: reached } };
}

const [C, E, F, S] = Array.from('cefs', (letter) => letter.charCodeAt(0));

/** The two commonest misreadings of old print do not spoil a seed. */
const key = (symbol: number): number => (symbol === F ? S : symbol === C ? E : symbol);

function hash(symbols: Uint16Array, start: number, length: number): number {
  let value = 0;
  for (let k = start; k < start + length; k++)
    value = Math.imul(value ^ (value >>> 15) ^ key(symbols[k]), 0x9e3779b1);
  return value >>> 2;
}
