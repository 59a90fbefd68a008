import { lengthOf } from '../splits/spans.js';
import type { Span } from '../splits/types.js';

/** A text is formulaic if this share of its n-grams recurs nearby. */
const RECURRING = { share: 0.35, length: 8 };
/** At most `sample` symbols are tested. They may recur among themselves, or `reach` symbols to either side. */
const NEARBY = { sample: 1000, reach: 2000 };
/** The n-grams are counted in a table with 2 ** BITS entries, in which few of them collide. */
const BITS = 17;
const counts = new Uint8Array(1 << BITS);
const slots = new Int32Array(NEARBY.sample + 2 * NEARBY.reach);

export const longestOf = <T extends Span>(spans: T[]): T | undefined =>
  spans.toSorted((a, b) => lengthOf(b) - lengthOf(a))[0];

export const isMostlyFormulaic = (text: Uint16Array, spans: Span[]): boolean =>
  spans.length > 0 && isFormulaic(text, longestOf(spans)!);

/** Tells whether a span lies in a register, a directory or the like, whose lines say little about their place. */
export function isFormulaic(text: Uint16Array, { start, end }: Span): boolean {
  const from = Math.max(0, start, (start + end - NEARBY.sample) >> 1);
  const to = Math.min(text.length, end, from + NEARBY.sample);
  const first = Math.max(0, from - NEARBY.reach);
  const last = Math.min(text.length, to + NEARBY.reach);
  counts.fill(0);
  for (let at = first, hash = 0; at < last; at++) {
    // This rolling hash shifts a symbol out of its 32 bits after the length of an n-gram.
    hash = ((hash << (32 / RECURRING.length)) + (Math.imul(text[at], 0x85ebca6b) >> 7)) | 0;
    const slot = (slots[at - first] = Math.imul(hash, 0x9e3779b1) >>> (32 - BITS));
    if (counts[slot] < 2) counts[slot]++;
  }
  let recurring = 0;
  for (let at = from; at < to; at++) recurring += counts[slots[at - first]] - 1;
  return to > from && recurring > RECURRING.share * (to - from);
}
