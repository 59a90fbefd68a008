import type { Candidate } from '../align/run/candidate.js';
import type { WitnessSummary } from '../align/witnesses/summary.js';
import type { Finding, Line } from '../formats/types.js';
import { isRunningText, isWholeWork } from './splitting.js';
import type { Transcription } from './transcription.js';

/** A report tells how the merge of one page went. It is plain data. */
export interface MergeReport {
  /** If a side has no lines, nothing was merged, and the lists are empty. */
  emptySide?: 'OCR' | 'GT';
  lines: number;
  matchedLines: number;
  /** This is the sum of the matched lines' similarities. */
  scoreSum: number;
  /** These OCR lines got no text. */
  unmatchedIds: string[];
  /** Nothing of these GT lines was inserted. The list is empty for the text of a whole document. */
  unusedIds: string[];
  /** The findings are in the order of the lines. */
  findings: Finding[];
  /** Of the lines without text, some have no OCR either, and some had a match below the cutoff. */
  unreadLines: number;
  cutOffLines: number;
  /** So many matches, cut off or not, are probably not what the page has, in a run that draws a warning. */
  differingLines: number;
  /** A page that is split has what its run has estimated of the OCR and the transcription. */
  witnesses?: WitnessSummary;
  /** So many lines got text and lost their word boxes. */
  linesWithoutWords: number;
  isSplit: boolean;
  /** Much of the GT stands in items far longer than the OCR lines, so it needs splits. */
  gtIsRunningText: boolean;
  /** The beginnings of both texts serve to tell why they do not match. */
  samples: { ocr: string; gt: string };
}

interface Merge {
  lines: Line[];
  /** Each line has its OCR in `texts`, and its match before and after the cutoff in `found` and `kept`. */
  texts: { text: string }[];
  found: (Candidate | undefined)[];
  kept: (Candidate | undefined)[];
  findings: Finding[];
  isSplit: boolean;
  transcription: Transcription;
  witnesses?: WitnessSummary;
}

const SAMPLE = { lines: 20, characters: 400 };

export function reportMerge({
  lines,
  texts,
  found,
  kept,
  findings,
  isSplit,
  transcription,
  witnesses,
}: Merge): MergeReport {
  const hasText = transcription.texts.length > 0 || transcription.found;
  const emptySide = lines.length === 0 ? 'OCR' : hasText ? undefined : 'GT';
  const matched = kept.filter((candidate) => candidate !== undefined);
  const used = new Set(matched.flatMap(({ match }) => match.pieces.map(({ index }) => index)));
  const isWhole = isSplit && isWholeWork(texts, transcription);
  const sampleOf = (list: string[]) =>
    list
      .slice(0, SAMPLE.lines)
      .map((text) => text.slice(0, SAMPLE.characters))
      .join(' ');
  return {
    emptySide,
    lines: lines.length,
    matchedLines: matched.length,
    scoreSum: matched.reduce((sum, { match }) => sum + match.score, 0),
    unmatchedIds: emptySide ? [] : lines.filter((_, at) => !kept[at]).map(({ id }) => id),
    unusedIds: emptySide || isWhole ? [] : transcription.ids.filter((_, at) => !used.has(at)),
    findings,
    unreadLines: texts.filter(({ text }, at) => !text && !found[at]).length,
    cutOffLines: found.filter((candidate, at) => candidate && !kept[at]).length,
    differingLines: found.filter((candidate) => candidate?.spellingDiffers).length,
    witnesses,
    linesWithoutWords: 0,
    isSplit,
    gtIsRunningText: !emptySide && !isWhole && isRunningText(texts, transcription),
    samples: { ocr: sampleOf(texts.map(({ text }) => text)), gt: sampleOf(transcription.texts) },
  };
}
