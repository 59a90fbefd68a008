import type { Book, LineFacts, LinePosition } from '../data.js';
import { type KindCounts, KINDS } from '../counts.js';

export const FILTERS = {
  all: 'All',
  doubtful: 'Doubtful',
  unmatched: 'Unmatched',
  split: 'Split',
  joined: 'Joined',
  suspect: 'Invented or skipped',
  decided: 'Decided',
  changed: 'Changed',
  conflicting: 'Conflicts',
};

export interface BookPosition {
  page: number;
  /** The line is undefined while none is chosen. */
  line?: number;
}

export interface State extends BookPosition {
  /** The cutoff is in hundredths. */
  cutoff: number;
  filter: keyof typeof FILTERS;
  /** If set, the pages are listed in the book's order, and not worst first. */
  inBookOrder?: true;
  /** If set, the recurring difference with this index is shown in the place of the page. */
  difference?: number;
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

/** Finds a page by its whole name, its number, or a part of its name, in that order. */
export function findPage({ pages }: Book, typed: string): number | undefined {
  const fold = (text: string) => text.normalize().trim().toLowerCase();
  const [wanted, names] = [fold(typed), pages.map(({ name }) => fold(name))];
  const found = [
    names.indexOf(wanted),
    /^\d+$/.test(wanted) ? Number(wanted) - 1 : -1,
    names.findIndex((name) => wanted && name.includes(wanted)),
  ];
  return found.find((page) => page in pages);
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
export function toHash({ page, line, cutoff, filter, inBookOrder, difference }: State): string {
  const place = `page=${page + 1}${line === undefined ? '' : `&line=${line + 1}`}`;
  const view = `${inBookOrder ? '&order=book' : ''}${difference === undefined ? '' : `&difference=${difference + 1}`}`;
  return `#${place}&cutoff=${cutoff / 100}&show=${filter}${view}`;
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
  const difference = Number(given.get('difference')) - 1;
  return {
    page,
    line: position('line', book.pages[page].lines),
    cutoff: cutoff >= 0 && cutoff <= 100 ? cutoff : book.cutoff,
    filter: Object.hasOwn(FILTERS, filter) ? (filter as State['filter']) : 'all',
    inBookOrder: given.get('order') === 'book' || undefined,
    difference: Number.isInteger(difference) && difference >= 0 ? difference : undefined,
  };
}
