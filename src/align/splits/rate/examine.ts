import { findMarks } from '../../witnesses/marks.js';
import { foldLines } from '../fold/ocr-lines.js';
import type { Transcript } from '../fold/transcript.js';
import { Hyphens } from '../learn/hyphens.js';
import type { Counts } from '../learn/counts.js';
import type { Arrangement } from '../passes.js';
import type { Piece } from '../../types.js';
import type { Span } from '../types.js';
import { withPageReadings } from '../word/cruxes.js';
import { replaced, textOf } from '../word/parts.js';
import { wordingOf } from '../word/wording.js';
import { stretchChance } from './confidence.js';
import { withEnclosedLines } from './enclosed.js';
import { type Evidence, evidenceOf } from './evidence.js';

export interface Examined {
  text: string;
  pieces: Piece[];
  spans: Span[];
  evidence: Evidence;
  /** This is the chance that the text is exactly this line's stretch of the transcription. */
  stretch: number;
  /** The page's lines spell out the whole transcription, so there is nothing to doubt. */
  isExact?: boolean;
  /** These are the chances that the text has the page's hyphens, and its readings where the edition is unsure. */
  hyphenChance: number;
  readingChance: number;
}

/** Gives each line that has a placement its text and its rating, however poor. */
export function examine(
  { alignment, ruler, isExact }: Arrangement,
  transcript: Transcript,
  { counts, markShapes = [] }: { counts: Counts; markShapes?: string[] },
): (Examined | undefined)[] {
  const hyphens = new Hyphens(counts);
  const worded = alignment.problem.lines.map(({ text: ocr }, line) => {
    const { parts: cut, hyphenChance } = wordingOf(alignment, transcript, hyphens, line);
    const { parts: read, chance: readingChance } = withPageReadings(cut, transcript, ocr);
    const marks = ocr ? findMarks(textOf(read), ocr, markShapes) : [];
    const parts = marks.reduceRight((rest, mark) => replaced(rest, mark), read);
    const pieces = parts.filter(({ slice }) => slice).map(({ slice }) => transcript.pieceOf(slice!));
    const spans = alignment.ofLine(line).map(({ start, end }) => ({ start, end }));
    // What was taken out or put in may have left a blank at an end.
    const text = parts === cut ? textOf(parts) : textOf(parts).trim();
    return { text: pieces.length > 0 ? text : '', pieces, spans, hyphenChance, readingChance };
  });
  const lines = evidenceOf(alignment, ruler, foldLines(worded, transcript.normalizer)).map(
    (evidence, line) => {
      if (!evidence) return undefined;
      const { text, pieces, spans, readingChance } = worded[line];
      const stretch = isExact ? 1 : stretchChance(evidence);
      const hyphenChance = isExact ? 1 : worded[line].hyphenChance;
      return { text, pieces, spans, evidence, hyphenChance, readingChance, stretch, isExact };
    },
  );
  return withEnclosedLines(lines);
}
