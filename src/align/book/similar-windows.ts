import type { Span } from '../splits/types.js';
import { hashOf, NGramIndex } from './n-grams.js';

/** Short n-grams survive noise. Long ones reach across a formula, and so tell which entries follow each other. */
const N_GRAMS = [
  { length: 5, stride: 2 },
  { length: 10, stride: 3 },
  { length: 24, stride: 5 },
];
/** An n-gram with more occurrences than this is passed over, which bounds the time for a page. */
const MOST_OCCURRENCES = 500;
/** A window moves in this many steps over its own length. */
const STEPS = 8;
/** A window that scores less than this share of the best, by more than chance in `nats`, is no rival. */
const RIVAL = { share: 1 / 3, nats: 10 };

/** Only a book with formulaic or repeated text needs these indexes, so they are built when first used. */
const indexes = new WeakMap<Uint16Array, NGramIndex[]>();

/**
 * Lists up to `count` windows of the book that share most n-grams with a page, best first. They do not overlap, and
 * start about `apart` symbols or more from each other. An n-gram counts once, by its inverse document frequency, and
 * anywhere in the window, since the book may have the page's columns or cells in another order.
 */
export function similarWindows(
  page: Uint16Array,
  book: Uint16Array,
  { size, apart, count }: { size: number; apart: number; count: number },
): Span[] {
  const step = Math.ceil(size / STEPS);
  const scores = scoresOfWindows(page, book, step);
  const reach = Math.max(STEPS, Math.floor(apart / step));
  const windows: Span[] = [];
  for (let least = 0; windows.length < count;) {
    let best = 0;
    for (let k = 1; k < scores.length; k++) if (scores[k] > scores[best]) best = k;
    if (scores[best] <= least) break;
    least = Math.max(least, RIVAL.share * scores[best] - RIVAL.nats);
    windows.push({ start: best * step, end: (best + STEPS) * step });
    scores.fill(0, Math.max(0, best - reach), best + reach + 1);
  }
  return windows;
}

/** Scores the window that starts at each multiple of `step`. */
function scoresOfWindows(page: Uint16Array, book: Uint16Array, step: number): Float64Array {
  if (!indexes.has(book))
    indexes.set(
      book,
      N_GRAMS.map(({ length, stride }) => new NGramIndex(book, length, stride)),
    );
  const scores = new Float64Array(Math.ceil(book.length / step));
  for (const index of indexes.get(book)!) {
    const hashes = new Set<number>();
    for (let at = 0; at + index.length <= page.length; at++) hashes.add(hashOf(page, at, index.length));
    for (const hash of hashes) {
      const positions = index.positionsOf(hash, MOST_OCCURRENCES);
      // By Poisson's law, this is the surprise of finding the n-gram in a window.
      const weight = -Math.log(-Math.expm1((-positions.length * STEPS) / scores.length));
      let done = scores.length;
      for (const position of positions) {
        const last = Math.floor(position / step);
        const first = Math.max(0, last - STEPS + 1);
        for (let k = Math.min(last, done - 1); k >= first; k--) scores[k] += weight;
        done = first;
      }
    }
  }
  return scores;
}
