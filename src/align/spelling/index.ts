import { evidenceOfEdition } from './alarm.js';
import { blameOnEdition, doubtOf } from './blame.js';
import { chanceOfLine, type Learned } from './chance.js';
import { conventionsOf, fromEdition, fromOcr } from './conventions.js';
import { examplesIn } from './examples.js';
import { findMarks, markShapesOf, type Range, withoutMarks } from './marks.js';
import { piecesOf } from './pieces.js';
import { countPieces } from './counts.js';

/** An OCR line and its stretch of the transcription. */
export interface LinePair {
  ocr: string;
  text: string;
  ocrConfidence?: number;
}

/** How the transcription and the OCR of a run depart from its pages. Plain data. */
export interface Spelling extends Learned {
  /** Empty unless the transcription is systematically not in the pages' spelling. */
  examples: [page: string, edition: string][];
  markShapes: string[];
}

/** Learns from the pairs of some pages, a few thousand at most. Their text may have the edition's marks. */
export function learnSpelling(pairs: readonly LinePair[]): Spelling {
  const markShapes = markShapesOf(pairs);
  const lines = pairs.map(({ ocr, text }) =>
    piecesOf(ocr, withoutMarks(text, findMarks(text, ocr, markShapes))),
  );
  const pieces = joined(lines);
  const differences = pieces.filter(({ kind }) => kind);
  const counts = countPieces(pieces);
  const doubts = pairs.flatMap(({ ocrConfidence }) =>
    ocrConfidence === undefined ? [] : doubtOf(ocrConfidence),
  );
  const run = {
    counts,
    evidence: evidenceOfEdition(differences, counts),
    ocrDoubt: sum(doubts) / (doubts.length || 1),
  };
  const blame = joined(lines.map((line, at) => blameOnEdition(line, run, pairs[at].ocrConfidence)));
  const conventions = conventionsOf(pieces, blame);
  return {
    ...run,
    examples: run.evidence > 1 ? examplesIn(pieces, counts, conventions) : [],
    markShapes,
    conventions,
    departures: sum(blame) / (pieces.length || 1),
  };
}

/** The edition's own marks in a line's text, in order and apart from each other. */
export function marksIn(text: string, ocr: string, spelling: Spelling): Range[] {
  return findMarks(text, ocr, spelling.markShapes);
}

/** The chance that the text is spelled as on the page. It is 1 unless the spelling has examples. */
export function chanceAsWritten(pair: LinePair, spelling: Spelling): number {
  if (spelling.examples.length === 0) return 1;
  const pieces = piecesOf(pair.ocr, pair.text);
  const blame = blameOnEdition(pieces, spelling, pair.ocrConfidence);
  const chances = pieces.map((piece, at) => {
    // Where the OCR has misread the page, the page still keeps its conventions.
    const isUnusual = piece.kind && fromEdition(piece, spelling.conventions) !== piece.text;
    return isUnusual ? 0 : 1 - blame[at];
  });
  return chanceOfLine(pieces, chances, spelling);
}

/** The best reading of the page, and the chance that it is right. */
export function adaptToPage(pair: LinePair, spelling: Spelling): { text: string; chance: number } {
  const pieces = piecesOf(pair.ocr, pair.text);
  const blame = blameOnEdition(pieces, spelling, pair.ocrConfidence);
  const readings = pieces.map((piece, at) =>
    piece.kind ? (blame[at] > 0.5 ? fromOcr : fromEdition)(piece, spelling.conventions) : piece.text,
  );
  const chances = blame.map((chance) => Math.max(chance, 1 - chance));
  return {
    text: readings.join('').replace(/ {2,}/g, ' ').trim(),
    chance: chanceOfLine(pieces, chances, spelling),
  };
}

/** Many times as fast as `flat`. */
const joined = <T>(lists: T[][]) => ([] as T[]).concat(...lists);

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);
