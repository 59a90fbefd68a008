import { type SignPair, columnsOf } from './columns.js';

export interface TextRange {
  start: number;
  end: number;
}

/** An edition may use these as marks. Whether it does is learned. */
const CANDIDATE = new RegExp(
  [
    // [12], [fol. 3v], |34|
    /\[[^[\]]{1,24}\]|\{[^{}]{1,24}\}|<[^<>]{1,24}>|⟨[^⟨⟩]{1,24}⟩|\|[^|\s]{1,8}\|/u,
    // (12), (p. 3), (a)
    /\((?:[^()\p{N}]{0,6}\p{N}[^()]{0,8}|[\p{L}*†])\)/u,
    // 12, 1:2, § 3., 17b, and a number on a word
    /(?<!\S)(?:§ ?)?\p{N}+(?:[:.,]\p{N}+)*(?:[a-z](?!\p{L}))?[.)]?|\p{N}+/u,
    // A language model starts the entries of a list with a bullet. A real dash may be the page's.
    /^[-•](?= )/u,
    /[*†‡¶§|‖/#°^※⁂\p{So}]+/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** A shape is the edition's if the OCR lacks it in this share of its places, and plainly so often enough. */
const LEAST = { share: 0.75, times: 3, plainShare: 0.4 };

interface Candidate extends TextRange {
  shape: string;
  /** The OCR has nothing like it at its place. */
  isLacking: boolean;
  /** The OCR has so many signs there for each sign of the mark. They may be the mark misread. */
  covered: number;
  /** The mark is so small, and the OCR beside it so poor, that it may just have been overlooked. */
  mayBeOverlooked: boolean;
}

/** `[12]` and `[3]` have one shape, and so have `1:2` and `10:14`. */
const shapeOf = (mark: string) =>
  mark
    .replace(/\p{Nd}+/gu, '0')
    .replace(/\p{No}+/gu, '⁰')
    .replace(/\p{L}[\p{L}\p{M} ]*/gu, 'a')
    .replace(/(.)\1+/gu, '$1');

export function markShapesOf(pairs: readonly { ocr: string; text: string }[]): string[] {
  const counts = new Map<string, { all: number; lacking: number; plainly: number }>();
  const candidates = pairs.flatMap(({ ocr, text }) => candidatesIn(text, ocr));
  for (const { shape, isLacking, covered, mayBeOverlooked } of candidates) {
    const count = counts.get(shape) ?? { all: 0, lacking: 0, plainly: 0 };
    counts.set(shape, count);
    count.all++;
    if (!isLacking || covered >= 0.5) continue;
    count.lacking++;
    if (!mayBeOverlooked) count.plainly++;
  }
  const marks = [...counts].filter(
    ([, { all, lacking, plainly }]) =>
      lacking >= LEAST.share * all && plainly >= Math.max(LEAST.times, LEAST.plainShare * all),
  );
  return marks.map(([shape]) => shape);
}

/** Finds the marks of these shapes that the OCR lacks, in order, each with the blank that it would leave over. */
export function findMarks(text: string, ocr: string, shapes: string[]): TextRange[] {
  const marks: TextRange[] = [];
  for (const candidate of shapes.length > 0 ? candidatesIn(text, ocr) : []) {
    const isOwnNumber = candidate.covered >= 1 && /^0\W?$/.test(candidate.shape);
    if (!shapes.includes(candidate.shape) || !candidate.isLacking || isOwnNumber) continue;
    const last = marks.at(-1);
    if (last && text.slice(last.end, candidate.start).trim() === '') last.end = candidate.end;
    else marks.push({ start: candidate.start, end: candidate.end });
  }
  return marks.map(({ start, end }) => {
    if (/\s/.test(text[start - 1] ?? '') && !/[\p{L}\p{N}\p{Ps}\p{Pi}]/u.test(text[end] ?? ''))
      return { start: start - 1, end };
    return { start, end: start === 0 && /\s/.test(text[end] ?? '') ? end + 1 : end };
  });
}

export function withoutMarks(text: string, marks: TextRange[]): string {
  return [...marks, { start: text.length }]
    .map(({ start }, at) => text.slice(marks[at - 1]?.end ?? 0, start))
    .join('');
}

const isRead = ({ ocr, text }: SignPair) => ocr?.family === text!.family;

function candidatesIn(text: string, ocr: string): Candidate[] {
  const found = [...text.matchAll(CANDIDATE)];
  if (found.length === 0) return [];
  const all = columnsOf(ocr, text);
  // Each offset in the text has the number of its column here.
  const columnAt: number[] = [];
  all.forEach(({ text }, at) => {
    for (let units = text?.raw.length ?? 0; units > 0; units--) columnAt.push(at);
  });
  const columnsIn = (start: number, end: number) =>
    columnAt.slice(Math.max(0, start), end).map((at) => all[at]);
  return found.map(({ 0: mark, index: start }) => {
    const end = start + mark.length;
    const own = columnsIn(start, end).filter(({ text }) => text!.type !== 'blank');
    const place = all.slice((columnAt[start - 1] ?? -1) + 1, columnAt[end]);
    const touchesWord = columnsIn(start - 1, end + 1).some(({ text }) => text!.type === 'letter');
    const isAmidMisreadings = ![...columnsIn(start - 2, start), ...columnsIn(end, end + 2)].every(isRead);
    return {
      start,
      end,
      shape: shapeOf(mark),
      isLacking: own.filter(isRead).length < own.length / 2,
      covered: place.filter(({ ocr }) => ocr && ocr.type !== 'blank').length / own.length,
      mayBeOverlooked: /^\P{N}$/u.test(mark) && touchesWord && isAmidMisreadings,
    };
  });
}
