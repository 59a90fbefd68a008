import { MAX_COLUMNS } from '../../../text/kernel/dp-layout.js';
import type { Alignment } from '../alignment.js';
import type { Problem } from '../problem.js';
import { indexAfter, lengthOf, sizeOf, union, within } from '../spans.js';
import type { Fragment, Span } from '../types.js';

/** A window gets this many more symbols on both sides, for a word that the OCR lost. */
const SLACK = 12;
/** The text of a line may be this many times as long as its OCR. */
const STRETCH = 1.2;
/** A hit must cover a share of the fragment, or else enough symbols. */
const LEAST_COVERED = { base: 2, share: 0.2, enough: 8 };
/** `count` hits are tried if they cover `share` of what the best does. Lists of similar lines get more tries. */
const HITS = { count: 3, share: 0.5 };
const LIKE_HITS = { count: 8, share: 0.85, covered: 12 };
/** The text beside `count` placements on either side is tried, if they lie within this many `lines`. */
const NEIGHBOURS = { count: 2, lines: 6 };
/** A short fragment has too few seeds, so it is tried on the free text nearby, in up to this many DP cells. */
const SEARCH_CELLS = 700;

/** Lists the free windows to try. The best path has `reached` a position; the line before may end at `expected`. */
export function windowsFor(
  problem: Problem,
  alignment: Alignment,
  fragment: Fragment,
  reached: number,
  expected: number[],
): Span[] {
  const length = fragment.to - fragment.from;
  const reach = Math.ceil(length * STRETCH) + SLACK;
  const { inReadingOrder: all, free } = alignment;
  const rank = alignment.rankOf(fragment);
  const near = rank > 0 ? all[rank - 1].end : reached;
  const windows = seededWindows(problem, alignment, fragment, near);
  expected.forEach((start) => windows.push({ start, end: start + reach }));
  // Far from any placed line, a fragment without a seed is noise.
  let isWorthSearching = problem.lines.length <= NEIGHBOURS.lines;
  for (let k = Math.max(0, rank - NEIGHBOURS.count); k < Math.min(all.length, rank + NEIGHBOURS.count); k++) {
    const { line, start, end } = all[k];
    if (Math.abs(line - fragment.line) > NEIGHBOURS.lines) continue;
    isWorthSearching = true;
    const beside = within(
      free,
      k < rank ? { start: end, end: end + reach } : { start: start - reach, end: start },
    );
    if (beside.length > 0) windows.push(beside[k < rank ? 0 : beside.length - 1]);
  }
  if (isWorthSearching) addFreeText(free, near, SEARCH_CELLS / (length + 4), windows);
  const parts: Span[] = [];
  union(windows).forEach((window) => within(free, window, parts));
  return parts.some((part) => lengthOf(part) > MAX_COLUMNS / 2) ? parts.flatMap(narrowed) : parts;
}

function seededWindows(
  problem: Problem,
  alignment: Alignment,
  { line, from, to }: Fragment,
  near: number,
): Span[] {
  const least = Math.min(LEAST_COVERED.enough, LEAST_COVERED.base + LEAST_COVERED.share * (to - from));
  const windows: Span[] = [];
  let best = 0;
  const hits = problem.seeds.find(problem.lines[line].symbols.subarray(from, to), near, least);
  for (let k = 0; k < hits.length && windows.length < LIKE_HITS.count; k++) {
    const { start, end, covered } = hits[k];
    if (
      covered <
      (windows.length < HITS.count ? HITS.share * best : Math.max(LIKE_HITS.covered, LIKE_HITS.share * best))
    )
      break;
    if (sizeOf(within(alignment.free, { start, end })) < covered / 2) continue;
    best ||= covered;
    windows.push({ start: start - SLACK, end: end + SLACK });
  }
  return windows;
}

/** Adds up to `amount` free symbols, taken from both sides of a position in turn. */
function addFreeText(free: readonly Span[], position: number, amount: number, found: Span[]): void {
  const portion = Math.ceil(amount / 4);
  let low = position;
  let high = position;
  for (let left = amount, count = -1; left > 0 && count < found.length;) {
    count = found.length;
    const next = free.at(indexAfter(free, high));
    if (next) {
      const start = Math.max(next.start, high);
      high = Math.min(next.end, start + portion);
      found.push({ start, end: high });
    }
    const index = indexAfter(free, low - 1);
    const previous =
      index < free.length && free[index].start < low ? free[index] : index > 0 && free[index - 1];
    if (previous) {
      const end = Math.min(previous.end, low);
      low = Math.max(previous.start, end - portion);
      found.push({ start: low, end });
    }
    for (let k = count; k < found.length; k++) left -= lengthOf(found[k]) + SLACK;
  }
}

/** Splits a window that is too wide for the table into overlapping ones. Repetitive text gives such windows. */
function narrowed({ start, end }: Span): Span[] {
  const step = MAX_COLUMNS / 4;
  const count = Math.max(1, Math.ceil((end - start) / step) - 1);
  return Array.from({ length: count }, (_, k) => ({
    start: start + k * step,
    end: Math.min(end, start + (k + 2) * step),
  }));
}
