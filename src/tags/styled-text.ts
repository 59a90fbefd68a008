import { findTags } from './find-tags.js';

/** Each UTF-16 unit of a line gets a set of these flags. */
export const BOLD = 1;
export const ITALIC = 2;
export const IN_TAG = 4;

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** A run holds consecutive words of the same style, without their tags. */
export interface StyledRun {
  text: string;
  style: number;
}

/** A style holds from its opener to its closer, or else to the end of the line. */
export function styleUnits(line: string): Uint8Array {
  const units = new Uint8Array(line.length);
  let style = 0;
  let at = 0;
  for (const { start, end, letter, closes } of findTags(line)) {
    units.fill(style, at, start).fill(IN_TAG, start, end);
    const bit = letter === 'b' ? BOLD : ITALIC;
    style = closes ? style & ~bit : style | bit;
    at = end;
  }
  return units.fill(style, at);
}

/** Cuts a text at the spaces where its style changes. Joined by spaces, the runs give the text without tags. */
export function styledRuns(text: string, units: Uint8Array): StyledRun[] {
  const runs: StyledRun[] = [];
  let start = 0;
  for (let end = 0; end <= text.length; end++) {
    if (end < text.length && (text[end] !== ' ' || units[end] === IN_TAG)) continue;
    const word = styledWord(text.slice(start, end), units.subarray(start, end));
    const last = runs.at(-1);
    if (last && (word.text === '' || word.style === last.style)) last.text += ` ${word.text}`;
    else runs.push(word);
    start = end + 1;
  }
  // Leading spaces join the first word, so that they do not become a run of their own.
  if (runs.length > 1 && runs[0].text.trim() === '') {
    runs.splice(0, 2, { text: `${runs[0].text} ${runs[1].text}`, style: runs[1].style });
  }
  return runs;
}

/** A word has the styles of all its letters and digits. Punctuation counts only where it stands alone. */
function styledWord(word: string, units: Uint8Array): StyledRun {
  let text = '';
  let ofLetters: number | undefined;
  let ofAll = 0;
  let at = 0;
  for (const character of word) {
    const style = units[at];
    at += character.length;
    if (style === IN_TAG) continue;
    text += character;
    ofAll |= style;
    if (LETTER_OR_DIGIT.test(character)) ofLetters = (ofLetters ?? 0) | style;
  }
  return { text, style: ofLetters ?? ofAll };
}
