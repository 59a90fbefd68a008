import { LETTER, type Letters } from './letters.js';

/** Seeds are n-grams of this many letters. A page has some intact even where every third letter is misread. */
export const GRAM = 8;
/** The anchors of a chain lie at most this many letters apart. Pages lie further apart in the index. */
export const LONGEST_GAP = 300;
/** A common n-gram keeps about this many of its places, which bounds the time for each letter of the library. */
const MOST_PLACES = 8;
/** The hash table is kept sparse, so that most of a library's n-grams miss at the first probe. */
const SLOTS = { least: 1 << 18, perLetter: 1.5 };

/**
 * This hash table tells where each n-gram occurs in the pages. They are far smaller than a library, which is
 * therefore scanned and not indexed. All arrays are in shared memory, so threads get them without a copy.
 */
export interface PageIndex {
  /** This holds the letters of all pages, with zeros before and after each page. */
  letters: Letters;
  /** These give each page's half-open range in `letters`. */
  starts: Int32Array;
  ends: Int32Array;
  /** These give, for each slot, the hash of its n-gram (zero if free) and the last place where that begins. */
  hashes: Int32Array;
  latest: Int32Array;
  /** These give, for each place, the slot of the n-gram that begins there and its previous place (zero if none). */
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
      hash = rollHash(hash, letters[at]);
      if (at + 1 - GRAM < start) continue;
      const slot = (slots[at + 1 - GRAM] = slotFor(hashes, hash));
      hashes[slot] = hash;
      counts[slot]++;
    }
  });
  starts.forEach((start, page) => {
    for (let place = start; place + GRAM <= ends[page]; place++) {
      const slot = slots[place];
      // The places are sampled pseudo-randomly, so that each of many similar pages keeps some of its n-grams.
      if ((hashInteger(place) >>> 4) % counts[slot] >= MOST_PLACES) continue;
      earlier[place] = latest[slot];
      latest[slot] = place;
    }
  });
  return { letters, starts, ends, hashes, latest, slots, earlier };
}

export const lettersOfPage = ({ letters, starts, ends }: PageIndex, page: number): Letters =>
  letters.subarray(starts[page], ends[page]);

/** Hashes an integer to a number that looks random. */
function hashInteger(number: number): number {
  const mixed = Math.imul(number + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >> 3;
}

const LETTER_HASHES = Int32Array.from({ length: LETTER + 1 }, (_, letter) => hashInteger(letter));

/** Updates a rolling hash of the last `GRAM` letters. Earlier letters are shifted out of its 32 bits. */
export const rollHash = (hash: number, letter: number): number =>
  ((hash << (32 / GRAM)) + LETTER_HASHES[letter & LETTER]) | 0;

/** Finds by linear probing the slot that has the hash, or else the free one that it would take. */
export function slotFor(hashes: Int32Array, hash: number): number {
  let slot = Math.imul(hash, 0x9e3779b1) >>> (Math.clz32(hashes.length) + 1);
  while (hashes[slot] !== hash && hashes[slot] !== 0) slot = (slot + 1) & (hashes.length - 1);
  return slot;
}
