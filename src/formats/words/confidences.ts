import type { Change, ScoredSpan, ScoredWord } from '../types.js';

export type WordedText = Pick<Change, 'text' | 'insertion'>;

/** Gives each piece of a text the least confidence of the words that it overlaps, or else the line's. */
export function confidencesOf(pieces: string[], { text, insertion }: WordedText): (number | undefined)[] {
  const words = insertion?.words ?? [];
  let first = 0;
  return locate(pieces, text).map(({ start, end }) => {
    while (words[first]?.end <= start) first++;
    let least = Infinity;
    for (let at = first; words[at]?.start < end; at++) least = Math.min(least, words[at].confidence);
    return least === Infinity ? insertion?.confidence : least;
  });
}

/** Reads words in the order of the text. It returns undefined unless they spell it and each has a confidence. */
export function scoredWords<Word>(
  words: Word[],
  read: (word: Word) => { text: string; confidence?: number },
  lineText: string,
): ScoredWord[] | undefined {
  const scored: ScoredWord[] = [];
  for (const word of words) {
    const { text, confidence } = read(word);
    if (!text) continue;
    if (confidence === undefined) return undefined;
    scored.push({ text, confidence });
  }
  if (scored.length === 0) return undefined;
  const letters = withoutBlanks(lineText);
  const spells = (list: ScoredWord[]) => withoutBlanks(list.map(({ text }) => text).join('')) === letters;
  // OCR-D stores the words of a right-to-left line from the left.
  return spells(scored) || spells(scored.reverse()) ? scored : undefined;
}

export function spansOf(words: ScoredWord[], text: string): ScoredSpan[] {
  const pieces = words.map((word) => word.text);
  return locate(pieces, text).map(({ start, end }, at) => ({ start, end, confidence: words[at].confidence }));
}

const withoutBlanks = (text: string) => text.replace(/\s+/g, '');

/** Finds pieces that follow each other in a text. A piece that is not there gets an empty span. */
function locate(pieces: string[], text: string): { start: number; end: number }[] {
  let end = 0;
  return pieces.map((piece) => {
    const start = text.indexOf(piece, end);
    return start < 0 ? { start: end, end } : { start, end: (end = start + piece.length) };
  });
}
