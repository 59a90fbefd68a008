// A gap is text that no line took. This module tells which gaps are a page's own, and which belong to a longer work.
import type { FlatText, Range } from './flat-text.js';
import { openRoom, type PageRoom } from './page-room.js';

/** These lines of the page have the text before and after the gap. */
export interface Gap extends Range {
  last?: number;
  next?: number;
}

/** A line has taken this range. Pages count among those that share the text. */
interface Taken extends Range {
  page: number;
  line: number;
}

/** The measures of room are rough, so text may be this many times as long. */
const TIGHTEST = 1.5;
/** A heading or a line or two find room on any page. */
const SLACK = 150;
/** A text that is given for one page is taken to be that page's up to this length, if no line can tell. */
const FULL_PAGE = 6000;
/** A transcription's pages are those of the scans if this share of what the lines took lies in the right one. */
const SAME_PAGES = 0.8;

const lengthOf = ({ start, end }: Range) => end - start;
const total = (ranges: Range[]) => ranges.reduce((sum, range) => sum + lengthOf(range), 0);

/** Lists the own gaps of pages that share a text. `isPaired` says that the text is named after its only page. */
export function ownGaps(pages: PageRoom[], flat: FlatText, isPaired: boolean): Gap[][] {
  const taken = pages.map(({ lines }, page) =>
    lines.flatMap(({ pieces }, line) =>
      pieces.map((piece): Taken => ({ ...flat.rangeOf(piece), page, line })),
    ),
  );
  const marked = flat.pages;
  const places = isPaired || marked.length < 2 ? undefined : markedPlaces(taken, marked);
  if (!places) return gapsIn({ start: 0, end: flat.text.length }, pages, taken.flat(), flat, isPaired);
  return pages.map((page, at) => {
    const range = marked[places[at]];
    if (!range) return [];
    const inside = taken[at].filter(({ start }) => start >= range.start && start < range.end);
    const own = inside.map((one) => ({ ...one, page: 0 }));
    return gapsIn(range, [page], own, flat, marked.length === pages.length)[0];
  });
}

/** Gives for each page the number of its marked page, or -1. A page without matches follows its neighbours. */
function markedPlaces(taken: Taken[][], marked: Range[]): number[] | undefined {
  let agreeing = 0;
  const places = taken.map((ranges) => {
    const shares = new Map<number, number>();
    for (const range of ranges) {
      const place = marked.findLastIndex(({ start }) => start <= range.start);
      shares.set(place, (shares.get(place) ?? 0) + lengthOf(range));
    }
    const [place, share] = [...shares].reduce((most, one) => (one[1] > most[1] ? one : most), [-1, 0]);
    agreeing += share;
    return share > SLACK ? place : -1;
  });
  const known = places.filter((place) => place >= 0);
  if (agreeing < SAME_PAGES * total(taken.flat()) || new Set(known).size < SAME_PAGES * known.length)
    return undefined;
  const offsets = places.map((place, at) => (place < 0 ? undefined : place - at));
  const isInStep = marked.length === taken.length ? 0 : undefined;
  return places.map((place, at) => {
    if (place >= 0) return place;
    const before = offsets.slice(0, at).findLast((offset) => offset !== undefined) ?? isInStep;
    const after = offsets.slice(at).find((offset) => offset !== undefined) ?? isInStep;
    if (before !== undefined && before === after) return at + before;
    return taken[at].length > 0 ? marked.findLastIndex(({ start }) => start <= taken[at][0].start) : -1;
  });
}

/** Finds the gaps in a range of the text, and gives each to the pages that have room for all of it. */
function gapsIn(range: Range, pages: PageRoom[], taken: Taken[], flat: FlatText, isOwn: boolean): Gap[][] {
  const sorted = taken.toSorted((a, b) => a.start - b.start);
  const [takenOn, passedOn] = [pages.map(() => 0), pages.map(() => 0)];
  for (const one of taken) takenOn[one.page] += lengthOf(one);
  const gaps: Gap[][] = pages.map(() => []);
  const outer: [number, Gap][] = [];
  let isLongerWork = false;
  for (let at = 0, start = range.start; at <= sorted.length; at++) {
    const [last, next] = [at > 0 ? sorted[at - 1] : undefined, sorted.at(at)];
    start = Math.max(start, last?.end ?? 0);
    const gap = { start, end: next?.start ?? range.end };
    if (last) passedOn[last.page] += lengthOf(last);
    if (!/[\p{L}\p{N}]/u.test(flat.lineOf(gap))) continue;
    const hosts = hostsBetween(last, next, pages, takenOn);
    // A stray match may lie anywhere in a work, but a gap with much of a page's text on both sides is within that page.
    const page = last && last.page === next?.page ? last.page : -1;
    const enclosed = Math.min(passedOn[page], takenOn[page] - passedOn[page]) > SLACK ? takenOn[page] : 0;
    // The user's word counts for more than the room, but not for the text of many pages.
    const granted = isOwn || (pages.length === 1 && pages[0].lines.length === 0) ? FULL_PAGE : 0;
    const measured = TIGHTEST * hosts.reduce((sum, host) => sum + host.room, 0);
    const room = Math.max(measured, granted, enclosed) + SLACK;
    const shares = lengthOf(gap) <= room ? shareOut(gap, hosts, flat) : undefined;
    if (last && next) shares?.forEach(([page, share]) => gaps[page].push(share));
    else if (shares) outer.push(...shares);
    else isLongerWork = true;
  }
  if (!isLongerWork) for (const [page, share] of outer) gaps[page].push(share);
  return gaps;
}

/** A host is a page that may take a part of a gap. */
type Host = Pick<Gap, 'last' | 'next'> & { page: number; room: number };

function hostsBetween(
  last: Taken | undefined,
  next: Taken | undefined,
  pages: PageRoom[],
  takenOn: number[],
): Host[] {
  const [first, end] = [last?.page ?? 0, (next?.page ?? pages.length - 1) + 1];
  if (last && last.page === next?.page) {
    const { lines, free } = pages[first];
    return [
      {
        page: first,
        last: last.line,
        next: next.line,
        room: openRoom(lines) + free.above + free.between + free.below,
      },
    ];
  }
  const hosts = pages.slice(first, end).map(({ lines, free }, at): Host => {
    const page = first + at;
    const [from, to] = [last, next].map((one) => (one?.page === page ? one.line : undefined));
    // A footnote may end a page's text although other lines follow, so all its open lines count.
    const room =
      openRoom(lines) + (from === undefined ? free.above : 0) + (to === undefined ? free.below : 0);
    return { page, last: from, next: to, room: room + (takenOn[page] > 0 ? 0 : free.between) };
  });
  const isInOrder =
    first < end && hosts.every((host) => (host.last ?? host.next) !== undefined || takenOn[host.page] === 0);
  if (isInOrder) return hosts;
  // Between lines that are out of order, only a few words can be told to belong to the one before them.
  return [{ page: (last ?? next)!.page, last: last?.line, next: last ? undefined : next!.line, room: 0 }];
}

/** Cuts a gap among pages by their room, at the end of an item if one is near, and otherwise between words. */
function shareOut(gap: Range, hosts: Host[], flat: FlatText): [page: number, share: Gap][] {
  const weights = hosts.map(({ room }) => room + 1);
  let left = weights.reduce((sum, weight) => sum + weight);
  let { start } = gap;
  return hosts.flatMap(({ page, last, next }, at): [number, Gap][] => {
    const wanted = start + ((gap.end - start) * weights[at]) / left;
    left -= weights[at];
    const share = {
      start,
      end: at === hosts.length - 1 ? gap.end : cutNear(wanted, { start, end: gap.end }, flat),
      last,
      next,
    };
    start = share.end;
    return flat.lineOf(share) ? [[page, share]] : [];
  });
}

function cutNear(wanted: number, { start, end }: Range, { text }: FlatText): number {
  const nearest = (sign: string) => {
    const [before, after] = [text.lastIndexOf(sign, wanted), text.indexOf(sign, wanted)];
    const cuts = [Math.max(start, before), after < 0 ? end : Math.min(end, after)];
    return wanted - cuts[0] < cuts[1] - wanted ? cuts[0] : cuts[1];
  };
  return Math.abs(nearest('\n') - wanted) <= SLACK ? nearest('\n') : nearest(' ');
}
