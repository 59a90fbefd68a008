// A short note, such as "Ibid.", cannot be found by its words alone. But it is printed on the page of its anchor.
import { marginFor } from '../align/book/passages.js';
import { firstWhere } from '../align/splits/spans.js';
import type { Span } from '../align/splits/types.js';
import type { SearchResults } from '../merge/transcription.js';
import type { Edition, Item } from './edition.js';
import { lengthOf, type Passage, type Placement, type ScanPage } from './stretches.js';

/** A page's unmatched first and last lines may hold anchors. They are taken to have at most so many characters. */
const SLACK = 150;
/** Notes that a page has found by so many characters stay its own wherever they stand, as at the end of the file. */
const FOUND_BY_WORDS = 30;
/** A note of this length may run on to the next page. */
const SHORTEST_RUN_ON = 40;

/** Gives each file the passages in which to place its lines anew, or undefined if no page has an anchor. */
export function passagesWithNotes(edition: Edition, placement: Placement): SearchResults | undefined {
  const notes = edition.items.filter(({ note }) => note);
  const anchors = notes.map(({ note }) => edition.positionOf(edition.startOf(note!)));
  const firstFrom = (position: number) => firstWhere(notes.length, (at) => anchors[at] >= position);
  let hasAnchors = false;

  /** Gives the text of the notes that are anchored in a passage of the main text, and of the one that may run on. */
  function anchoredIn(passage: Passage): Span[] {
    const { page } = passage[0];
    const { start, end } = spanOf(passage);
    const unmatched = page.lines.filter((line) => !placement.stretchOf(line));
    const slack = Math.min(SLACK, unmatched.map(({ text }) => text).join(' ').length);
    const before = placement.stretches[placement.indexFrom(start) - 1];
    const after = placement.stretches[placement.indexFrom(end)];
    // An anchor has the position of the letter after it.
    const first = firstFrom(Math.max(start - slack, (before?.to ?? -2) + 2));
    const last = firstFrom(Math.min(end + slack + 1, after?.from ?? Infinity) + 1) - 1;
    const runOn = firstWhere(first, (at) => notes[at].note === notes[first - 1].note);
    const mayRunOn = first > 0 && endOf(notes[first - 1]) - notes[runOn].position >= SHORTEST_RUN_ON;
    const from = mayRunOn ? runOn : first;
    return from <= last ? [{ start: notes[from].position, end: endOf(notes[last]) }] : [];
  }

  function spansOf(page: ScanPage): Span[] {
    const passages = placement.passagesOf(page);
    const main = passages.filter(([{ isNote }]) => !isNote);
    const anchored = main.flatMap(anchoredIn);
    hasAnchors ||= anchored.length > 0;
    const isAnchored = (own: Span) => anchored.some(({ start, end }) => own.start >= start && own.end <= end);
    const found = passages
      .filter((passage) => passage[0].isNote && lengthOf(passage) >= FOUND_BY_WORDS)
      .map(spanOf)
      .filter((span) => !isAnchored(span));
    const around = main.map(spanOf).map(withMargins);
    return [
      ...around.map(({ start, end }) => ({ start, end: Math.min(end, notes[0].position) })),
      ...anchored,
      ...found.map(withMargins),
    ];
  }

  function placeOf(position: number) {
    const item = edition.itemAt(position);
    return { index: item.index, offset: Math.min(item.text.length, Math.max(0, position - item.position)) };
  }

  if (notes.length === 0) return undefined;
  const passages: SearchResults['passages'] = new Map();
  for (const page of placement.pages) {
    const own = spansOf(page).map(({ start, end }) => ({
      start: placeOf(start),
      end: placeOf(end),
      isGuess: false,
    }));
    passages.set(page.file, [...(passages.get(page.file) ?? []), ...own]);
  }
  return hasAnchors ? { files: new Map(), origins: [], passages } : undefined;
}

const endOf = ({ position, text }: Item): number => position + text.length;
const spanOf = (passage: Passage): Span => ({ start: passage[0].from, end: passage.at(-1)!.to });

function withMargins({ start, end }: Span): Span {
  const margin = marginFor(end - start);
  return { start: start - margin, end: end + margin };
}
