import type { Finding } from '../../formats/types.js';
import type { Comparison } from './comparison.js';
import type { OwnGap } from './own-gaps.js';
import { quantile } from '../../base/quantile.js';
import { areUnlike, type Difference, isNumber, lettersOf, spelled, type Word } from './words.js';

/** A single word or number that the OCR lacks is more often the OCR's fault. At a line's edge it often lacks two. */
const LEAST = { letters: 8, words: 2, lettersAtEdge: 14, wordsAtEdge: 3 };
/** Where nothing tells whether the page has room for a text, only a whole sentence counts. */
const SENTENCE_LETTERS = 30;
/** A gap of so many letters next to another is a sign of damage. */
const DAMAGE_LETTERS = 20;
/** OCR misreads digits easily, so it must be this sure of a number that the transcription has otherwise. */
const SURE_NUMBER = 0.9;
/** If the OCR lacks figures at so many places, it has missed the cells of a table. */
const MISSED_CELLS = 3;
/** The OCR is a witness only where this share of the matched lines is well read. For single words it must be better. */
const LEGIBLE_PAGE = { atAll: 0.5, inLines: 0.8 };
/** A line of less similarity may be matched wrongly, so it does not tell where a gap lies on the page. */
const ANCHOR_SCORE = 0.5;
/** Unread lines or free room account for a text if they could hold this share of it. */
const FITS = 0.75;
/** Boxes are inexact by this share of a line. A hole of several lines may hold smaller type, and so more text. */
const HOLE = { tolerance: 0.35, lines: 3, smallType: 1.6 };

const areFigures = (words: Word[]) => words.filter(isNumber).length > words.length / 2;

function isLongEnough(words: Word[], isAtEdge: boolean): boolean {
  const letters = lettersOf(words).length;
  if (letters < LEAST.letters || words.length < LEAST.words) return false;
  return !isAtEdge || letters >= LEAST.lettersAtEdge || words.length >= LEAST.wordsAtEdge;
}

/** Finds the text that the page has no place for, or in whose place the OCR has clearly read something else. */
export function inventedText(comparison: Comparison): [line: number, finding: Finding][] {
  const { lines, gaps, legibility } = comparison;
  if (legibility.share < LEGIBLE_PAGE.atAll) return [];
  const unread = lines.flatMap(({ differences }) => differences.filter(({ ocr }) => ocr.length === 0));
  const lacking = [...unread.map(({ text }) => text), ...gaps.map(({ words }) => words)];
  const missesCells =
    lacking.filter((words) => areFigures(words) && lettersOf(words).length > 2).length >= MISSED_CELLS;
  const isExcused = (words: Word[]) =>
    (missesCells && areFigures(words)) || comparison.isLeftOverIn('ocr', words);

  const found: [number, Finding][] = [];
  lines.forEach(({ id, ocr, text = '', differences }, at) => {
    for (const difference of differences) {
      const isChanged = !missesCells && isChangedNumber(comparison, at, difference);
      if (!isChanged && (!isAddedToLine(comparison, at, difference) || isExcused(difference.text))) continue;
      const finding: Finding = { kind: 'invented', line: id, text: spelled(difference.text, text) };
      if (difference.ocr.length > 0) finding.ocr = spelled(difference.ocr, ocr);
      found.push([at, finding]);
    }
  });
  for (const gap of gaps) {
    if (isInDamagedArea(gap, gaps)) continue;
    if (!isLongEnough(gap.words, true) || isExcused(gap.words) || hasPlace(comparison, gap)) continue;
    const at = gap.last ?? gap.next ?? 0;
    found.push([at, { kind: 'invented', line: lines[at].id, text: gap.text }]);
  }
  return found;
}

/** A model invents at one place. Where text is missing on both sides of a line, the OCR has found only fragments. */
function isInDamagedArea({ last, next }: OwnGap, gaps: Comparison['gaps']): boolean {
  if (last === next) return false;
  const touches = (other: OwnGap) =>
    (last !== undefined && other.next === last) || (next !== undefined && other.last === next);
  return gaps.some((other) => touches(other) && lettersOf(other.words).length >= DAMAGE_LETTERS);
}

function isChangedNumber({ legibility }: Comparison, line: number, { ocr, text }: Difference): boolean {
  if (ocr.length === 0 || ocr.length !== text.length || ![...ocr, ...text].every(isNumber)) return false;
  const hasOtherDigits = lettersOf(ocr).length > 1 && lettersOf(ocr).length === lettersOf(text).length;
  if (!hasOtherDigits) return false;
  const confidences = legibility.confidencesOf(line, ocr);
  return confidences.length > 0 && Math.min(...confidences) >= SURE_NUMBER;
}

function isAddedToLine(comparison: Comparison, line: number, { ocr, text, isAtEdge }: Difference): boolean {
  if (!isLongEnough(text, isAtEdge)) return false;
  const [read, given] = [lettersOf(ocr).length, lettersOf(text).length];
  if (read > given / 3) {
    const { legibility } = comparison;
    return (
      areUnlike(ocr, text) && legibility.share >= LEGIBLE_PAGE.inLines && legibility.isWellRead(line, ocr)
    );
  }
  if (ocr.length > 0 && !isLongEnough(text, true)) return false;
  const { ocr: wholeOcr, text: wholeText = '' } = comparison.lines[line];
  const holds = comparison.room.inside(line);
  if (!wholeOcr || holds === undefined) return wholeOcr !== '' && given >= SENTENCE_LETTERS;
  return holds < wholeText.length - spelled(text, wholeText).length / 2;
}

/** Tells whether the page may have a gap's text in lines that the OCR could not read, or did not find. */
function hasPlace(comparison: Comparison, gap: OwnGap & { words: Word[] }): boolean {
  const { lines, room } = comparison;
  const { last, next } = gap;
  const needed = FITS * gap.text.length;
  if (unreadBeside(comparison, gap) >= needed) return true;
  if ([last, next].some((at) => at !== undefined && lines[at].score < ANCHOR_SCORE)) return true;
  const freeBeside = (line: number | undefined, step: 1 | -1) =>
    line === undefined ? undefined : room.linesBeside(line, step, (at) => comparison.isUnread(at));
  const known = [freeBeside(last, 1), freeBeside(next, -1)].filter((free): free is number =>
    Number.isFinite(free),
  );
  const isHeading = gap.text.length < room.fullLine && !/\p{Terminal_Punctuation}/u.test(gap.text);
  if (known.length < 2 && (isHeading || lettersOf(gap.words).length < SENTENCE_LETTERS)) return true;
  const isInParagraph = last !== undefined && next !== undefined && gap.from[0] === gap.to[0];
  const isBetween = known.length === 2 && room.areInOneColumn(last!, next!);
  const free =
    (isBetween ? Math.min(...known) : Math.max(0, ...known)) -
    (isInParagraph ? 0 : paragraphSpacing(comparison));
  // Inside a paragraph, a short line is one of which the OCR has lost a part.
  const slack = isInParagraph
    ? [last, next].map((at) => Math.max(0, room.fullLine - lines[at].text!.length))
    : [0];
  const freeLines = Math.max(0, Math.floor(free + HOLE.tolerance));
  const neighbours = [last, next].map((at) => (at === undefined ? 0 : lines[at].text!.length));
  const capacity =
    freeLines * Math.max(room.fullLine, ...neighbours) * (freeLines >= HOLE.lines ? HOLE.smallType : 1);
  return capacity + Math.max(...slack) >= needed;
}

/** Counts the characters that the unread lines next to a gap could hold. Those beside the text are the page's edge. */
function unreadBeside(comparison: Comparison, { last, next }: OwnGap): number {
  const { lines, room } = comparison;
  const beside = new Set<number>();
  for (let at = last === undefined ? 0 : last + 1; at < lines.length && !lines[at].text; at++) beside.add(at);
  for (let at = (next ?? lines.length) - 1; at >= 0 && !lines[at].text; at--) beside.add(at);
  const capacityOf = (at: number) =>
    Math.max(lines[at].ocr.length, room.inside(at) ?? (lines[at].ocr ? 0 : Infinity));
  return [...beside].reduce(
    (sum, at) => sum + (comparison.isUnread(at) && !room.isBesideText(at) ? capacityOf(at) : 0),
    0,
  );
}

/** The space that a page leaves after each paragraph is no room for text. It counts in lines, and as one at most. */
function paragraphSpacing({ lines, room }: Comparison): number {
  const spaces = lines.flatMap(({ endsItem }, at) => (endsItem ? (room.linesBeside(at, 1) ?? 0) : []));
  return Math.min(1, quantile(spaces.filter(Number.isFinite), 0.5) ?? 0);
}
