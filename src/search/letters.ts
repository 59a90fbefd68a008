import { symbolsOf } from '../align/splits/fold/symbols.js';

/**
 * The search compares text in this encoding. A unit's low byte is a letter or digit of any script, without case or
 * accents. Its high byte is a checksum of the written form, with the letter's marks and the punctuation after it.
 */
export type Letters = Uint16Array;

export const LETTER = 0xff;
export const withoutForms = (letters: Letters): Letters => letters.map((letter) => letter & LETTER);

/** These letters are folded together, because OCR confuses them in old print or editions exchange them. */
const ALIKE: Partial<Record<string, string>> = { f: 's', c: 'e', v: 'u', j: 'i', ς: 'σ' };
/** A Chinese character says as much as three letters, so it becomes three. No character becomes more. */
const MOST_LETTERS = 3;
/** These characters depend on where the lines break, so they do not count towards the written form. */
const NO_PART_OF_FORM = /[\s\p{Pd}\p{Cf}=¬]/u;
const NOT_YET_KNOWN = -1;

/** This caches each UTF-16 unit's encoding: the checksum in the lowest byte, and the letters in those above. */
const entries = new Int32Array(0x10000).fill(NOT_YET_KNOWN);

/** Encodes the texts as one stream. `starts` holds the offset of each text, and then the total length. */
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
    // Each byte is the remainder of a different prime, so that together they tell more characters apart.
    return (/\p{sc=Han}/u.test(symbol) ? [251, 241, 239] : [251]).map((prime) => 1 + (code % prime));
  });
  const packed = letters.slice(0, MOST_LETTERS).reduceRight((all, letter) => (all | letter) << 8, 0);
  return packed | formChecksum(character);
}

/** A sum is the same for composed and decomposed accents. A long s counts as f, which is how much OCR reads it. */
function formChecksum(character: string): number {
  if (NO_PART_OF_FORM.test(character)) return 0;
  const parts = [...character.normalize('NFD').replace('ſ', 'f')];
  return parts.reduce((sum, part) => sum + (part.charCodeAt(0) % 251), 0) & 0xff;
}
