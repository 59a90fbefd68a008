/** A histogram counts how often each key was seen. */
export type Histogram = Map<number, number>;

/** Holds what placed lines show of an OCR engine, a transcription and the pages. It is plain data, for threads. */
export interface Counts {
  /** The confusion matrix is keyed by `pairOf` a printed symbol and what was read for it. */
  readings: Histogram;
  /** Blanks are counted by `spacingOf`, for each pair of aligned symbols. */
  spacings: Histogram;
  /** For each kind of `Break`, `places` counts those in the lines' text, and `cuts` those at which a line ends. */
  places: Histogram;
  cuts: Histogram;
  /** These count the OCR symbol after a line's text, where the text ends inside a word and where it ends with one. */
  afterBrokenWord: Histogram;
  afterWholeWord: Histogram;
  /** This counts the OCR symbol for a punctuation mark that ends a line's text, which shows how often such marks are lost. */
  finalMarks: Histogram;
  /** This counts the hyphens that the OCR has after broken words, by their UTF-16 unit. */
  hyphenSigns: Histogram;
}

/** This symbol stands for the empty side of an insertion or a deletion. */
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
  finalMarks: new Map(),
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

/** Estimates a rate by additive smoothing: the prior `expected` counts as much as `weight` more trials. */
export const estimate = (hits: number, trials: number, expected: number, weight: number): number =>
  (hits + weight * expected) / (trials + weight);
