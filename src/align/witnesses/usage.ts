import { collate, type Collation, type Difference, type Witness } from './collate.js';
import { countNgrams, type NgramTable, sequenceOf, type SignSequence } from './ngrams.js';

/** A line pair is an OCR line with its stretch of the transcription. */
export interface LinePair {
  ocr: string;
  text: string;
  /** The OCR engine may give a confidence for the line, and for each of its words. */
  confidence?: number;
  words?: { text: string; confidence: number }[];
  /** These say by how much the text is too long or too short for the line's box. */
  tooLong?: number;
  tooShort?: number;
}

export interface CollatedLine extends Collation {
  pair: LinePair;
  sequences: Record<Witness, SignSequence>;
  /** Each column has the engine's confidence in its word, if there are such. */
  confidences?: (number | undefined)[];
}

/** The usage is what a sample of the run's lines has on either side. It needs no judgement on who is right. */
export interface Usage {
  /** The sample has these OCR lines. */
  lines: Set<string>;
  signs: number;
  differences: number;
  ngrams: NgramTable;
  words: Record<Witness, Map<string, number>>;
  /** Each difference is counted under its `changeKeys`. */
  changes: Map<string, number>;
  /** These are the engine's sorted confidences: in the words on which both witnesses agree, and in all lines. */
  confidences: { words: Float32Array; lines: Float32Array };
}

export function collateLine(pair: LinePair): CollatedLine {
  const { columns, words, differences } = collate(pair.ocr, pair.text);
  const sequences = { ocr: sequenceOf(columns, 'ocr'), text: sequenceOf(columns, 'text') };
  return { pair, columns, words, differences, sequences, confidences: confidencesOf(pair, columns) };
}

/** A column between words gets the confidence of the word before it. */
function confidencesOf({ ocr, words }: LinePair, columns: Collation['columns']) {
  if (!words?.length) return undefined;
  const byOffset = new Map<number, number>();
  let offset = 0;
  for (const { text, confidence } of words) {
    const start = ocr.indexOf(text, offset);
    if (start < 0) continue;
    byOffset.set(start, confidence);
    offset = start + text.length;
  }
  let confidence = byOffset.get(0);
  offset = 0;
  return columns.map((column) => {
    confidence = byOffset.get(offset) ?? confidence;
    offset += column.ocr?.raw.length ?? 0;
    return confidence;
  });
}

export const changeOf = (ocr: string, text: string): string => `${ocr}\n${text}`;

/** A change is counted by itself, in its word, and beside each of the signs that the OCR has around it. */
export function changeKeys({ ocr, text, first, end, word }: Difference, { sequences }: CollatedLine) {
  const { codes, indices } = sequences.ocr;
  const alone = changeOf(ocr, text);
  return {
    alone,
    inWord: `${alone}\n=${word.text}`,
    after: `${alone}\n<${codes[indices[first] - 1]}`,
    before: `${alone}\n>${codes[indices[end]]}`,
  };
}

export function countUsage(lines: CollatedLine[]): Usage {
  const add = (counts: Map<string, number>, key: string) => counts.set(key, (counts.get(key) ?? 0) + 1);
  const words = { ocr: new Map(), text: new Map() };
  const changes = new Map<string, number>();
  const agreedWords: number[] = [];
  for (const line of lines) {
    for (const { ocr, text, first } of line.words) {
      add(words.ocr, ocr);
      add(words.text, text);
      const confidence = line.confidences?.[first];
      if (ocr === text && confidence !== undefined) agreedWords.push(confidence);
    }
    for (const difference of line.differences)
      for (const key of Object.values(changeKeys(difference, line))) add(changes, key);
  }
  return {
    lines: new Set(lines.map(({ pair }) => pair.ocr)),
    signs: lines.reduce((sum, { columns }) => sum + columns.length, 0),
    differences: lines.reduce((sum, { differences }) => sum + differences.length, 0),
    ngrams: countNgrams(lines.flatMap(({ sequences }) => [sequences.ocr, sequences.text])),
    words,
    changes,
    confidences: {
      words: Float32Array.from(agreedWords).sort(),
      lines: Float32Array.from(lines.flatMap(({ pair }) => pair.confidence ?? [])).sort(),
    },
  };
}
