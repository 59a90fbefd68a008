import { type Draft, isLost, sizeOfPage } from '../splits/draft.js';
import { indexAfter, overlap, union } from '../splits/spans.js';
import type { Span } from '../splits/types.js';

/** A page's text may be this many times as long as its OCR. */
const STRETCH = 1.5;
/** A passage reaches this many symbols into its neighbours' text, whose lines then show where it starts and ends. */
const OVERLAP = 150;

/**
 * Guesses the passages of a lost page from the pages on either side of it, which are listed nearest first. Returns
 * undefined if none of them has found its passage. The spans may reach beyond the book.
 */
export function passagesBetween(before: Draft[], page: Draft, after: Draft[]): Span[] | undefined {
  const [start, end] = [mainText(before.at(-1))?.end, mainText(after.at(-1))?.start];
  if ((start === undefined && end === undefined) || page.lines.length === 0) return undefined;
  const roomFor = (pages: Draft[]) =>
    Math.round(STRETCH * [page, ...pages.slice(0, -1)].reduce((sum, one) => sum + sizeOfPage(one), 0));
  const [from, to] = start! <= end! + OVERLAP ? [start! - OVERLAP, end! + OVERLAP] : [0, Infinity];
  const windows = [
    ...(start === undefined ? [] : [{ start: start - OVERLAP, end: Math.min(to, start + roomFor(before)) }]),
    ...(end === undefined ? [] : [{ start: Math.max(from, end - roomFor(after)), end: end + OVERLAP }]),
  ];
  return union([...page.passages, ...windows]);
}

/** Returns the span that a page covers in the passage that holds most of it, so that its notes are left out. */
function mainText(draft?: Draft): Span | undefined {
  if (!draft || isLost(draft)) return undefined;
  const { passages, placements } = draft;
  const passage = passages[indexAfter(passages, placements[placements.length >> 1].start)];
  const inside = placements.filter((placement) => overlap(placement, passage));
  return { start: inside[0].start, end: inside.at(-1)!.end };
}
