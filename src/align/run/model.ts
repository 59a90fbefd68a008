import type { Draft } from '../splits/draft.js';
import type { Transcript } from '../splits/fold/transcript.js';
import { type Counts, sumOf } from '../splits/learn/counts.js';
import { observe } from '../splits/learn/observe.js';
import type { Arrangement } from '../splits/passes.js';
import { examine, type Examined } from '../splits/rate/examine.js';
import type { ReadLine } from '../splits/types.js';
import { learnWitnesses, sampleOf, type Witnesses } from '../witnesses/index.js';
import { findMarks, markShapesOf, withoutMarks } from '../witnesses/marks.js';
import type { LinePair } from '../witnesses/usage.js';

/** Only lines whose stretch is at least this likely are learned from. */
export const TRUSTED = 0.6;

/** The statistics are what one aligned page shows. They are plain data. */
export interface PageStatistics {
  counts: Counts;
  pairs: LinePair[];
}

/** The model is what a run has learned of its pages, its OCR and its transcription. It is plain data. */
export interface RunModel {
  counts: Counts;
  /** Unless the counts are from all pages, each page adds its own. */
  isFromAllPages: boolean;
  /** The transcription has marks of these shapes, such as page numbers, which the pages lack. */
  markShapes: string[];
  witnesses: Witnesses;
}

export function pairOf({ text: ocr, confidence, words }: ReadLine, { text, evidence }: Examined): LinePair {
  return { ocr, text, confidence, words, tooLong: evidence.tooLong, tooShort: evidence.tooShort };
}

export function statisticsOf(
  { lines }: Draft,
  arrangement: Arrangement,
  transcript: Transcript,
): PageStatistics {
  const { counts } = observe(arrangement.alignment);
  const pairs = examine(arrangement, transcript, { counts }).flatMap((line, k) =>
    line && lines[k].text && line.stretch >= TRUSTED ? pairOf(lines[k], line) : [],
  );
  return { counts, pairs };
}

export function learnModel(statistics: readonly PageStatistics[], isFromAllPages: boolean): RunModel {
  const pairs = sampleOf(statistics.flatMap((page) => page.pairs));
  const markShapes = markShapesOf(pairs);
  const unmarked = pairs.map((pair) => ({
    ...pair,
    text: withoutMarks(pair.text, findMarks(pair.text, pair.ocr, markShapes)),
  }));
  const counts = sumOf(statistics.map((page) => page.counts));
  return { counts, isFromAllPages, markShapes, witnesses: learnWitnesses(unmarked) };
}
