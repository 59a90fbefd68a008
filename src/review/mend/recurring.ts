// Finds the disputes that recur in a book, so that a reviewer can settle all places of one at once.
import type { DisputedWord } from '../../formats/types.js';
import { graphemes } from '../../text/graphemes.js';
import type { LinePosition, PageFacts } from '../data.js';
import { asLineText, type LineChoice } from '../decisions/format.js';
import { type DisputedText, openDisputes } from '../decisions/unchecked.js';

/** The merged text has a reading of its own where it was adapted to the page's spelling. */
export const SIDES = ['ocr', 'transcription', 'merged'] as const;
const WORD_CHARACTER = /[\p{L}\p{N}\p{Co}]/u;

export type DisputeSide = (typeof SIDES)[number];
export type SideReadings = Record<DisputeSide, string>;

export interface DisputePlace extends LinePosition {
  dispute: DisputedWord;
}

export interface RecurringDifference {
  readings: SideReadings;
  places: DisputePlace[];
}

/** Groups the book's disputes by their readings, the commonest first. */
export function recurringDifferences(pages: PageFacts[]): RecurringDifference[] {
  const found = new Map<string, RecurringDifference>();
  pages.forEach(({ lines }, page) => {
    lines.forEach(({ disputed }, line) => {
      for (const dispute of disputed?.disputes ?? []) {
        const readings = essenceOf(readingsOf(disputed!.text, dispute));
        const key = JSON.stringify(readings);
        if (!found.has(key)) found.set(key, { readings, places: [] });
        found.get(key)!.places.push({ page, line, dispute });
      }
    });
  });
  return [...found.values()].sort((a, b) => b.places.length - a.places.length);
}

/** Gives the choice that settles some open disputes of a line for one side, on top of an earlier change. */
export function withSide(
  merged: DisputedText,
  earlier: LineChoice | undefined,
  disputes: DisputedWord[],
  side: DisputeSide,
): LineChoice {
  const characters = [...(earlier?.text ?? merged.text)];
  const settled = [...(earlier?.settled ?? [])];
  // The last word is replaced first, so that the offsets of the others hold.
  for (const [dispute, { start, end }] of [...openDisputes(merged, earlier)].reverse()) {
    if (!disputes.includes(dispute)) continue;
    const reading = readingsOf(merged.text, dispute)[side];
    const leavesTwoBlanks =
      !reading && start < end && characters[start - 1] === ' ' && characters[end] === ' ';
    characters.splice(start, end - start + Number(leavesTwoBlanks), ...reading);
    settled.push([dispute.start, dispute.end]);
  }
  const text = asLineText(characters.join(''));
  return text ? { verdict: 'change', text, settled } : { verdict: 'reject' };
}

export function readingsOf(text: string, { start, end, ocr, transcription }: DisputedWord): SideReadings {
  return { ocr, transcription, merged: [...text].slice(start, end).join('') };
}

/**
 * Strips the punctuation that all readings share, so that `Noth,` counts as `Noth`. If only signs differ, the word
 * becomes an ellipsis, so that an added quotation mark is one difference whatever word it stands at.
 */
function essenceOf(readings: SideReadings): SideReadings {
  const all = SIDES.map((side) => graphemes(readings[side].normalize()));
  const strip = (end: 0 | -1, mayGo: (character: string) => boolean, sides: string[][]) => {
    let count = 0;
    const isShared = (character?: string) => character && sides.every((each) => each.at(end) === character);
    // A sign beside a disputed blank stays, since the blank alone would say little.
    const isBesideBlank = (character: string) =>
      !WORD_CHARACTER.test(character) &&
      new Set(sides.map((each) => each.at(end === 0 ? 1 : -2) === ' ')).size > 1;
    for (
      ;
      isShared(sides[0].at(end)) && mayGo(sides[0].at(end)!) && !isBesideBlank(sides[0].at(end)!);
      count++
    ) {
      for (const each of sides) each.splice(end, 1);
    }
    return count;
  };
  for (const end of [0, -1] as const) strip(end, (character) => !WORD_CHARACTER.test(character), all);
  const signs = all.map((each) => [...each]);
  const [before, after] = ([0, -1] as const).map((end) => (strip(end, () => true, signs) ? '…' : ''));
  const differsInSigns = !WORD_CHARACTER.test(signs.flat().join('')) && !(before && after);
  const [ocr, transcription, merged] = differsInSigns
    ? signs.map((each) => before + each.join('') + after)
    : all.map((each) => each.join(''));
  return { ocr, transcription, merged };
}
