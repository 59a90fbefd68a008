import type { Slice } from '../fold/transcript.js';
import type { Span } from '../types.js';

/** A slice of an item, or else something that the page has between or instead of slices. */
export interface Part {
  text: string;
  slice?: Slice;
}

export const textOf = (parts: readonly Part[]): string => parts.reduce((all, { text }) => all + text, '');

/** With another text in place of a stretch of theirs. */
export function replaced(parts: readonly Part[], { start, end }: Span, text = ''): Part[] {
  return [...within(parts, 0, start), { text }, ...within(parts, end, Infinity)];
}

function within(parts: readonly Part[], start: number, end: number): Part[] {
  let passed = 0;
  return parts.flatMap(({ text, slice }) => {
    const [from, to] = [Math.max(0, start - passed), Math.min(text.length, end - passed)];
    passed += text.length;
    if (from >= to) return [];
    return {
      text: text.slice(from, to),
      slice: slice && { ...slice, start: slice.start + from, end: slice.start + to },
    };
  });
}
