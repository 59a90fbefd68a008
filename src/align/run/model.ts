import { learnSpelling, marksIn, type LinePair, type Spelling } from '../spelling/index.js';
import type { Transcript } from '../splits/fold/transcript.js';
import { observe } from '../splits/learn/observe.js';
import { sumOf, type Counts } from '../splits/learn/counts.js';
import type { Arrangement } from '../splits/passes.js';
import { faultShareOf, type Rating } from '../splits/rate/confidence.js';
import { examine } from '../splits/rate/examine.js';

/** Only lines whose stretch is at least this likely are learned from. */
export const TRUSTED = 0.6;
/** Enough characters to learn a spelling from. More would only take time. */
const SPELLING_SAMPLE = 25_000;

/** What one aligned page shows. Plain data. */
export interface PageStatistics {
  counts: Counts;
  lines: (LinePair & Pick<Rating, 'suspicion' | 'noise'>)[];
}

/** What a run has learned of its OCR and its transcription. Plain data. */
export interface RunModel {
  counts: Counts;
  /** If not, a page adds its own counts. */
  isFromAllPages: boolean;
  /** The share of lines in which the transcription is not what the page has. */
  faultShare: number;
  spelling: Spelling;
}

export function statisticsOf(arrangement: Arrangement, transcript: Transcript): PageStatistics {
  const { alignment } = arrangement;
  const { counts } = observe(alignment);
  const lines = examine(arrangement, transcript, { counts }).flatMap((line, k) => {
    const { text: ocr, confidence: ocrConfidence } = alignment.problem.lines[k];
    return line && ocr && line.stretch >= TRUSTED
      ? { ocr, ocrConfidence, text: line.text, suspicion: line.suspicion, noise: line.noise }
      : [];
  });
  return { counts, lines };
}

export function learnModel(statistics: readonly PageStatistics[], isFromAllPages: boolean): RunModel {
  const lines = statistics.flatMap((found) => found.lines);
  const step = Math.ceil(lines.reduce((sum, { text }) => sum + text.length, 1) / SPELLING_SAMPLE);
  const spelling = learnSpelling(
    lines.filter(({ text }, k) => k % step === 0 && text.length < SPELLING_SAMPLE),
  );
  // The edition's marks will be taken out, so they are no faults.
  const unmarked = lines.filter(({ text, ocr }) => marksIn(text, ocr, spelling).length === 0);
  return {
    counts: sumOf(statistics.map(({ counts }) => counts)),
    isFromAllPages,
    faultShare: faultShareOf(unmarked),
    spelling,
  };
}
