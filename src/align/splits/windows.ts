import type { Layout } from './layout.js';
import type { Problem } from './problem.js';
import { indexAfter, lengthOf, union, within } from './spans.js';
import type { Fragment, Span } from './types.js';

/** Symbols added on both sides of a window, for a word that the OCR lost. */
const SLACK = 12;
/** The places that seeds suggest: how many are tried, and how weak they may be beside the best. */
const HITS = { most: 3, leastShare: 0.5 };
/** Placements on either side in reading order whose surroundings are tried. */
const NEIGHBOURS = 3;
/** A short fragment has too few seeds, so it is tried on the free text nearby, up to this many cells. */
const SEARCH_CELLS = 4000;

/** Where in the free text a fragment may stand. `expected` are the places where the line before may end. */
export function windowsFor(problem: Problem, layout: Layout, fragment: Fragment, expected: number[]): Span[] {
  const length = fragment.to - fragment.from;
  const reach = Math.ceil(length * 1.2) + SLACK;
  const { before, after } = layout.around(fragment, NEIGHBOURS);
  const near = before[0]?.end ?? expected[0];
  const freeFrom = (start: number) => within(layout.free, { start, end: start + reach }).slice(0, 1);
  const freeUpTo = (end: number) => within(layout.free, { start: end - reach, end }).slice(-1);
  const windows = [
    ...seededWindows(problem, layout, fragment, near),
    ...expected.map((start) => ({ start, end: start + reach })),
    ...before.flatMap(({ end }) => freeFrom(end)),
    ...after.flatMap(({ start }) => freeUpTo(start)),
    ...(layout.placements.length > 0 || problem.lines.length < 10
      ? freeTextNear(layout.free, near, SEARCH_CELLS / (length + 4))
      : []),
  ];
  return union(windows).flatMap((window) => within(layout.free, window));
}

function seededWindows(problem: Problem, layout: Layout, { line, from, to }: Fragment, near: number): Span[] {
  const windows: Span[] = [];
  let least = 0;
  for (const hit of problem.seeds.find(problem.lines[line].symbols.subarray(from, to), near)) {
    if (hit.covered < least || windows.length === HITS.most) break;
    const free = within(layout.free, hit).reduce((sum, span) => sum + lengthOf(span), 0);
    if (free < hit.covered / 2) continue;
    least ||= hit.covered * HITS.leastShare;
    windows.push({ start: hit.start - SLACK, end: hit.end + SLACK });
  }
  return windows;
}

/** Up to `amount` free symbols, taken from both sides of a position in turn. */
function freeTextNear(free: readonly Span[], position: number, amount: number): Span[] {
  const found: Span[] = [];
  const portion = Math.ceil(amount / 4);
  let [low, high] = [position, position];
  for (let left = amount, count = -1; left > 0 && count < found.length;) {
    count = found.length;
    const next = free[indexAfter(free, high)];
    if (next) {
      const start = Math.max(next.start, high);
      high = Math.min(next.end, start + portion);
      found.push({ start, end: high });
    }
    const index = indexAfter(free, low - 1);
    const previous = free[index]?.start < low ? free[index] : free[index - 1];
    if (previous) {
      const end = Math.min(previous.end, low);
      low = Math.max(previous.start, end - portion);
      found.push({ start: low, end });
    }
    for (const span of found.slice(count)) left -= lengthOf(span) + SLACK;
  }
  return found;
}
