import { HYPHEN, Kind } from './symbols.js';
import type { Folded } from '../types.js';

/** The kinds of place between two symbols. From `oddSpace` on, a new word begins there. */
export enum Break {
  /** Inside one character, or inside what one normalisation rule replaced. */
  never,
  /** Between a word and its own punctuation. */
  glued,
  /** Inside a word, where a compositor would hardly break it. */
  letters,
  /** Inside a word, before a consonant that a vowel follows, or the like. */
  syllable,
  /** After a hyphen or a stop that no space follows. */
  afterSign,
  /** The edge of an item that ends inside a word. Its hyphen, if it has one, is no symbol. */
  brokenEdge,
  /** A space before closing or after opening punctuation. */
  oddSpace,
  /** Between characters of a script that has no spaces. */
  spaceless,
  space,
  /** The edge of an item that is a full line among others, and may be wrapped at any width. */
  wrap,
  /** The edge of any other item. */
  item,
}

export const startsWord = (place: number): boolean => place >= Break.oddSpace;
export const hasBlank = (place: number): boolean => startsWord(place) && place !== Break.spaceless;
export const isEdge = (place: number): boolean => place >= Break.wrap || place === Break.brokenEdge;
export const isInsideWord = (place: number): boolean =>
  place === Break.letters || place === Break.syllable || place === Break.brokenEdge;

const isLetter = (kind: number): boolean => kind >= Kind.digit;

/** The place between two symbols of these kinds that white space parts. */
export function spacedBreak(before: number, after: number): number {
  return before === Kind.opening || after === Kind.closing ? Break.oddSpace : Break.space;
}

/** The place between two symbols of these kinds that touch. */
export function touchingBreak(before: number, after: number, symbolBefore: number): number {
  if (before === Kind.opening || after === Kind.closing) return Break.glued;
  if (before === Kind.spaceless || after === Kind.spaceless) return Break.spaceless;
  if (isLetter(before)) return isLetter(after) ? Break.letters : Break.glued;
  if (before === Kind.closing) return after === Kind.sign ? Break.glued : Break.afterSign;
  return symbolBefore === HYPHEN ? Break.afterSign : Break.glued;
}

/** Turns `letters` into `syllable` wherever both parts of the word can be spoken. */
export function markSyllables({ symbols, breaks }: Omit<Folded, 'widths'>, kinds: Uint8Array): void {
  const goesOn = (at: number) => breaks[at] === Break.never || isInsideWord(breaks[at]);
  const mayBeVowel = (at: number) => kinds[at] === Kind.vowel || kinds[at] === Kind.letter;
  for (let start = 0, end = 1; start < kinds.length; start = end++) {
    while (end < kinds.length && goesOn(end)) end++;
    let first = start;
    let last = end - 1;
    while (first < last && !mayBeVowel(first)) first++;
    while (last > first && !mayBeVowel(last)) last--;
    for (let at = first + 1; at <= last; at++) {
      if (breaks[at] !== Break.letters || isInOneSound(symbols, at)) continue;
      const begins =
        kinds[at] === Kind.vowel
          ? kinds[at - 1] === Kind.vowel && at < last && kinds[at + 1] === Kind.vowel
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

/** Pairs of Latin letters that are hardly ever parted, and pairs of consonants that can begin a syllable. */
const DIGRAPHS = pairs('ch ph qu');
const SCH = pairs('sc ch');
const ONSETS = pairs(
  'bl br ch ck cl cr ct dr fl fr gl gn gr kl kn kr pf ph pl pr sc sh sl sp st th tr tw tz vl vr wh zw',
);
