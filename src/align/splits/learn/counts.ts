/** How often each thing was seen. */
export type Histogram = Map<number, number>;

/** What placed lines show of an OCR engine, a transcription and the pages. Plain data. */
export interface Counts {
  /** By `pairOf` a printed symbol and what was read for it. */
  readings: Histogram;
  /** By `spacingOf` two paired symbols. */
  spacings: Histogram;
  /** By kind of `Break`: its places in the lines' text, and those at which a line ends. */
  places: Histogram;
  cuts: Histogram;
  /** By the OCR symbol that follows a line's text, if that ends inside a word, and if it ends with one. */
  afterBrokenWord: Histogram;
  afterWholeWord: Histogram;
  /** By the UTF-16 unit of the hyphen that the OCR has after a broken word. */
  hyphenSigns: Histogram;
}

/** Stands for the missing side of a symbol that only one side has. */
export const NOTHING = 0;

export const pairOf = (printed: number, read: number): number => (printed << 16) | read;
export const spacingOf = (printedBlank: boolean, readBlank: boolean): number =>
  (printedBlank ? 2 : 0) + (readBlank ? 1 : 0);

export const emptyCounts = (): Counts => ({
  readings: new Map(),
  spacings: new Map(),
  places: new Map(),
  cuts: new Map(),
  afterBrokenWord: new Map(),
  afterWholeWord: new Map(),
  hyphenSigns: new Map(),
});

export const countOf = (histogram: Histogram, key: number): number => histogram.get(key) ?? 0;

export function count(histogram: Histogram, key: number, amount = 1): void {
  histogram.set(key, countOf(histogram, key) + amount);
}

export function totalOf(histogram: Histogram): number {
  let total = 0;
  histogram.forEach((amount) => (total += amount));
  return total;
}

export function sumOf(parts: readonly Counts[]): Counts {
  const sum = emptyCounts();
  for (const counts of parts) {
    for (const name of Object.keys(sum) as (keyof Counts)[])
      counts[name].forEach((amount, key) => count(sum[name], key, amount));
  }
  return sum;
}

/** A share seen `hits` times in `trials`, drawn towards what was expected as if by `weight` more trials. */
export const estimate = (hits: number, trials: number, expected: number, weight: number): number =>
  (hits + weight * expected) / (trials + weight);
