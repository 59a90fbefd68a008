import { symbolsOf } from '../align/splits/fold/symbols.js';

/**
 * Text as the search compares it. The low byte of a unit is a letter or digit of any script, without case or accents.
 * The high byte is its look: a checksum of how it is written, with its marks and the punctuation after it.
 */
export type Letters = Uint16Array;

export const LETTER = 0xff;

/** What OCR confuses in old print, and what editions exchange. */
const ALIKE: Partial<Record<string, string>> = { f: 's', c: 'e', v: 'u', j: 'i', ς: 'σ' };
/** A Chinese character says as much as three letters, so it becomes three. No character becomes more. */
const MOST_LETTERS = 3;
/** These depend on where the lines break. */
const LOOKS_LIKE_NOTHING = /[\s\p{Pd}\p{Cf}=¬]/u;
const NOT_YET_KNOWN = -1;

/** By UTF-16 unit: its look in the lowest byte, and its letters in those above. */
const entries = new Int32Array(0x10000).fill(NOT_YET_KNOWN);

/** The texts as one stream. `starts` has the first letter of each, and the count of all. */
export function lettersOf(texts: readonly string[]): { letters: Letters; starts: Int32Array } {
  const starts = new Int32Array(texts.length + 1);
  let letters = new Uint16Array(texts.reduce((sum, { length }) => sum + length, 0));
  for (let k = 0; k < texts.length; k++) {
    const most = starts[k] + MOST_LETTERS * texts[k].length;
    if (most > letters.length) {
      const larger = new Uint16Array(Math.ceil(1.25 * Math.max(most, letters.length)));
      larger.set(letters);
      letters = larger;
    }
    starts[k + 1] = append(texts[k], letters, starts[k]);
  }
  return { letters: letters.subarray(0, starts[texts.length]), starts };
}

function append(text: string, letters: Letters, end: number): number {
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    let entry = entries[unit];
    if (entry === NOT_YET_KNOWN) entry = entries[unit] = entryFor(String.fromCharCode(unit));
    for (let rest = entry >>> 8; rest !== 0; rest >>>= 8) letters[end++] = rest & LETTER;
    if (end > 0) letters[end - 1] += entry << 8;
  }
  return end;
}

function entryFor(character: string): number {
  const symbols = Array.from(character.normalize('NFKC'), symbolsOf).join('').normalize('NFD');
  const letters = (symbols.match(/[\p{L}\p{N}\p{Cs}]/gu) ?? []).flatMap((symbol) => {
    const code = (ALIKE[symbol] ?? symbol).charCodeAt(0);
    // Remainders of different primes, so that each byte tells characters apart.
    return (/\p{sc=Han}/u.test(symbol) ? [251, 241, 239] : [251]).map((prime) => 1 + (code % prime));
  });
  return (
    letters.slice(0, MOST_LETTERS).reduceRight((all, letter) => (all | letter) << 8, 0) | lookOf(character)
  );
}

/** A sum, so that it is the same for a letter with its accent composed or apart. OCR that knows no long s reads f. */
function lookOf(character: string): number {
  if (LOOKS_LIKE_NOTHING.test(character)) return 0;
  const parts = [...character.normalize('NFD').replace('ſ', 'f')];
  return parts.reduce((sum, part) => sum + (part.charCodeAt(0) % 251), 0) & 0xff;
}
