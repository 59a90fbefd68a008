import type { Book, LineFacts } from '../data.js';
import { type KindCounts, KINDS } from '../counts.js';

export const FILTERS = {
  all: 'All',
  doubtful: 'Doubtful',
  unmatched: 'Unmatched',
  split: 'Split',
  joined: 'Joined',
  decided: 'Decided',
};

export interface BookPosition {
  page: number;
  /** The line is undefined while none is chosen. */
  line?: number;
}

export type LinePosition = Required<BookPosition>;

export interface State extends BookPosition {
  /** The cutoff is in hundredths. */
  cutoff: number;
  filter: keyof typeof FILTERS;
}

export type ChangeState = (changes: Partial<State>) => void;

/** A panel updates its part of the screen, given the counts of each page. */
export type Panel = (state: State, counts: KindCounts[]) => void;

export function isShown(line: LineFacts, { filter, cutoff }: State): boolean {
  return KINDS[filter](line, cutoff);
}

/** Sorts failed pages first and empty ones last, and the rest by mean confidence, with 0 for an unmatched line. */
export function worstFirst({ pages }: Book): number[] {
  const merits = pages.map(({ lines, failed }) => {
    if (lines.length === 0) return failed ? -1 : Number.MAX_VALUE;
    return lines.reduce((sum, { level = 0 }) => sum + level, 0) / lines.length;
  });
  return pages.map((_, page) => page).sort((a, b) => merits[a] - merits[b]);
}

/** Finds the next wanted line in a direction, and wraps around at the ends of the book. */
export function step(
  { pages }: Book,
  from: BookPosition,
  direction: 1 | -1,
  isWanted: (line: LineFacts) => boolean,
): LinePosition | undefined {
  // The starting page is searched twice: first from the starting line on, and last for the lines before that.
  for (let turn = 0; turn <= pages.length; turn++) {
    const page = (from.page + direction * turn + pages.length) % pages.length;
    const { lines } = pages[page];
    const edge = direction > 0 ? 0 : lines.length - 1;
    const start = turn === 0 && from.line !== undefined ? from.line + direction : edge;
    for (let line = start; line >= 0 && line < lines.length; line += direction) {
      if (isWanted(lines[line])) return { page, line };
    }
  }
  return undefined;
}

/** Writes the state as the fragment of the address, so that it outlasts a reload and can be passed on. */
export function toHash({ page, line, cutoff, filter }: State): string {
  const place = `page=${page + 1}${line === undefined ? '' : `&line=${line + 1}`}`;
  return `#${place}&cutoff=${cutoff / 100}&show=${filter}`;
}

export function fromHash(hash: string, book: Book): State {
  const given = new URLSearchParams(hash.slice(1));
  const position = (name: string, items: unknown[]) => {
    const at = Number(given.get(name)) - 1;
    return at in items ? at : undefined;
  };
  const page = position('page', book.pages) ?? worstFirst(book).find((at) => !book.pages[at].failed) ?? 0;
  const cutoff = Math.round(100 * parseFloat(given.get('cutoff') ?? ''));
  const filter = given.get('show') ?? '';
  return {
    page,
    line: position('line', book.pages[page].lines),
    cutoff: cutoff >= 0 && cutoff <= 100 ? cutoff : book.cutoff,
    filter: Object.hasOwn(FILTERS, filter) ? (filter as State['filter']) : 'all',
  };
}
