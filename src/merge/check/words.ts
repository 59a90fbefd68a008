// The check compares words by their letters and digits alone, since models and OCR differ in all else.
import { symbolsOf } from '../../align/splits/fold/symbols.js';
import { Edit, editScript } from '../../text/edit-script.js';
import { SPACELESS_SCRIPT } from '../../text/letters.js';
import { similarity } from '../../text/similarity.js';

/** Offsets count UTF-16 units of the text that the word is in. */
export interface Word {
  start: number;
  end: number;
  letters: string;
}

/** A Difference is a place in a line where whole words of one side, or of both, lack a counterpart. */
export interface Difference {
  ocr: Word[];
  text: Word[];
  isAtEdge: boolean;
}

/** Any two texts share shorter runs of letters by chance. */
const SHARED_RUN = 3;
/** A word has a counterpart if the other side has this share of its letters. A number must have all its digits. */
const SHARED_SHARE = 0.4;
/** Words of this similarity are one text, misread by one side. */
const MISREAD = 0.35;
const WORD = new RegExp(`${SPACELESS_SCRIPT.source}\\p{M}*|(?:(?!${SPACELESS_SCRIPT.source})\\S)+`, 'gu');

const folded = new Map<string, string>();

function fold(character: string): string {
  if (!folded.has(character)) {
    const symbols = Array.from(character.normalize('NFKC'), symbolsOf).join('');
    folded.set(character, symbols.replace(/[^\p{L}\p{N}\p{Cs}]/gu, ''));
  }
  return folded.get(character)!;
}

/** In a script without blanks, each character counts as a word. */
export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (const { 0: word, index: start } of text.matchAll(WORD)) {
    let letters = '';
    for (const character of word) letters += fold(character);
    if (letters) words.push({ start, end: start + word.length, letters });
  }
  return words;
}

export const lettersOf = (words: Word[]): string => words.map(({ letters }) => letters).join('');
export const isNumber = ({ letters }: Word): boolean => /^\p{N}+$/u.test(letters);
export const areUnlike = (a: Word[], b: Word[]): boolean => similarity(lettersOf(a), lettersOf(b)) < MISREAD;
export const spelled = (words: Word[], text: string): string =>
  words.length > 0 ? text.slice(words[0].start, words.at(-1)!.end) : '';

/** Lists where the words of a line's OCR and those of its text are not the same words misread. */
export function differencesIn(ocr: Word[], text: Word[]): Difference[] {
  const [read, given] = [lettersOf(ocr), lettersOf(text)];
  if (read === given) return [];
  const codes = (letters: string) => letters.split('').map((letter) => letter.charCodeAt(0));
  const script = editScript(codes(read), codes(given));
  const isShared = sharedSteps(script);
  const strays = [
    ...strayWords(ocr, 'ocr', script, isShared),
    ...strayWords(text, 'text', script, isShared),
  ].sort((a, b) => a.first - b.first);

  const differences: Difference[] = [];
  let reached = -Infinity;
  for (const { side, word, first, end } of strays) {
    // A short word that both sides have, such as "of", does not part a difference in two.
    if (first > reached + SHARED_RUN) differences.push({ ocr: [], text: [], isAtEdge: first < SHARED_RUN });
    const difference = differences.at(-1)!;
    difference[side].push(word);
    difference.isAtEdge ||= end > script.length - SHARED_RUN;
    reached = Math.max(reached, end);
  }
  return differences;
}

/** Marks the steps that keep a letter within a long enough run of such steps. */
function sharedSteps(script: Uint8Array): Uint8Array {
  const isShared = new Uint8Array(script.length);
  for (let start = 0, end = 0; start < script.length; start = ++end) {
    while (script[end] === Edit.keep) end++;
    if (end - start >= SHARED_RUN) isShared.fill(1, start, end);
  }
  return isShared;
}

/** Gives the words of one side that lack a counterpart, each with its range of steps in the script. */
function strayWords(words: Word[], side: 'ocr' | 'text', script: Uint8Array, isShared: Uint8Array) {
  const passed = side === 'ocr' ? Edit.insert : Edit.delete;
  let step = 0;
  return words.flatMap((word) => {
    while (script[step] === passed) step++;
    const first = step;
    const count = { letters: 0, kept: 0, shared: 0 };
    for (; count.letters < word.letters.length; step++) {
      if (script[step] === passed) continue;
      count.letters++;
      count.kept += Number(script[step] === Edit.keep);
      count.shared += isShared[step];
    }
    const isCompact = step - first <= 1.5 * count.letters;
    const hasCounterpart = isNumber(word)
      ? count.kept === count.letters && isCompact
      : count.shared >= SHARED_SHARE * count.letters || (isCompact && 2 * count.kept > count.letters);
    return hasCounterpart ? [] : { side, word, first, end: step };
  });
}

/** Holds runs of letters, to tell how much of another text occurs among them in any order. */
export class LetterRuns {
  private readonly runs = new Set<string>();

  constructor(
    texts: string[],
    private readonly length: number,
  ) {
    for (const text of texts)
      for (let at = 0; at + length <= text.length; at++) this.runs.add(text.slice(at, at + length));
  }

  /** Gives the share of the letters that lie in a known run. */
  coverageOf(letters: string): number {
    let [covered, reached] = [0, 0];
    for (let at = 0; at + this.length <= letters.length; at++) {
      if (!this.runs.has(letters.slice(at, at + this.length))) continue;
      covered += at + this.length - Math.max(at, reached);
      reached = at + this.length;
    }
    return covered / Math.max(1, letters.length);
  }
}
