import { LETTER, type Letters } from './letters.js';

/** Runs of so many letters are looked for. A page has some even where every third letter is misread. */
export const GRAM = 8;
/** The runs of one chain lie at most so many letters apart, and the pages further. */
export const LONGEST_GAP = 300;
/** A common gram keeps about so many of its places. That bounds the work for each letter of the library. */
const MOST_PLACES = 8;
/** In a sparse table, most of a library's grams are turned away at the first look. */
const SLOTS = { least: 1 << 18, perLetter: 1.5 };

/**
 * Where each gram stands in the pages. They are far smaller than a library, which therefore needs no index: it is
 * read past this one. All of it is in shared memory, so threads get it without a copy.
 */
export interface PageIndex {
  /** Of all pages, each between zeros. */
  letters: Letters;
  /** By page, its letters among those. */
  starts: Int32Array;
  ends: Int32Array;
  /** By slot: the hash of its gram or zero, and the last place where it begins. */
  hashes: Int32Array;
  latest: Int32Array;
  /** By place: the slot of the gram that begins there, and its place before that or zero. */
  slots: Int32Array;
  earlier: Int32Array;
}

export function indexPages(pages: readonly Letters[]): PageIndex {
  const size = pages.reduce((sum, { length }) => sum + length + LONGEST_GAP + 1, LONGEST_GAP + 1);
  const slotCount = 2 ** Math.ceil(Math.log2(Math.max(SLOTS.least, SLOTS.perLetter * size)));
  const shared = (length: number) => new Int32Array(new SharedArrayBuffer(4 * length));
  const [starts, ends] = [pages.length, pages.length].map(shared);
  const [hashes, latest, slots, earlier] = [slotCount, slotCount, size, size].map(shared);
  const letters = new Uint16Array(new SharedArrayBuffer(2 * size));
  const counts = new Int32Array(slotCount);
  pages.forEach((own, page) => {
    const start = (starts[page] = (ends[page - 1] ?? 0) + LONGEST_GAP + 1);
    const end = (ends[page] = start + own.length);
    letters.set(own, start);
    for (let at = start, hash = 0; at < end; at++) {
      hash = rolled(hash, letters[at]);
      if (at + 1 - GRAM < start) continue;
      const slot = (slots[at + 1 - GRAM] = slotFor(hashes, hash));
      hashes[slot] = hash;
      counts[slot]++;
    }
  });
  starts.forEach((start, page) => {
    for (let place = start; place + GRAM <= ends[page]; place++) {
      const slot = slots[place];
      // By lot, so that each of many like pages keeps some of its grams.
      if ((scattered(place) >>> 4) % counts[slot] >= MOST_PLACES) continue;
      earlier[place] = latest[slot];
      latest[slot] = place;
    }
  });
  return { letters, starts, ends, hashes, latest, slots, earlier };
}

export const lettersOfPage = ({ letters, starts, ends }: PageIndex, page: number): Letters =>
  letters.subarray(starts[page], ends[page]);

/** A fixed number that looks random. */
function scattered(number: number): number {
  const mixed = Math.imul(number + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >> 3;
}

const SCATTERED = Int32Array.from({ length: LETTER + 1 }, (_, letter) => scattered(letter));

/** The hash of the last `GRAM` letters: what came before them has been shifted out. */
export const rolled = (hash: number, letter: number): number =>
  ((hash << (32 / GRAM)) + SCATTERED[letter & LETTER]) | 0;

/** The slot that has the hash, or else the free one that it would take. */
export function slotFor(hashes: Int32Array, hash: number): number {
  let slot = Math.imul(hash, 0x9e3779b1) >>> (Math.clz32(hashes.length) + 1);
  while (hashes[slot] !== hash && hashes[slot] !== 0) slot = (slot + 1) & (hashes.length - 1);
  return slot;
}
