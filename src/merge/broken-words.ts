// The transcription knows the whole of a word of which a line has only a part, even where the rest is in another file.
import type { Piece } from '../align/types.js';
import type { Insertion } from '../formats/types.js';
import { hasSurrogates } from '../text/code-points.js';
import { isHyphen, isSpaceless } from '../text/letters.js';
import type { Transcription } from './transcription.js';

const LONGEST_WORD = 100;
/** In a book's text that keeps its lines, so many may part the halves of a word: a page number, a running head. */
const BETWEEN = 3;
const FULL_LINE = 0.8;

export function brokenWordsOf(pieces: Piece[], transcription: Transcription): Insertion['brokenWords'] {
  const [first, last] = [pieces[0], pieces.at(-1)!];
  return {
    first:
      first.start > 0
        ? wordAcross(transcription, first.index, first.start)
        : wordBefore(transcription, first.index),
    last: wordAcross(transcription, last.index, last.end),
  };
}

/** Gives the word that a cut at this code point parts. */
function wordAcross(transcription: Transcription, index: number, cut: number): string | undefined {
  const characters = charactersOf(transcription, index);
  if (cut === characters.length) return wordAtEnd(transcription, index)?.word;
  const part = (start: number, end: number) => Array.from(characters.slice(Math.max(0, start), end)).join('');
  const [head] = /\S*$/.exec(part(cut - LONGEST_WORD, cut))!;
  const [tail] = /^\S*/.exec(part(cut, cut + LONGEST_WORD))!;
  const isInWord = /[\p{L}\p{M}\p{Co}]$/u.test(withoutHyphen(head)) && /^[\p{L}\p{Co}]/u.test(tail);
  return isInWord && !isSpaceless([...tail][0]) ? head + tail : undefined;
}

/** Gives the word that the transcription itself breaks after an item, and the item in which it goes on. */
function wordAtEnd({ texts, notes, isBook }: Transcription, index: number) {
  const [head] = /\S*$/.exec(texts[index].slice(-LONGEST_WORD))!;
  if (!isBook || !(notes.get(index)?.endsInWord || (head.length > 1 && isHyphen(head.at(-1)))))
    return undefined;
  const distance = texts
    .slice(index + 1, index + 2 + BETWEEN)
    .findIndex((text) => /^[\p{Ll}\p{Lo}]/u.test(text));
  const next = index + 1 + distance;
  // A full line is no running head: it goes on with a capital, as in a compound.
  const isFull = (text: string) => text.length > FULL_LINE * texts[index].length;
  if (distance < 0 || texts.slice(index + 1, next).some(isFull)) return undefined;
  return { word: withoutHyphen(head) + /^\S*/.exec(texts[next])![0], next };
}

function wordBefore(transcription: Transcription, index: number): string | undefined {
  for (let before = index - 1; before >= Math.max(0, index - 1 - BETWEEN); before--) {
    const broken = wordAtEnd(transcription, before);
    if (broken) return broken.next === index ? broken.word : undefined;
  }
  return undefined;
}

const withoutHyphen = (text: string): string => (isHyphen(text.at(-1)) ? text.slice(0, -1) : text);

/** An item may be a whole book, so its code points are counted once. */
const counted = new WeakMap<Transcription, (string | string[])[]>();

function charactersOf(transcription: Transcription, index: number): string | string[] {
  if (!counted.has(transcription)) counted.set(transcription, []);
  const text = transcription.texts[index];
  return (counted.get(transcription)![index] ??= hasSurrogates(text) ? [...text] : text);
}
