import type { ScoredWord } from '../../formats/types.js';
import { meanOfKnown } from '../../formats/values.js';
import { quantile } from '../../base/quantile.js';
import { LetterRuns, lettersOf, type Word, wordsOf } from './words.js';

export interface ReadingOfLine {
  ocr: string;
  confidence?: number;
  /** The text is undefined if the line is unmatched. The score is its similarity to the OCR. */
  text?: string;
  score: number;
}

/** A line with this similarity to its text is well read. */
const GOOD_SCORE = 0.8;
/** Engines differ in their confidences, so the least that counts is taken from the page, within these bounds. */
const CONFIDENCE = { least: 0.6, most: 0.85, quantile: 0.1 };
/** A line with a middling confidence, or none, is well read if so many of its letters lie in triples that the page's text has. */
const FAMILIAR = { confidence: 0.5, share: 0.65 };
/** An OCR without confidences is trusted if the page's median line has this similarity to its text. */
const CLEAN_SCORE = 0.95;
/** Specks and rules are read as signs and single letters. Text has this share of its characters in words. */
const IN_WORDS = 0.6;

/** Tells which of a page's OCR can be trusted as a witness against the transcription. */
export class Legibility {
  /** This is the share of the matched lines that are well read. */
  readonly share: number;
  private readonly leastConfidence: number;
  private readonly isClean: boolean;
  private familiar?: LetterRuns;

  constructor(
    private readonly lines: ReadingOfLine[],
    private readonly scoredWordsOf: (line: number) => ScoredWord[] | undefined,
  ) {
    const matched = lines.filter(({ text }) => text);
    const good = matched.filter(({ score }) => score >= GOOD_SCORE);
    this.share = matched.length > 0 ? good.length / matched.length : 1;
    this.isClean =
      (quantile(
        matched.map(({ score }) => score),
        0.5,
      ) ?? 0) >= CLEAN_SCORE;
    const usual = quantile(
      good.flatMap(({ confidence }) => confidence ?? []),
      CONFIDENCE.quantile,
    );
    this.leastConfidence = Math.max(CONFIDENCE.least, Math.min(CONFIDENCE.most, usual ?? 1));
  }

  isWellRead(line: number, words: Word[]): boolean {
    if (words.length === 0) return false;
    const letters = lettersOf(words);
    const written = this.lines[line].ocr.slice(words[0].start, words.at(-1)!.end).replace(/[\s.,]/g, '');
    if (letters.length < IN_WORDS * written.length) return false;
    const confidence = meanOfKnown(this.confidencesOf(line, words)) ?? this.lines[line].confidence;
    if (confidence === undefined ? this.isClean : confidence >= this.leastConfidence) return true;
    if (confidence !== undefined && confidence < FAMILIAR.confidence) return false;
    this.familiar ??= new LetterRuns(
      this.lines.map(({ text = '' }) => lettersOf(wordsOf(text))),
      3,
    );
    return this.familiar.coverageOf(letters) >= FAMILIAR.share;
  }

  /** Lists the engine's confidences in these words of a line. The list is empty if it gives none for words. */
  confidencesOf(line: number, words: Word[]): number[] {
    let end = 0;
    return (this.scoredWordsOf(line) ?? []).flatMap(({ text, confidence }) => {
      const start = this.lines[line].ocr.indexOf(text, end);
      if (start < 0) return [];
      end = start + text.length;
      return words.some((word) => word.start < end && word.end > start) ? confidence : [];
    });
  }
}
