import type { Folded, Span } from '../splits/types.js';

/** Votes are cast by n-grams of this length. Some of them survive even where every second symbol is misread. */
const RUN = 3;
const BUCKETS = 1 << 16;
/** A page is voted for in parts of at most this many symbols, which may stand apart in the book. */
const PART = 1500;
/** Lost and added symbols shift an n-gram by up to this share of its part, or by this many symbols. */
const DRIFT = { share: 0.08, least: 32 };
/** A passage gets a margin of this share of its length on both sides. */
const MARGIN = 0.3;

/**
 * Guesses the passages of a page that is too noisy for any line to be found. Each trigram votes for the positions at
 * which the page would start, and a rare one has more weight. This scans the whole book and always has a result.
 */
export function votedPassages(lines: readonly Pick<Folded, 'symbols'>[], book: Uint16Array): Span[] {
  const page = Uint16Array.from(lines.flatMap(({ symbols }) => [...symbols]));
  const parts = Math.ceil(page.length / PART);
  const occurrences = occurrencesIn(book);
  return Array.from({ length: parts }, (_, k) =>
    bestPlace(
      page.subarray(Math.floor((k * page.length) / parts), Math.floor(((k + 1) * page.length) / parts)),
      book,
      occurrences,
    ),
  );
}

const counted = new WeakMap<Uint16Array, Int32Array>();

function occurrencesIn(book: Uint16Array): Int32Array {
  if (counted.has(book)) return counted.get(book)!;
  const occurrences = new Int32Array(BUCKETS);
  counted.set(book, occurrences);
  for (let at = 0; at + RUN <= book.length; at++) occurrences[bucketOf(book, at)]++;
  return occurrences;
}

function bestPlace(part: Uint16Array, book: Uint16Array, occurrences: Int32Array): Span {
  const width = Math.max(DRIFT.least, Math.round(DRIFT.share * part.length));
  // Each bucket has a linked list of its trigrams' offsets. One so common that every bin has it gets no vote.
  const [latest, earlier] = [new Int32Array(BUCKETS).fill(-1), new Int32Array(part.length)];
  const weights = new Float32Array(part.length);
  for (let offset = 0; offset + RUN <= part.length; offset++) {
    const bucket = bucketOf(part, offset);
    weights[offset] = Math.log(book.length / (occurrences[bucket] * width));
    if (weights[offset] > 0) [earlier[offset], latest[bucket]] = [latest[bucket], offset];
  }
  const votes = new Float32Array(Math.ceil((book.length + part.length) / width) + 1);
  for (let at = 0; at + RUN <= book.length; at++) {
    for (let offset = latest[bucketOf(book, at)]; offset >= 0; offset = earlier[offset])
      votes[Math.floor((at - offset + part.length) / width)] += weights[offset];
  }
  let best = 1;
  for (let bin = 1; bin < votes.length; bin++)
    if (votes[bin - 1] + votes[bin] > votes[best - 1] + votes[best]) best = bin;
  const margin = width + Math.round(MARGIN * part.length);
  return { start: best * width - part.length - margin, end: best * width + margin };
}

const bucketOf = (symbols: Uint16Array, at: number): number =>
  Math.imul(
    Math.imul(Math.imul(symbols[at], 0x9e3779b1) ^ symbols[at + 1], 0x85ebca6b) ^ symbols[at + 2],
    0xc2b2ae35,
  ) >>> 16;
