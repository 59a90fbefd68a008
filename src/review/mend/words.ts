import { graphemes } from '../../text/graphemes.js';
import { isSpaceless } from '../../text/letters.js';

export interface Word {
  text: string;
  start: number;
  end: number;
}

/** In a script without blanks, each character counts as a word. */
export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  let [end, isOpen] = [0, false];
  for (const character of graphemes(text)) {
    const start = end;
    end += character.length;
    const [isBlank, standsAlone] = [!character.trim(), isSpaceless(character)];
    if (isOpen && !isBlank && !standsAlone)
      Object.assign(words.at(-1)!, { text: words.at(-1)!.text + character, end });
    else if (!isBlank) words.push({ text: character, start, end });
    isOpen = !isBlank && !standsAlone;
  }
  return words;
}

/** Joins two texts, with a blank between them if their script has blanks. */
export function joinWords(before: string, after: string): string {
  const joint = [graphemes(before).at(-1), graphemes(after).at(0)];
  return joint.every((character) => character && !isSpaceless(character))
    ? `${before} ${after}`
    : before + after;
}
