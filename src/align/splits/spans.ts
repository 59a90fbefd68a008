import type { Span } from './types.js';

export const lengthOf = ({ start, end }: Span): number => end - start;
export const sizeOf = (spans: readonly Span[]): number =>
  spans.reduce((sum, span) => sum + lengthOf(span), 0);
export const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;
export const byStart = (a: Span, b: Span): number => a.start - b.start;

/** Finds by binary search the first index below `count` that passes a monotonic test, or else returns `count`. */
export function firstWhere(count: number, test: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Merges spans into sorted spans that do not touch. */
export function union(spans: readonly Span[]): Span[] {
  const united: Span[] = [];
  const sorted = spans.length > 1 ? spans.toSorted(byStart) : spans;
  for (let k = 0, last: Span | undefined; k < sorted.length; k++) {
    const { start, end } = sorted[k];
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else if (start < end) united.push((last = { start, end }));
  }
  return united;
}

/** Returns the index of the first of the sorted spans that ends after the position. */
export function indexAfter(spans: readonly Span[], position: number): number {
  let low = 0;
  for (let high = spans.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (spans[middle].end > position) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Clips the sorted spans to the window, and appends the results to `parts`. */
export function within(spans: readonly Span[], window: Span, parts: Span[] = []): Span[] {
  for (let k = indexAfter(spans, window.start); k < spans.length && spans[k].start < window.end; k++) {
    parts.push({ start: Math.max(spans[k].start, window.start), end: Math.min(spans[k].end, window.end) });
  }
  return parts;
}

/** Subtracts the taken spans from the sorted spans. */
export const without = (spans: readonly Span[], taken: readonly Span[]): Span[] =>
  withoutSorted(spans, union(taken));

/** Subtracts holes that are already sorted and do not overlap. */
export function withoutSorted(spans: readonly Span[], holes: readonly Span[]): Span[] {
  const left: Span[] = [];
  for (let n = 0; n < spans.length; n++) {
    const { end } = spans[n];
    let { start } = spans[n];
    for (let k = indexAfter(holes, start); k < holes.length && holes[k].start < end; start = holes[k++].end)
      if (start < holes[k].start) left.push({ start, end: holes[k].start });
    if (start < end) left.push({ start, end });
  }
  return left;
}
