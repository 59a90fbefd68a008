import { isRightToLeft } from './direction.js';
import { lettersOf, linkLetters, type Grapheme } from './link-letters.js';
import type { Glyph, OldWord } from './types.js';

interface OldLetter extends Grapheme {
  /** The blank between two words belongs to no word. */
  word?: OldWord;
  /** These are the glyphs that begin in this letter. */
  glyphs: Glyph[];
}

/** A LinkedWord is a word of the new text, aligned with the old words. */
export interface LinkedWord {
  text: string;
  touches: boolean;
  /** Each letter carries the old letter that is linked to it. */
  letters: (Grapheme & { old?: OldLetter })[];
  /** These are the old words that have any of its letters, in the order of the text. */
  sources: OldWord[];
}

/** Tells whether two words may meet without a blank, given the letters that would meet and the second word. */
export type MayTouch = (before: string, after: string, word: OldWord) => boolean;

/** Splits a text into words, and links them to the old ones. `isReversed` means those are stored last word first. */
export function linkWords(old: readonly OldWord[], text: string, mayTouch?: MayTouch) {
  const letters = lettersOf(text);
  const tried = waysToRead(old).map((way) => ({ ...way, ...linkLetters(way.letters, letters) }));
  const best = tried.reduce((least, one) => (one.cost < least.cost ? one : least));
  const words: LinkedWord[] = [];
  letters.forEach((letter, at) => {
    if (letter.text === ' ') return;
    const linked = best.letters[best.links[at]] as OldLetter | undefined;
    const source = linked?.word;
    const touches = at > 0 && letters[at - 1].text !== ' ';
    const latest = touches ? words.at(-1)!.sources.at(-1) : undefined;
    const isCut =
      latest && source && source !== latest && mayTouch?.(letters[at - 1].text, letter.text, source);
    if (!touches || isCut) words.push({ text: '', touches, letters: [], sources: [] });
    const word = words.at(-1)!;
    word.text += letter.text;
    word.letters.push({ old: linked, ...letter });
    if (source && word.sources.at(-1) !== source) word.sources.push(source);
  });
  return { words, isReversed: best.isReversed };
}

/** An engine may have stored the words of a right-to-left line from the left, and their letters too. */
function waysToRead(old: readonly OldWord[]): { letters: OldLetter[]; isReversed: boolean }[] {
  const words = old.filter(({ text }) => text.trim());
  const spelled = (list: OldWord[]) =>
    list.flatMap((word, at): OldLetter[] => [
      ...(at > 0 && !word.touches ? [{ text: ' ', offset: 0, glyphs: [] }] : []),
      ...lettersIn(word),
    ]);
  const stored = { letters: spelled(words), isReversed: false };
  const [first, last] = [words[0], words.at(-1)].map((word) => word?.outline?.[0][0] ?? NaN);
  if (first > last || !words.some(({ text }) => isRightToLeft(text))) return [stored];
  const reversed = [spelled(words.toReversed()), stored.letters.toReversed()];
  return [stored, ...reversed.map((letters) => ({ letters, isReversed: true }))];
}

function lettersIn(word: OldWord): OldLetter[] {
  const letters = lettersOf(word.text).map((letter): OldLetter => ({ word, glyphs: [], ...letter }));
  const spells = (glyphs: Glyph[]) => word.text.startsWith(glyphs.map(({ text }) => text).join(''));
  let [at, offset] = [0, 0];
  for (const glyph of [word.glyphs, word.glyphs.toReversed()].find(spells) ?? []) {
    while (letters[at + 1]?.offset <= offset) at++;
    letters[at].glyphs.push(glyph);
    offset += glyph.text.length;
  }
  return letters;
}
