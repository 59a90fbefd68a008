// What is to be cut from each work: the pages' passages, and the text beside them that noisy pages may show.
import { union } from '../align/splits/spans.js';
import type { Span } from '../align/splits/types.js';
import { type Choice, type Passage, STRETCH, widened } from './choose.js';

/** A page with this share unexplained may turn out lost, and will then look beside its neighbours' text. */
const WEAK_SHARE = 0.25;
/** As far as the aligner's guide looks for a neighbour. */
const NEIGHBOURS = 4;
/** A page that is mostly unexplained is guessed at around the next found ones, within so many pages and letters. */
const GUESS = { share: 0.5, pages: 50, letters: 150_000 };

export interface SearchedPage extends Choice {
  /** Its numbers in the index, one for each direction in which it may have been read. */
  readings: number[];
  /** Its letters, and how many it may have with the lines that have no OCR. */
  size: number;
  fullSize: number;
}

/** Plain data. */
export interface Order {
  passages: (Span & { page: number })[];
  /** The best place for the page within each span is to be cut, with so much `room` on both sides. */
  guesses: (Span & { page: number; reading: number; room: number })[];
  room: Span[];
}

/** By work, in the order of the works. `sizes` has the letters of each. */
export function ordersFor(pages: SearchedPage[], sizes: number[]): [work: number, Order][] {
  const orders = new Map<number, Order>();
  const orderFor = (work: number) =>
    orders.get(work) ?? orders.set(work, { passages: [], guesses: [], room: [] }).get(work)!;
  pages.forEach(({ passages, readings }, page) => {
    const [before, after] = [-1, 1].map((step) => roomBeside(pages, page, step));
    for (const { work, ...span } of passages) orderFor(work).passages.push({ ...span, page });
    for (const main of passages.slice(0, 1))
      for (const { work, ...span } of spilled(widened(main, before, after), sizes))
        orderFor(work).room.push(span);
    const room = Math.max(before, after);
    for (const { work, ...span } of surroundings(pages, page))
      orderFor(work).guesses.push(...readings.map((reading) => ({ ...span, page, reading, room })));
  });
  return [...orders].sort(([a], [b]) => a - b);
}

/** The letters that the weak pages on one side of a page may need. */
function roomBeside(pages: SearchedPage[], page: number, step: number): number {
  let room = 0;
  for (let distance = 1; distance <= NEIGHBOURS; distance++) {
    const { size, fullSize, unexplained } = pages[page + step * distance] ?? {};
    if (!(fullSize - size + unexplained >= WEAK_SHARE * fullSize)) break;
    room += Math.round(STRETCH * fullSize);
  }
  return room;
}

/** What lies beyond a work's ends falls to the files next to it, as a work may have a file for each chapter or page. */
function spilled(passage: Passage, sizes: number[]): Passage[] {
  const parts = [passage];
  for (let { work, start } = passage; start < 0 && work > 0;)
    parts.push({ work: --work, start: (start += sizes[work]), end: sizes[work] });
  for (let { work, end } = passage; end > sizes[work] && work + 1 < sizes.length;)
    parts.push({ end: (end -= sizes[work]), work: ++work, start: 0 });
  return parts.filter(({ work }) => sizes[work] > 0);
}

function surroundings(pages: SearchedPage[], page: number): Passage[] {
  const isLost = ({ size, unexplained }: SearchedPage) => unexplained >= GUESS.share * size;
  if (pages[page].size === 0 || !isLost(pages[page])) return [];
  const sides = [
    pages.slice(Math.max(0, page - GUESS.pages), page).reverse(),
    pages.slice(page + 1, page + 1 + GUESS.pages),
    [pages[page]],
  ];
  const anchors = sides.flatMap(
    (side) => side.find(({ passages }) => passages.length > 0)?.passages[0] ?? [],
  );
  return [...new Set(anchors.map(({ work }) => work))].flatMap((work) => {
    const windows = anchors.flatMap((one) => (one.work === work ? widened(one, GUESS.letters) : []));
    return union(windows).map((span) => ({ ...span, work }));
  });
}
