import { isHyphen } from '../../text/letters.js';
import { columnsOf, type SignPair } from './columns.js';
import { isWordSign, mayBeLongS, type Sign } from './signs.js';

/** Each witness has a reliability of its own for each kind of difference. */
export const KINDS = [
  'letters',
  'accents',
  'case',
  'numbers',
  'words',
  'punctuation',
  'quotes',
  'blanks',
] as const;
export type DifferenceKind = (typeof KINDS)[number];

export type Witness = keyof SignPair;

/** A column range goes from `first` up to but not including `end`. */
export interface ColumnRange {
  first: number;
  end: number;
}

/** A collated word has the letters and digits of each witness between two places where both part their words. */
export interface CollatedWord extends ColumnRange, Record<Witness, string> {}

/** A difference is a stretch that is settled as a whole, for one witness or the other. */
export interface Difference extends ColumnRange, Record<Witness, string> {
  kind: DifferenceKind;
  /** A difference between words counts with the word before it. */
  word: CollatedWord;
}

/** A collation sets an OCR line beside its text. Readings are compared in their usual shapes, so `ſ` agrees with `s`. */
export interface Collation {
  columns: SignPair[];
  words: CollatedWord[];
  differences: Difference[];
}

/** Two words are different words from this many unrelated letters on, if these are also half of their letters. */
const LEAST_FOR_OTHER_WORD = 3;

export const agrees = ({ ocr, text }: SignPair): boolean => ocr?.usual === text?.usual;
const inWord = ({ ocr, text }: SignPair): boolean => isWordSign(ocr) || isWordSign(text);
/** Transcribers write the double hyphen of black letter as `=` or as `-`. */
const areHyphens = ({ ocr, text }: SignPair, before?: SignPair): boolean =>
  isHyphen(ocr?.raw) && isHyphen(text?.raw) && before?.text?.type === 'letter';

export function readingOf(columns: SignPair[], { first, end }: ColumnRange, side: Witness): string {
  let reading = '';
  for (let at = first; at < end; at++) reading += columns[at][side]?.usual ?? '';
  return reading;
}

export function collate(ocr: string, text: string): Collation {
  const columns = columnsOf(ocr, text);
  const words = wordsIn(columns);
  const differs = columns.map((column, at) => !agrees(column) && !areHyphens(column, columns[at - 1]));
  // The aligner has decided on the final hyphen, as it knows the next line.
  const last = columns.findLastIndex((column) => column.text);
  if (isHyphen(columns[last]?.text!.raw) && columns[last - 1]?.text?.type === 'letter') differs[last] = false;
  const wholes = wholeDifferences(columns, words);

  const differences: Difference[] = [];
  for (let first = 0, end = 1, word = 0; first < columns.length; first = end++) {
    const whole = wholes.get(first);
    if (!whole && !differs[first]) continue;
    if (whole) end = whole.end;
    else while (differs[end] && !wholes.has(end) && goTogether(columns[end - 1], columns[end])) end++;
    while (word + 1 < words.length && words[word + 1].first <= first) word++;
    const range = { first, end };
    const [ocr, text] = [readingOf(columns, range, 'ocr'), readingOf(columns, range, 'text')];
    // A ligature is one sign on one side, and two on the other.
    if (ocr === text) continue;
    const kind = whole?.kind ?? kindOf(columns.slice(first, end));
    differences.push({ first, end, ocr, text, kind, word: words[word] ?? { first, end, ocr: '', text: '' } });
  }
  return { columns, words, differences };
}

/** In a script without blanks, each sign on which both agree is a word. */
function wordsIn(columns: SignPair[]): CollatedWord[] {
  const words: CollatedWord[] = [];
  let word: CollatedWord | undefined;
  columns.forEach((column, at) => {
    const { ocr, text } = column;
    const standsAlone = text?.isSpaceless && agrees(column);
    if (standsAlone || (ocr && text && !inWord(column))) word = undefined;
    if (!inWord(column)) return;
    if (!word) words.push((word = { first: at, end: at, ocr: '', text: '' }));
    word.end = at + 1;
    if (ocr && ocr.type !== 'blank') word.ocr += ocr.usual;
    if (text && text.type !== 'blank') word.text += text.usual;
    if (standsAlone) word = undefined;
  });
  return words;
}

/** Finds, by their first column, the stretches that must not be settled letter by letter. */
function wholeDifferences(columns: SignPair[], words: CollatedWord[]) {
  const wholes = new Map<number, { end: number; kind: DifferenceKind }>();
  const taken = new Uint8Array(columns.length);
  // Words that only one witness has take their blanks and punctuation with them.
  for (let first = 0, end = 1; first < columns.length; first = end++) {
    if (columns[first].ocr && columns[first].text) continue;
    const side = columns[first].ocr ? 'ocr' : 'text';
    while (end < columns.length && !columns[end][side === 'ocr' ? 'text' : 'ocr']) end++;
    const run = columns.slice(first, end);
    const hasBlank = run.some((column) => column[side]!.type === 'blank');
    if (!run.some(inWord) || !(hasBlank || (run.length > 1 && run[0][side]!.isSpaceless))) continue;
    wholes.set(first, { end, kind: 'words' });
    taken.fill(1, first, end);
  }
  for (const word of words) {
    if (word.ocr === word.text) continue;
    let { first, end } = word;
    while (first < end && (taken[first] || agrees(columns[first]))) first++;
    while (first < end && (taken[end - 1] || agrees(columns[end - 1]))) end--;
    if (first === end || taken.subarray(first, end).includes(1)) continue;
    const run = columns.slice(first, end);
    const unrelated = run.filter(
      ({ ocr, text }) => !ocr || !text || (ocr.family !== text.family && !mayBeLongS(ocr, text)),
    );
    // A sign may stand for letters anywhere in its word, and half an abbreviation must not be expanded.
    const isAbbreviated =
      run.some(({ ocr, text }) => ocr?.abbreviates && !text?.abbreviates) && run.some(({ ocr }) => !ocr);
    if (isAbbreviated) wholes.set(first, { end, kind: 'letters' });
    else if (unrelated.length >= Math.max(LEAST_FOR_OTHER_WORD, (word.end - word.first) / 2))
      wholes.set(first, { end, kind: /^\p{N}+$/u.test(word.text) ? 'numbers' : 'words' });
  }
  return wholes;
}

function classOf(column: SignPair): DifferenceKind | 'long s' {
  const { ocr, text } = column;
  if (ocr && text && mayBeLongS(ocr, text)) return 'long s';
  if (isWordSign(text) || (!text && isWordSign(ocr))) return 'letters';
  const sign = text ?? ocr!;
  if (sign.isQuote) return 'quotes';
  return sign.type === 'blank' && !(ocr && text) ? 'blanks' : 'punctuation';
}

const goTogether = (one: SignPair, next: SignPair): boolean => classOf(one) === classOf(next);

function kindOf(run: SignPair[]): DifferenceKind {
  const kind = classOf(run[0]);
  if (kind !== 'letters') return kind === 'long s' ? 'letters' : kind;
  const all = (test: (ocr: Sign, text: Sign) => boolean) =>
    run.every(({ ocr, text }) => ocr && text && test(ocr, text));
  if (run.some(({ ocr, text }) => (text ?? ocr!).type === 'digit')) return 'numbers';
  if (all((ocr, text) => ocr.small === text.small)) return 'case';
  return all((ocr, text) => ocr.bare === text.bare) ? 'accents' : 'letters';
}
