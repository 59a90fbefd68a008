// This module tells how characters are set in a line: hyphens, scripts without blanks, and widths.

/** These signs can end a line in the middle of a word. */
export const HYPHEN_SIGNS = '-¬⸗=\u00ad\u2010\u2011';

export const isHyphen = (character?: string): character is string =>
  !!character && HYPHEN_SIGNS.includes(character);

export const SPACELESS_SCRIPT =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Yi}]/u;

/** Tells whether a character's script joins lines without a blank. Full-width punctuation counts as such. */
export const isSpaceless = (character: string): boolean =>
  SPACELESS_SCRIPT.test(character) || /[\u3001-\u303f\uff01-\uff65]/.test(character);

/** These widths fit most type and most hands, in tenths of a usual letter. The first match counts. */
const WIDTHS: [RegExp, number][] = [
  [/^\p{M}/u, 0],
  [/^[MWЖМШЩЫЮ—]/, 18],
  [/^[mwæœжмшщыюω]/, 15],
  [/^[IJΙІrstz]/, 8],
  [/^\p{Lu}/u, 14],
  [/^[fijlſιі]|^(?=\p{P})[^\u3000-\uffff]/u, 6],
];

export function widthOfCharacter(character: string): number {
  return WIDTHS.find(([pattern]) => pattern.test(character.normalize('NFD')))?.[1] ?? 10;
}
