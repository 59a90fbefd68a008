import { type SignPair, columnsOf, written } from './columns.js';
import { type DifferenceKind, kindOf, MISREADINGS } from './kinds.js';
import { isWordSign } from './signs.js';

/** A bit of a line in both readings: a sign, an abbreviation, or whole words. */
export interface Segment {
  ocr: string;
  text: string;
  /** Lacking where the two agree. */
  kind?: DifferenceKind;
  /** The word that it is part of. Blanks and punctuation go with the word before them. */
  word: Word;
  /** What the OCR has beside it, a blank at the line's ends. */
  before: string;
  after: string;
  /** It stands before or after all words that the two share, where a cut may have gone wrong. */
  atEdge: boolean;
}

interface Word {
  ocr: string;
  text: string;
  misreadings: number;
}

type Part = Pick<Segment, 'ocr' | 'text' | 'kind'>;

/** Two words are different words from this many unrelated letters on, if these are also half of the letters. */
const LEAST_FOR_OTHER_WORD = 3;
/** What no real word has: a symbol, a capital after a small letter, a digit beside a letter. */
const GARBLED = /\p{S}|\p{Ll}\p{Lu}|\p{L}\p{N}|\p{N}\p{L}/u;

/** Cuts a pair into pieces that agree, or differ in one way. */
export function piecesOf(ocr: string, text: string): Segment[] {
  const columns = columnsOf(ocr, text);
  const parts = columns.map((column, at) => ({
    ocr: column.ocr?.raw ?? '',
    text: column.text?.raw ?? '',
    kind: kindOf(column, columns[at - 1], columns[at + 1]),
  }));
  const isShared = ({ ocr, text }: SignPair) => ocr && text && inWord({ ocr, text });
  const [firstShared, lastShared] = [columns.findIndex(isShared), columns.findLastIndex(isShared)];
  const pieces: Segment[] = [];
  let word: Word = { ocr: '', text: '', misreadings: 0 };
  let before = ' ';
  for (const [start, end] of runsOf(columns)) {
    const run = columns.slice(start, end);
    let own: Part[] = parts.slice(start, end);
    if (run.some(inWord)) {
      if (own.some(({ kind }) => kind)) own = partsOfWord(run, own);
      const misreadings = own.filter(({ kind }) => MISREADINGS.has(kind)).length;
      word = { ocr: written(run, 'ocr'), text: written(run, 'text'), misreadings };
    }
    const atEdge = end <= firstShared || start > lastShared;
    for (const { ocr, text, kind } of own) {
      pieces.push({ ocr, text, kind, word, before, after: ' ', atEdge });
      before = ocr || before;
    }
  }
  for (let at = pieces.length - 1; at > 0; at--) pieces[at - 1].after = pieces[at].ocr || pieces[at].after;
  return pieces;
}

const inWord = ({ ocr, text }: SignPair) => isWordSign(ocr) || isWordSign(text);

/** The range of each word and of each sign between words. Words of only one side take their blanks with them. */
function runsOf(columns: SignPair[]): [number, number][] {
  const runs: [number, number][] = [];
  let lastSide: string | undefined;
  for (let start = 0, end = 1; start < columns.length; start = end++) {
    while (end < columns.length && inWord(columns[start]) && inWord(columns[end])) end++;
    const run = columns.slice(start, end);
    const side = (['ocr', 'text'] as const).find((side) => run.every((column) => !column[side]));
    if (side && side === lastSide) runs[runs.length - 1][1] = end;
    else runs.push([start, end]);
    lastSide = side;
  }
  return runs;
}

function partsOfWord(columns: SignPair[], parts: Part[]): Part[] {
  const wording = (kind: DifferenceKind) => [
    joined(columns, GARBLED.test(written(columns, 'ocr')) ? 'speck' : kind),
  ];
  if (columns.every(({ ocr }) => !ocr)) return wording('missingWord');
  if (columns.every(({ text }) => !text)) return wording('extraWord');
  const shortened = columns.map(
    ({ ocr, text }, at) => (ocr?.abbreviates && !text?.abbreviates) || mayBeTilde(columns, at),
  );
  if (shortened.includes(true) && columns.some(({ ocr }) => !ocr)) {
    // A sign may stand for letters anywhere in its word. They all make one piece with it, lest half be expanded.
    const belongs = columns.map(({ ocr }, at) => shortened[at] || !ocr);
    const [start, end] = [belongs.indexOf(true), belongs.lastIndexOf(true) + 1];
    return [...parts.slice(0, start), joined(columns.slice(start, end), 'abbreviation'), ...parts.slice(end)];
  }
  const unrelated = columns.filter(
    ({ ocr, text }, at) => ocr?.family !== text?.family && parts[at].kind !== 'longS',
  );
  return unrelated.length < Math.max(LEAST_FOR_OTHER_WORD, columns.length / 2) ? parts : wording('otherWord');
}

/** An OCR that knows no tilde reads another accent: `ô` for the `õ` that stands for `on`. */
function mayBeTilde(columns: SignPair[], at: number): boolean {
  const [{ ocr, text }, next] = [columns[at], columns[at + 1]];
  const hasExtraAccent = ocr?.bare === text?.small && ocr?.small !== text?.small;
  return hasExtraAccent && !next?.ocr && /^[mn]$/.test(next?.text?.small ?? '');
}

function joined(columns: SignPair[], kind: DifferenceKind): Part {
  return { ocr: written(columns, 'ocr'), text: written(columns, 'text'), kind };
}
