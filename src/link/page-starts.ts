// This module finds where each page begins, which is before its first matched line if lines above that are unmatched.
import type { XmlElement } from '../formats/xml/element.js';
import { similarity } from '../text/similarity.js';
import type { Edition, Item } from './edition.js';
import { type Start, startIn } from './line-starts.js';
import type { PresentBreaks } from './present-breaks.js';
import type { Placement } from './placement.js';
import { longestOf, type ScanPage, type Stretch } from './stretches.js';

/** A page may lack so many characters of the edition between two of its passages. */
const LONGEST_OMISSION = 3000;
/** Unaligned text is taken for an unmatched line at the page's top from this similarity on. */
const LEAST_SIMILARITY = 0.4;
/** An unmatched line may have this many times the characters that the OCR read of it. */
const UNREAD_FACTOR = 1.5;
/** Editors move a `pb` to the edge of a broken word, which is at most this long. */
const LONGEST_WORD = 30;
const AT_FOOT = /catch|sig|foot|bot|cust|kust/i;
const AT_HEAD = /head|top|page|num|run|kolumn/i;

export interface PageStart {
  start: Start;
  /** These breaks stand at the start. */
  exact: XmlElement[];
  /** These stand there or so near that they mean this page, if they are of its edition. */
  near: XmlElement[];
  /** These stand elsewhere in the page's text. */
  inside: XmlElement[];
}

export function pageStartOf(
  page: ScanPage,
  { edition, placement, breaks }: { edition: Edition; placement: Placement; breaks: PresentBreaks },
): PageStart | undefined {
  const body = bodyOf(page, placement);
  if (!body) return undefined;
  const [first, last] = body;
  const previous = placement.stretches[placement.indexFrom(first.from) - 1];
  const { note } = edition.itemAt(first.from);
  const free = note ? first.from : (previous?.to ?? 0);
  const unmatched = page.lines
    .slice(0, page.lines.indexOf(first.line))
    .filter((line) => !placement.stretchOf(line));
  const texts = unmatched.map(({ text }) => text);
  const start = startIn(edition, withTopLines(first.from, free, texts, edition), first.to);
  if (!start) return undefined;

  const unread = UNREAD_FACTOR * texts.join(' ').length;
  const { text } = edition;
  const wordStart =
    start.position -
    /\S*$/.exec(text.slice(Math.max(0, start.position - LONGEST_WORD), start.position))![0].length;
  const wordEnd =
    start.position + /^\S*/.exec(text.slice(start.position, start.position + LONGEST_WORD))![0].length;
  const earliest = Math.min(wordStart, Math.max(free, Math.floor(start.position - unread)));
  const latest = Math.max(first.from, wordStart < start.position ? wordEnd : 0);
  const offsetFrom = (position: number) =>
    edition.signAt(edition.firstSignIn(position, last.to) ?? start.position)!.start;
  const near = breaks.between(
    Math.min(start.after, edition.signBefore(earliest)?.end ?? 0),
    offsetFrom(latest),
    note,
  );
  const inside = breaks.between(offsetFrom(latest), edition.signBefore(last.to)?.start ?? 0, note);
  return { start, exact: breaks.at(start), near, inside };
}

/** Gives the first and last stretch of the page's main text, or of its notes if it has nothing else. */
function bodyOf(page: ScanPage, placement: Placement): [Stretch, Stretch] | undefined {
  const all = placement.passagesOf(page);
  const main = all.filter(([{ isNote }]) => !isNote);
  const longest = longestOf(main.length > 0 ? main : all);
  if (!longest) return undefined;
  const { stretches } = placement;
  let index = placement.indexFrom(longest[0].from);
  const leadsTo = (one: Stretch | undefined, next: Stretch) =>
    one?.page === page && one.isNote === next.isNote && next.from - one.to <= LONGEST_OMISSION;
  while (leadsTo(stretches[index - 1], stretches[index])) index--;
  return [stretches[index], longest.at(-1)!];
}

/** Moves a position back over running heads, and over unaligned text that is like one of the lines. It stops at `free`. */
function withTopLines(position: number, free: number, lines: string[], edition: Edition): number {
  for (;;) {
    const end = position - Number(edition.text[position - 1] === ' ');
    if (end <= free) return position;
    const item = edition.itemAt(end - 1);
    const from = Math.max(free, item.position);
    const text = edition.text.slice(from, end);
    const isLike = (line: string) =>
      text.length < 3 * line.length && similarity(line, text) >= LEAST_SIMILARITY;
    if (!(isAtHead(item) ?? lines.some(isLike))) return position;
    position = from;
  }
}

function isAtHead({ fw }: Item): boolean | undefined {
  const words = `${fw?.attributes.place ?? ''} ${fw?.attributes.type ?? ''}`;
  return AT_FOOT.test(words) ? false : AT_HEAD.test(words) || undefined;
}
