// This file alone decides whether a page is merged by whole lines or with splits.
import type { MergeSettings } from './options.js';

/** OCR drops some letters, but a GT line that is this much longer than any OCR line is several lines. */
const OVERLONG_FACTOR = 1.5;
/** A transcription is running text if this share of it stands in such lines. */
const RUNNING_SHARE = 0.2;
/** A text for one page is that of a whole work if it is this many times as long as the page, and this long. */
const WHOLE_WORK = { times: 4, characters: 2000 };
/** A line without OCR may hold so many characters. */
const UNREAD_LENGTH = 80;

export type LineTexts = readonly { text: string }[];
/** This is as much of a transcription as the decision needs. */
type Items = { texts: string[]; isBook?: boolean };

/** Tells whether every page is split, whatever it holds. */
export function alwaysSplits({ allowSplits, spelling = 'same' }: MergeSettings, text?: Items): boolean {
  return Boolean(allowSplits || text?.isBook) || spelling !== 'same';
}

export function isSplit(lines: LineTexts, transcription: Items, settings: MergeSettings): boolean {
  if (alwaysSplits(settings, transcription)) return true;
  const isMostlyUnread = lines.filter(({ text }) => !text).length > lines.length / 2;
  return Boolean(settings.splitsIfNeeded) && (isMostlyUnread || isRunningText(lines, transcription));
}

export function isRunningText(lines: LineTexts, { texts }: Items): boolean {
  const longest = lines.reduce((most, { text }) => Math.max(most, text.length), 0);
  const overlong = texts.filter((text) => text.length > OVERLONG_FACTOR * longest);
  return longest > 0 && lengthOf(overlong) > RUNNING_SHARE * lengthOf(texts);
}

export function isWholeWork(lines: LineTexts, { texts, isBook }: Items): boolean {
  if (isBook) return true;
  const page = lines.reduce((sum, { text }) => sum + (text.length || UNREAD_LENGTH), 0);
  return lengthOf(texts) > Math.max(WHOLE_WORK.times * page, WHOLE_WORK.characters);
}

const lengthOf = (texts: string[]): number => texts.reduce((sum, { length }) => sum + length, 0);
