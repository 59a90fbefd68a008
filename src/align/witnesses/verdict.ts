import { agrees, type Difference, type DifferenceKind } from './collate.js';
import { type SignPair, written } from './columns.js';
import { type Conventions, fromOcr, fromText, isUnusual, losesShape } from './conventions.js';
import type { Chances } from './network.js';
import type { CollatedLine } from './usage.js';

/** A judged line has for each difference the final chances, and whether the OCR's side is the one to take. */
export interface JudgedLine extends CollatedLine {
  chances: Chances[];
  takesOcr: boolean[];
  /** These are the chances that the page has the text as written, and with those sides taken. */
  chance: { written: number; adapted: number };
}

/** A word of a verdict lies between blanks that both witnesses have. Offsets count UTF-16 units of its text. */
export interface WordVerdict {
  start: number;
  end: number;
  ocr: string;
  transcription: string;
  /** This is the chance that the word is what the page has, as far as its differences tell. */
  chance: number;
}

export interface Verdict {
  text: string;
  /** This is the chance that the text is what the page has, if it is the line's stretch. */
  chance: number;
  doubt: string;
  words: WordVerdict[];
}

/** Where both witnesses have a letter that the pages mostly write otherwise, they are right with this chance. */
const IF_UNUSUAL = 0.5;

const DOUBTS: Record<DifferenceKind | 'shapes' | 'agreement', string> = {
  letters: 'a word may be spelled otherwise on the page',
  accents: 'an accent differs',
  case: 'a capital letter differs',
  numbers: 'a number differs',
  words: 'the OCR and the text have different words',
  punctuation: 'the punctuation differs',
  quotes: 'a quotation mark differs',
  blanks: 'a blank differs',
  shapes: 'the page has old letter shapes that the text lacks',
  agreement: 'the OCR and the text may have the same error',
};

function doubtOf({ kind, ocr, text }: Difference): string {
  if (kind !== 'words' || (ocr && text)) return DOUBTS[kind];
  return ocr ? 'the text may lack words of the page' : 'the text may have words that the page lacks';
}

/** Rates a line's text as it is written. With `adapts`, it first takes the likelier side of each difference. */
export function verdictOn(line: JudgedLine, conventions: Conventions, adapts: boolean): Verdict {
  const { columns, differences, chances } = line;
  // Each column has what it adds to the text, and the chance that this is right.
  const signs = columns.map(({ text }, at) =>
    adapts ? fromText(columns, at, conventions) : (text?.raw ?? ''),
  );
  const factors = columns.map(() => 1);
  let weakest = { chance: 1, doubt: DOUBTS.agreement };
  const note = (at: number, chance: number, doubt: string) => {
    factors[at] *= chance;
    if (chance < weakest.chance) weakest = { chance, doubt };
  };

  differences.forEach((difference, k) => {
    const { first, end } = difference;
    const run = columns.slice(first, end);
    const takesOcr = adapts && line.takesOcr[k];
    if (takesOcr)
      signs.fill('', first, end)[first] = fromOcr(written(run, 'ocr'), difference.text, conventions);
    note(first, takesOcr ? chances[k].ocr : chances[k].text, doubtOf(difference));
  });

  let chance = adapts ? line.chance.adapted : line.chance.written;
  const { shapesCount, oldShapes } = conventions;
  columns.forEach((column, at) => {
    let shape = 1;
    if (isUnusual(columns, at, conventions)) shape = 1 - (1 - IF_UNUSUAL) * shapesCount;
    else if (adapts && losesShape(column)) shape = Math.max(oldShapes, 1 - oldShapes);
    else if (!adapts && fromText(columns, at, conventions) !== signs[at]) shape = 1 - shapesCount;
    note(at, shape, DOUBTS.shapes);
    chance *= shape;
  });
  if (signs.join('') !== line.pair.text) dropSpareBlanks(signs);
  const { text, words } = wordsOf(columns, signs, factors);
  return { text, chance, doubt: weakest.doubt, words };
}

/** Taking a word from one witness and the next blank from the other may double a blank, or leave one at an end. */
function dropSpareBlanks(signs: string[]): void {
  let last = ' ';
  signs.forEach((sign, at) => {
    if (last.endsWith(' ')) signs[at] = sign.trimStart();
    last = signs[at] || last;
  });
  for (let at = signs.length - 1; at >= 0 && !(signs[at] = signs[at].trimEnd());) at--;
}

function wordsOf(columns: SignPair[], signs: string[], factors: number[]) {
  const words: WordVerdict[] = [];
  let text = '';
  for (let first = 0, end = 1; first < columns.length; first = end++) {
    const standsAlone = (at: number) =>
      agrees(columns[at]) && (columns[at].text!.type === 'blank' || columns[at].text!.isSpaceless);
    while (end < columns.length && !standsAlone(first) && !standsAlone(end)) end++;
    const run = columns.slice(first, end);
    const start = text.length;
    text += signs.slice(first, end).join('');
    if (run.length === 1 && agrees(run[0]) && run[0].text!.type === 'blank') continue;
    const chance = factors.slice(first, end).reduce((product, factor) => product * factor);
    words.push({
      start,
      end: text.length,
      ocr: written(run, 'ocr'),
      transcription: written(run, 'text'),
      chance,
    });
  }
  return { text, words };
}
