import { HYPHEN, SymbolKind } from './symbols.js';
import type { Folded } from '../types.js';

/** A break classifies the boundary between two symbols. From `oddSpace` on, a new word begins there. */
export enum Break {
  /** The boundary lies inside one character, or inside what one normalisation rule replaced. */
  never,
  /** The boundary lies between a word and its own punctuation. */
  glued,
  /** The boundary lies inside a word, where a compositor would hardly break it. */
  letters,
  /** The boundary lies between syllables, as before a consonant that a vowel follows. */
  syllable,
  /** The boundary follows a hyphen or a stop, without a space. */
  afterSign,
  /** The boundary follows the capital with which an item starts. That may be a drop capital, which takes no hyphen. */
  initial,
  /** An item ends here inside a word. Its hyphen, if it has one, is not among the symbols. */
  brokenEdge,
  /** A space stands before closing or after opening punctuation. */
  oddSpace,
  /** The boundary lies between characters of a script that has no spaces. */
  spaceless,
  space,
  /** An item ends here that is a full line among others, and so may have been wrapped at any width. */
  wrap,
  /** Any other item ends here. */
  item,
}

export const startsWord = (place: number): boolean => place >= Break.oddSpace;
export const hasBlank = (place: number): boolean => startsWord(place) && place !== Break.spaceless;
export const isEdge = (place: number): boolean => place >= Break.wrap || place === Break.brokenEdge;
export const isInsideWord = (place: number): boolean =>
  place === Break.letters || place === Break.syllable || place === Break.brokenEdge;

const isLetter = (kind: number): boolean => kind >= SymbolKind.digit;

/** Classifies the boundary between two symbols that have white space between them. */
export function spacedBreak(before: number, after: number): number {
  return before === SymbolKind.opening || after === SymbolKind.closing ? Break.oddSpace : Break.space;
}

/** Classifies the boundary between two symbols that touch. */
export function touchingBreak(before: number, after: number, symbolBefore: number): number {
  if (before === SymbolKind.opening || after === SymbolKind.closing) return Break.glued;
  if (before === SymbolKind.spaceless || after === SymbolKind.spaceless) return Break.spaceless;
  if (isLetter(before)) return isLetter(after) ? Break.letters : Break.glued;
  if (before === SymbolKind.closing) return after === SymbolKind.sign ? Break.glued : Break.afterSign;
  return symbolBefore === HYPHEN ? Break.afterSign : Break.glued;
}

/** Turns `letters` into `syllable` wherever both parts of the word can be spoken. */
export function markSyllables({ symbols, breaks }: Omit<Folded, 'widths'>, kinds: Uint8Array): void {
  const goesOn = (at: number) => breaks[at] === Break.never || isInsideWord(breaks[at]);
  const mayBeVowel = (at: number) => kinds[at] === SymbolKind.vowel || kinds[at] === SymbolKind.letter;
  for (let start = 0, end = 1; start < kinds.length; start = end++) {
    while (end < kinds.length && goesOn(end)) end++;
    let first = start;
    let last = end - 1;
    while (first < last && !mayBeVowel(first)) first++;
    while (last > first && !mayBeVowel(last)) last--;
    for (let at = first + 1; at <= last; at++) {
      if (breaks[at] !== Break.letters || isInOneSound(symbols, at)) continue;
      const begins =
        kinds[at] === SymbolKind.vowel
          ? kinds[at - 1] === SymbolKind.vowel && at < last && kinds[at + 1] === SymbolKind.vowel
          : mayBeVowel(at) || mayBeVowel(at + 1) || ONSETS.has(pairAt(symbols, at));
      if (begins) breaks[at] = Break.syllable;
    }
  }
}

const isInOneSound = (symbols: Uint16Array, at: number): boolean =>
  DIGRAPHS.has(pairAt(symbols, at - 1)) || (SCH.has(pairAt(symbols, at - 1)) && SCH.has(pairAt(symbols, at)));

const pairAt = (symbols: Uint16Array, at: number): number => symbols[at] * 0x1000 + symbols[at + 1];
const pairs = (list: string) =>
  new Set(list.split(' ').map((pair) => pair.charCodeAt(0) * 0x1000 + pair.charCodeAt(1)));

/** Digraphs are hardly ever parted. Onsets are the pairs of consonants that can begin a syllable. */
const DIGRAPHS = pairs('ch ph qu');
const SCH = pairs('sc ch');
const ONSETS = pairs(
  'bl br ch ck cl cr ct dr fl fr gl gn gr kl kn kr pf ph pl pr sc sh sl sp st th tr tw tz vl vr wh zw',
);
