import type { Counts } from './learn/counts.js';
import { sizeOf } from './spans.js';
import type { Placement, ReadLine, Span } from './types.js';

/** A page has found its passage if this share of its characters is placed, or so many that it can be no chance. */
const FOUND = { share: 0.5, symbols: 1500 };
/** The characters that a line without OCR may hold. */
const UNREAD_LENGTH = 60;

/** A page's first alignment, from which the aligner learns. Plain data. */
export interface Draft {
  /** The `signatureOf` its lines as they were given. */
  signature: string;
  /** In the order of writing, each with the share of errors that it is expected to have. */
  lines: (ReadLine & { noise: number })[];
  passages: Span[];
  placements: Placement[];
  counts: Counts;
  /** So many of its first and its last lines are those of the pages next to it. */
  contextLines?: [number, number];
}

export const signatureOf = (lines: readonly ReadLine[]): string => lines.map(({ text }) => text).join('\n');

export const sizeOfPage = ({ lines }: { lines: readonly Pick<ReadLine, 'text'>[] }): number =>
  lines.reduce((sum, { text }) => sum + (text.replace(/\s/g, '').length || UNREAD_LENGTH), 0);

export function isLost(draft: Draft): boolean {
  const placed = sizeOf(draft.placements.filter(({ score }) => score > 0));
  return placed <= FOUND.symbols && placed <= FOUND.share * sizeOfPage(draft);
}

/** The placements with so many more lines before them. One line number of type double, as from -0, would slow down all. */
export const shifted = (placements: readonly Placement[], by: number): Placement[] =>
  placements.map(({ line, from, to, start, end, score }) => ({
    line: (line + by) | 0,
    from,
    to,
    start,
    end,
    score,
  }));
