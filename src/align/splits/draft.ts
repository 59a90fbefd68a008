import type { Counts } from './learn/counts.js';
import { indexAfter, overlap, sizeOf } from './spans.js';
import type { Placement, ReadLine, Span } from './types.js';

/** A page has found its passage if this share of its characters is placed, or too many for chance. */
const FOUND = { share: 0.5, symbols: 1500 };
/** A line without OCR is assumed to hold this many characters. */
const UNREAD_LENGTH = 60;

/** A draft is a page's first alignment, from which the aligner learns. It is plain data, so threads can pass it. */
export interface Draft {
  /** This is the `signatureOf` the lines as they were given. */
  signature: string;
  /** Each line has its text in logical order, and the error rate that it is expected to have. */
  lines: (ReadLine & { noise: number })[];
  passages: Span[];
  placements: Placement[];
  counts: Counts;
  /** This many of the first and of the last lines are context from the neighbouring pages. */
  contextLines?: [number, number];
  /** A page of formulaic or repeated text lists the places that it fits, best first. */
  places?: Place[];
}

/** A place is the span of a book that a page covers if it is drafted in these passages. */
export interface Place extends Span {
  passages: Span[];
  /** The score is the log odds, in nats, of the page showing that text. */
  score: number;
}

export const signatureOf = (lines: readonly ReadLine[]): string => lines.map(({ text }) => text).join('\n');

export const sizeOfPage = ({ lines }: { lines: readonly Pick<ReadLine, 'text'>[] }): number =>
  lines.reduce((sum, { text }) => sum + (text.replace(/\s/g, '').length || UNREAD_LENGTH), 0);

export function isLost(draft: Draft): boolean {
  const placed = sizeOf(draft.placements.filter(({ score }) => score > 0));
  return placed <= FOUND.symbols && placed <= FOUND.share * sizeOfPage(draft);
}

/** Returns the span that a page covers in the passage that holds most of it, so that its notes are left out. */
export function mainText(draft?: Draft): Span | undefined {
  if (!draft || isLost(draft)) return undefined;
  const { passages, placements } = draft;
  const passage = passages[indexAfter(passages, placements[placements.length >> 1].start)];
  const inside = placements.filter((placement) => overlap(placement, passage));
  return { start: inside[0].start, end: inside.at(-1)!.end };
}

/** Adds `by` to each line number. `| 0` keeps it an integer for V8, as one -0 would slow down all placements. */
export const shifted = (placements: readonly Placement[], by: number): Placement[] =>
  placements.map(({ line, from, to, start, end, score }) => ({
    line: (line + by) | 0,
    from,
    to,
    start,
    end,
    score,
  }));
