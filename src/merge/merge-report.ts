import type { Match } from '../align/types.js';
import type { Line } from '../formats/types.js';
import type { Transcription } from './transcription.js';

/** OCR drops some letters, but a GT line that is this much longer than any OCR line is several lines. */
const OVERLONG_FACTOR = 1.5;

/** Plain data about one merge. */
export interface MergeReport {
  /** The side without lines, if any. Nothing was merged then, and the lists are empty. */
  emptySide?: 'OCR' | 'GT';
  lines: number;
  matchedLines: number;
  /** Of the matched lines' similarities. */
  scoreSum: number;
  /** The ids of OCR lines that got no text. */
  unmatchedIds: string[];
  /** The ids of GT lines of which nothing was inserted. Empty for the text of a whole document. */
  unusedIds: string[];
  /** Most of the GT stands in items far longer than the OCR lines, so it needs splits. */
  gtIsRunningText: boolean;
}

export function reportMerge(
  lines: Line[],
  matches: Match[],
  { ids, texts, book }: Transcription,
): MergeReport {
  const emptySide = lines.length === 0 ? 'OCR' : texts.length === 0 ? 'GT' : undefined;
  const matched = matches.filter(({ pieces }) => pieces.length > 0);
  const used = new Set(matched.flatMap(({ pieces }) => pieces.map(({ index }) => index)));
  return {
    emptySide,
    lines: lines.length,
    matchedLines: matched.length,
    scoreSum: matched.reduce((sum, { score }) => sum + score, 0),
    unmatchedIds: emptySide
      ? []
      : lines.filter((_, at) => matches[at].pieces.length === 0).map(({ id }) => id),
    unusedIds: emptySide || book ? [] : ids.filter((_, at) => !used.has(at)),
    gtIsRunningText: !emptySide && !book && isRunningText(texts, lines),
  };
}

function isRunningText(texts: string[], lines: Line[]): boolean {
  const longest = lines.reduce((most, { text }) => Math.max(most, text.length), 0);
  const isOverlong = (text: string) => text.length > OVERLONG_FACTOR * longest;
  return longest > 0 && texts.reduce((lead, text) => lead + (isOverlong(text) ? 1 : -1) * text.length, 0) > 0;
}
