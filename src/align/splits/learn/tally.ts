/** How often each thing was seen. */
export type Counts = Map<number, number>;

/** What placed lines show of an OCR engine, a transcription and the pages. Plain data. */
export interface Tally {
  /** By `pairOf` a printed symbol and what was read for it. */
  readings: Counts;
  /** By `spacingOf` two paired symbols. */
  spacings: Counts;
  /** By kind of `Break`: its places in the lines' text, and those at which a line ends. */
  places: Counts;
  cuts: Counts;
  /** By the OCR symbol that follows a line's text, if that ends inside a word, and if it ends with one. */
  afterBrokenWord: Counts;
  afterWholeWord: Counts;
  /** By the UTF-16 unit of the hyphen that the OCR has after a broken word. */
  hyphenSigns: Counts;
}

/** Stands for the missing side of a symbol that only one side has. */
export const NOTHING = 0;

export const pairOf = (printed: number, read: number): number => (printed << 16) | read;
export const spacingOf = (printedBlank: boolean, readBlank: boolean): number =>
  (printedBlank ? 2 : 0) + (readBlank ? 1 : 0);

export const emptyTally = (): Tally => ({
  readings: new Map(),
  spacings: new Map(),
  places: new Map(),
  cuts: new Map(),
  afterBrokenWord: new Map(),
  afterWholeWord: new Map(),
  hyphenSigns: new Map(),
});

export const countOf = (counts: Counts, key: number): number => counts.get(key) ?? 0;

export function count(counts: Counts, key: number, amount = 1): void {
  counts.set(key, countOf(counts, key) + amount);
}

export function totalOf(counts: Counts): number {
  let total = 0;
  counts.forEach((amount) => (total += amount));
  return total;
}

export function sumOf(tallies: readonly Tally[]): Tally {
  const sum = emptyTally();
  for (const tally of tallies) {
    for (const name of Object.keys(sum) as (keyof Tally)[])
      tally[name].forEach((amount, key) => count(sum[name], key, amount));
  }
  return sum;
}

/** A share seen `hits` times in `trials`, drawn towards what was expected as if by `weight` more trials. */
export const estimate = (hits: number, trials: number, expected: number, weight: number): number =>
  (hits + weight * expected) / (trials + weight);
