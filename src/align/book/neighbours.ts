import { type Draft, isLost, mainText, sizeOfPage } from '../splits/draft.js';
import { union } from '../splits/spans.js';
import type { Span } from '../splits/types.js';

/** A page's text may be this many times as long as its OCR. */
const STRETCH = 1.5;
/** A passage reaches this many symbols into its neighbours' text, whose lines then show where it starts and ends. */
const OVERLAP = 150;

/**
 * Guesses the passages of a page from the pages on either side of it, which are listed nearest first. Returns
 * undefined if none of them has found its passage. The spans may reach beyond the book.
 */
export function passagesBetween(before: Draft[], page: Draft, after: Draft[]): Span[] | undefined {
  const [start, end] = [mainText(before.at(-1))?.end, mainText(after.at(-1))?.start];
  if ((start === undefined && end === undefined) || page.lines.length === 0) return undefined;
  // A formulaic page gets no room for the pages in between, as it would find enough like entries there.
  const roomFor = (pages: Draft[]) =>
    Math.round(
      STRETCH *
        [page, ...(page.places ? [] : pages.slice(0, -1))].reduce((sum, one) => sum + sizeOfPage(one), 0),
    );
  const [from, to] = start! <= end! + OVERLAP ? [start! - OVERLAP, end! + OVERLAP] : [0, Infinity];
  const windows = [
    ...(start === undefined ? [] : [{ start: start - OVERLAP, end: Math.min(to, start + roomFor(before)) }]),
    ...(end === undefined ? [] : [{ start: Math.max(from, end - roomFor(after)), end: end + OVERLAP }]),
  ];
  return union([...(isLost(page) ? page.passages : []), ...windows]);
}
