import type { Slice } from '../fold/transcript.js';
import type { Span } from '../types.js';

/** A part is a slice of an item, or else text that the page has between or instead of slices. */
export interface TextPart {
  text: string;
  slice?: Slice;
}

export const textOf = (parts: readonly TextPart[]): string => parts.reduce((all, { text }) => all + text, '');

/** Returns the parts with a span of their joined text replaced. */
export function replaced(parts: readonly TextPart[], { start, end }: Span, text = ''): TextPart[] {
  return [...within(parts, 0, start), { text }, ...within(parts, end, Infinity)];
}

function within(parts: readonly TextPart[], start: number, end: number): TextPart[] {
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
