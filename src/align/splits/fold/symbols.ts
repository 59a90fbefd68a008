import { HYPHEN_SIGNS, SPACELESS_SCRIPT } from '../../../text/letters.js';
import { ABBREVIATING_MARKS, HISTORIC_LETTERS } from './historic-letters.js';

/** This symbol stands for every hyphen and dash. */
export const HYPHEN = 0x2d;
/** Two of these stand for a private-use character of unknown meaning, which mostly shows one or two letters. */
export const UNKNOWN = 0x01;

const DASH = new RegExp(`[${HYPHEN_SIGNS}\\p{Pd}−]`, 'u');
const QUOTE = /["'`‚„‹›«»′″ʼ\p{Pi}\p{Pf}]/u;
/** MUFI keeps its combining marks at U+F000 to U+F04F and U+F1C0 to U+F1CF. */
const INVISIBLE = /[\s\p{M}\p{Cc}\p{Cf}\p{Emoji_Modifier}\u0640\uf000-\uf04f\uf1c0-\uf1cf]/u;

/** Folds a character into symbols of one UTF-16 unit each, without case, accents or white space. */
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
  // Characters beyond U+FFFF are hashed into the surrogate range. A rare collision costs one false match.
  return character.length === 1
    ? character
    : String.fromCharCode(0xd800 + (character.codePointAt(0)! % 0x7ff));
}

/** The kind of a symbol decides which `Break` lies beside it. */
export enum SymbolKind {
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
  [/[aeiouyαεηιουωаеиоуыэюя]/, SymbolKind.vowel],
  [/[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u, SymbolKind.consonant],
  [SPACELESS_SCRIPT, SymbolKind.spaceless],
  [/[\p{L}\p{Co}]/u, SymbolKind.letter],
  [/\p{N}/u, SymbolKind.digit],
  [/[„‚]/, SymbolKind.opening],
  [/[\p{Ps}¿¡]/u, SymbolKind.opening],
  [/[\p{Pe}\p{Terminal_Punctuation}/]/u, SymbolKind.closing],
];

export function kindOf(character: string): number {
  return KINDS.find(([pattern]) => pattern.test(character))?.[1] ?? SymbolKind.sign;
}

/** Tells whether a symbol is common punctuation, which is what OCR makes of specks and rules. */
export function isSign(symbol: number): boolean {
  if (symbol >= 0x80) return symbol < 0xc0 || (symbol >= 0x2000 && symbol < 0x2c00);
  return symbol !== UNKNOWN && !(symbol >= 0x61 && symbol <= 0x7a) && !(symbol >= 0x30 && symbol <= 0x39);
}
