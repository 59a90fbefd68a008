import { HYPHEN_SIGNS, SPACELESS_SCRIPT } from '../../../text/letters.js';
import { ABBREVIATING_MARKS, HISTORIC_LETTERS } from './historic-letters.js';

/** Stands for every hyphen and dash. */
export const HYPHEN = 0x2d;
/** Two of these stand for a private-use character of unknown meaning, which mostly shows one or two letters. */
export const UNKNOWN = 0x01;

const DASH = new RegExp(`[${HYPHEN_SIGNS}\\p{Pd}−]`, 'u');
const QUOTE = /["'`‚„‹›«»′″ʼ\p{Pi}\p{Pf}]/u;
/** MUFI keeps its combining marks at U+F000 to U+F04F and U+F1C0 to U+F1CF. */
const INVISIBLE = /[\s\p{M}\p{Cc}\p{Cf}\p{Emoji_Modifier}\u0640\uf000-\uf04f\uf1c0-\uf1cf]/u;

/** What is compared of one character: no case, accents or white space. One UTF-16 unit a symbol. */
export function symbolsOf(character: string): string {
  if (DASH.test(character)) return '-';
  if (QUOTE.test(character)) return "'";
  const bare = character
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, (mark) => ABBREVIATING_MARKS[mark] ?? '')
    .normalize('NFC');
  return Array.from(bare, (letter) => HISTORIC_LETTERS.get(letter) ?? symbolOf(letter)).join('');
}

function symbolOf(character: string): string {
  if (INVISIBLE.test(character)) return '';
  if (/\p{Co}/u.test(character)) return String.fromCharCode(UNKNOWN, UNKNOWN);
  // Characters beyond U+FFFF share the units of the surrogates. A rare clash costs one false match.
  return character.length === 1
    ? character
    : String.fromCharCode(0xd800 + (character.codePointAt(0)! % 0x7ff));
}

/** What a symbol means for a cut beside it. */
export enum Kind {
  sign,
  opening,
  closing,
  digit,
  vowel,
  consonant,
  letter,
  spaceless,
}

const KINDS: [RegExp, number][] = [
  [/[aeiouyαεηιουωаеиоуыэюя]/, Kind.vowel],
  [/[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u, Kind.consonant],
  [SPACELESS_SCRIPT, Kind.spaceless],
  [/[\p{L}\p{Co}]/u, Kind.letter],
  [/\p{N}/u, Kind.digit],
  [/[„‚]/, Kind.opening],
  [/[\p{Ps}¿¡]/u, Kind.opening],
  [/[\p{Pe}\p{Terminal_Punctuation}/]/u, Kind.closing],
];

export function kindOf(character: string): number {
  return KINDS.find(([pattern]) => pattern.test(character))?.[1] ?? Kind.sign;
}

/** Punctuation, as far as it is common enough to matter. Specks and rules are read as such. */
export function isSign(symbol: number): boolean {
  if (symbol >= 0x80) return symbol < 0xc0 || (symbol >= 0x2000 && symbol < 0x2c00);
  return symbol !== UNKNOWN && !(symbol >= 0x61 && symbol <= 0x7a) && !(symbol >= 0x30 && symbol <= 0x39);
}
