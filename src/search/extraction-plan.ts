// This module plans what to extract from each work: the pages' passages, and nearby text that noisy pages may show.
import { union } from '../align/splits/spans.js';
import type { Span } from '../align/splits/types.js';
import { type PassageChoice, type Passage, MOST_TEXT_RATIO, widened } from './choose.js';

/** A page with this share unexplained may fail to align, and the aligner then looks beside its neighbours' text. */
const WEAK_SHARE = 0.25;
/** The aligner's scheduler looks this many pages away for a neighbour. */
const NEIGHBOURS = 4;
/** A mostly unexplained page is looked for around the nearest found pages, within so many pages and letters. */
const GUESS = { share: 0.5, pages: 50, letters: 150_000 };
/** Registers are extracted whole, up to this many letters in all. */
const REGISTER_LETTERS = 10_000_000;

export interface SearchedPage extends PassageChoice {
  /** These are the page's numbers in the index, one for each direction in which it may have been read. */
  readings: number[];
  /** `size` counts the page's letters. `fullSize` adds an estimate for the lines that have no OCR. */
  size: number;
  fullSize: number;
}

/** An extraction plan lists the ranges to cut from one work. It is plain data, so that it can cross threads. */
export interface ExtractionPlan {
  passages: (Span & { page: number })[];
  /** Within each of these spans, the best place for the page is extracted, with `room` letters on both sides. */
  guesses: (Span & { page: number; reading: number; room: number })[];
  room: Span[];
}

/** Gives a plan for each work that is needed, in the order of the works. `sizes` holds their lengths in letters. */
export function planExtraction(pages: SearchedPage[], sizes: number[]): [work: number, ExtractionPlan][] {
  const plans = new Map<number, ExtractionPlan>();
  const planFor = (work: number) =>
    plans.get(work) ?? plans.set(work, { passages: [], guesses: [], room: [] }).get(work)!;
  const registers = registersFor(pages, sizes);
  for (const work of registers) planFor(work).room.push({ start: 0, end: sizes[work] });
  pages.forEach(({ passages, readings }, page) => {
    const [before, after] = [-1, 1].map((step) => roomBeside(pages, page, step));
    // A page without passages starts from a register that it resembles.
    const start = passages.length > 0 ? [] : pages[page].registers.filter(({ work }) => registers.has(work));
    for (const { work, ...span } of [...passages, ...start.slice(0, 1)])
      planFor(work).passages.push({ ...span, page });
    for (const main of passages.slice(0, 1))
      for (const { work, ...span } of spilled(widened(main, before, after), sizes))
        planFor(work).room.push(span);
    const room = Math.max(before, after);
    for (const { work, ...span } of surroundings(pages, page))
      planFor(work).guesses.push(...readings.map((reading) => ({ ...span, page, reading, room })));
  });
  return [...plans].sort(([a], [b]) => a - b);
}

/**
 * The scan passes over common n-grams, so it cannot tell a page's place in a register, nor which of several like volumes
 * has it. The aligner can, if it gets them whole. Those that most pages resemble come first.
 */
function registersFor(pages: SearchedPage[], sizes: number[]): Set<number> {
  const votes = new Map<number, number>();
  for (const { registers } of pages)
    registers.forEach(({ work }, rank) => votes.set(work, (votes.get(work) ?? 0) + 1 / (1 + rank)));
  const chosen = new Set<number>();
  let left = REGISTER_LETTERS;
  for (const [work] of [...votes].sort(([a, one], [b, other]) => other - one || a - b)) {
    if (sizes[work] > left) continue;
    chosen.add(work);
    left -= sizes[work];
  }
  return chosen;
}

/** Estimates how many letters the weakly matched pages on one side of a page may need. */
function roomBeside(pages: SearchedPage[], page: number, step: number): number {
  let room = 0;
  for (let distance = 1; distance <= NEIGHBOURS; distance++) {
    const { size, fullSize, unexplained } = pages[page + step * distance] ?? {};
    if (!(fullSize - size + unexplained >= WEAK_SHARE * fullSize)) break;
    room += Math.round(MOST_TEXT_RATIO * fullSize);
  }
  return room;
}

/** Continues a passage beyond a work's ends into the adjacent files, as each chapter or page may be a file. */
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
  const isFound = ({ passages }: SearchedPage) => passages.length > 0;
  const nearest = sides.flatMap((side) => side.find(isFound)?.passages[0] ?? []);
  return [...new Set(nearest.map(({ work }) => work))].flatMap((work) => {
    const windows = nearest.flatMap((one) => (one.work === work ? widened(one, GUESS.letters) : []));
    return union(windows).map((span) => ({ ...span, work }));
  });
}
