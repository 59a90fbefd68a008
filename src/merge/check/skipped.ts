import type { Finding } from '../../formats/types.js';
import type { Comparison } from './comparison.js';
import { areUnlike, lettersOf, spelled } from './words.js';

/** Fewer letters are mostly a page number, a catchword, a label in a picture, or a speck. */
const LEAST_LETTERS = { line: 8, partOfLine: 14, replaced: 30 };
/** A running head or foot has few lines. Each is short, or stands so many lines from the next line or from the text. */
const RUNNING_HEAD = { lines: 4, length: 0.7, fromNext: 0.8, fromText: 2.5 };
/** Beside the text, lines up to this share of a full line are mostly the edge of the facing page. */
const FACING_PAGE = 0.4;

/** Finds the well-read lines, and long parts of lines, that the transcription lacks. */
export function skippedText(comparison: Comparison): [line: number, finding: Finding][] {
  const { lines, legibility } = comparison;
  const found = lines.flatMap(({ id, ocr, text, differences }, at) =>
    differences.flatMap((difference): [number, Finding][] => {
      const [read, given] = [lettersOf(difference.ocr).length, lettersOf(difference.text).length];
      const isReplaced = read >= LEAST_LETTERS.replaced && areUnlike(difference.ocr, difference.text);
      if (!isReplaced && read - given < LEAST_LETTERS[text ? 'partOfLine' : 'line']) return [];
      if (!legibility.isWellRead(at, difference.ocr) || comparison.isLeftOverIn('text', difference.ocr))
        return [];
      return [[at, { kind: 'skipped', line: id, text: text ? spelled(difference.ocr, ocr) : ocr }]];
    }),
  );
  const heads = runningHeads(
    comparison,
    found.map(([at]) => at),
  );
  const isOfFacingPage = (at: number) =>
    lines[at].ocr.length < FACING_PAGE * comparison.room.fullLine && comparison.room.isBesideText(at);
  return found.filter(([at]) => !heads.has(at) && !isOfFacingPage(at));
}

/** Most models are told to leave out running heads, and most editions do. */
function runningHeads(comparison: Comparison, candidates: number[]): Set<number> {
  if (candidates.length === 0) return new Set();
  const { lines, room } = comparison;
  const [first, last] = [lines.findIndex(({ text }) => text), lines.findLastIndex(({ text }) => text)];
  const marginOf = (at: number) =>
    room.marginOf(at) ?? (first < 0 ? 0 : Number(at > last) - Number(at < first));
  const heads = ([-1, 1] as const).flatMap((side) => {
    const inMargin = candidates.filter((at) => marginOf(at) === side);
    const inward = side > 0 ? -1 : 1;
    const isHead = (at: number) =>
      lines[at].ocr.length < RUNNING_HEAD.length * room.fullLine ||
      (room.linesBeside(at, inward) ?? 0) >= RUNNING_HEAD.fromNext ||
      (room.linesBeside(at, inward, (other) => !lines[other].text) ?? 0) >=
        RUNNING_HEAD.fromText + inMargin.length - 1;
    return inMargin.length <= RUNNING_HEAD.lines && inMargin.every(isHead) ? inMargin : [];
  });
  return new Set(heads);
}
