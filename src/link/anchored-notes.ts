// A short note, such as "Ibid.", cannot be found by its words alone. But it is printed on the page of its anchor.
import { marginFor } from '../align/book/passages.js';
import { firstWhere, union } from '../align/splits/spans.js';
import type { Span } from '../align/splits/types.js';
import { hasOwnText } from '../formats/running/walk.js';
import type { SearchResults } from '../merge/transcription.js';
import type { XmlElement } from '../formats/xml/element.js';
import { type Edition, noteAround } from './edition.js';
import type { Placement } from './placement.js';
import { lengthOf, type Passage, type ScanPage } from './stretches.js';

/** A page's unmatched first and last lines may hold anchors. They are taken to have at most so many characters. */
const SLACK = 150;
/** Notes that a page has found by so many characters stay its own wherever they stand, as at the end of the file. */
const FOUND_BY_WORDS = 30;
/** A note of this length may run on to the next page. */
const SHORTEST_RUN_ON = 40;

/** Gives each file the passages in which to place its lines anew, or undefined if no page has an anchor. */
export function passagesWithNotes(edition: Edition, placement: Placement): SearchResults | undefined {
  const notes = notesByAnchor(edition);
  const firstFrom = (position: number) => firstWhere(notes.length, (at) => notes[at].anchor >= position);
  const endOfMain = edition.items.find(({ note }) => note)?.position ?? 0;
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
    const next = firstFrom(Math.min(end + slack + 1, after?.from ?? Infinity) + 1);
    const mayRunOn = first > 0 && notes[first - 1].end - notes[first - 1].start >= SHORTEST_RUN_ON;
    return union(notes.slice(mayRunOn ? first - 1 : first, next));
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
      ...around.map(({ start, end }) => ({ start, end: Math.min(end, endOfMain) })),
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

/** Lists the text of each note. A note is anchored where a `ref` or `ptr` of the main text points to it, or else where it stands. */
function notesByAnchor(edition: Edition): (Span & { anchor: number })[] {
  const pointers = edition.root
    .descendants()
    .filter((one) => /^(ref|ptr)$/.test(one.localName) && !noteAround(one));
  const byTarget = new Map(pointers.toReversed().map((one) => [one.attributes.target, one]));
  const notes = new Map<XmlElement, Span & { anchor: number }>();
  for (const { note, position, text } of edition.items) {
    if (!note) continue;
    if (!notes.has(note)) {
      // A reference to a note that stands in its sentence is only a cross-reference.
      const pointer = hasOwnText(note.parent!) ? undefined : byTarget.get(`#${note.attributes['xml:id']}`);
      notes.set(note, {
        start: position,
        end: position,
        anchor: edition.positionOf(edition.startOf(pointer ?? note)),
      });
    }
    notes.get(note)!.end = position + text.length + 1;
  }
  return [...notes.values()].sort((a, b) => a.anchor - b.anchor);
}

const spanOf = (passage: Passage): Span => ({ start: passage[0].from, end: passage.at(-1)!.to });

function withMargins({ start, end }: Span): Span {
  const margin = marginFor(end - start);
  return { start: start - margin, end: end + margin };
}
