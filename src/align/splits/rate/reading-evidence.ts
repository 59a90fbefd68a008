import { estimate, NOTHING, pairOf } from '../learn/counts.js';
import { firstWhere } from '../spans.js';
import {
  BLANK,
  type Comparison,
  type Discrepancy,
  isDigit,
  isLetter,
  isMark,
  type Steps,
} from './differences.js';

/** This many steps at either end of a line tell how well its edges were read. */
const EDGE_STEPS = 5;
/** The `expected` error rate is the prior. A rate below `least` is as good as none. */
const NOISE = { expected: 0.01, least: 0.003 };
/** A line's error rate is smoothed towards its page's, which counts as much as this many symbols. */
const PAGE_WEIGHT = 15;

/** With a smaller share of blanks, each symbol counts as a word. */
const FEW_BLANKS = 0.04;
/** Beyond about this weight a difference says no more, since the OCR garbles long words as well as short ones. */
const LEVELS_OFF = { inner: 2, edge: 1.4, digits: 1 };

const saturated = (weight: number, scale: number): number => 2 * (1 - Math.exp(-weight / scale));

export interface LineReading {
  comparison: Comparison;
  /** The confidence is the OCR engine's own. */
  confidence?: number;
}

/** Sums up how well the lines of a page are read. */
export function pageReadingOf(lines: LineReading[], worth: number) {
  const sum = (value: (line: Comparison) => number) =>
    lines.reduce((total, { comparison }) => total + value(comparison), 0);
  const known = lines.flatMap(({ confidence }) => confidence ?? []);
  const found: number[] = [];
  let blanks = 0;
  for (const { comparison } of lines) {
    const { printed, inner } = comparison;
    pairsIn(printed, inner, found);
    for (let k = inner.first; k < inner.end; k++) if (printed[k] === BLANK) blanks++;
  }
  const pairs = new Int32Array(found).sort();
  return {
    /** One symbol carries as much information as this many letters of an alphabet. */
    worth,
    isSpaceless: blanks < FEW_BLANKS * pairs.length,
    /** `pairs` holds the text's bigrams, sorted. `newPairs` is the Good-Turing estimate of the unseen ones. */
    pairs,
    newPairs: singlesIn(pairs) / (pairs.length || 1),
    noise: estimate(
      sum((line) => line.errorsBesideWorst),
      sum((line) => line.length),
      NOISE.expected,
      PAGE_WEIGHT,
    ),
    confidence: known.reduce((total, one) => total + one, 0) / (known.length || 1),
    /** This share of the lines has a stray sign beside its text, which shows specks or a ragged segmentation. */
    specks: estimate(
      sum((line) => Number(beyond(line, (read) => !isLetter(read) && read > BLANK) > 0)),
      lines.length,
      NOISE.expected,
      1,
    ),
  };
}

/** Gathers the features that come from the differences between a line and its text, given its page's quality. */
export function readingEvidence(
  { comparison, confidence }: LineReading,
  neighbours: LineReading[],
  page: ReturnType<typeof pageReadingOf>,
) {
  const { length, inner, exchanged, added, omitted, errors } = comparison;
  const rest = length - (exchanged.end - exchanged.first);
  const noise = estimate(comparison.errorsBesideWorst, rest, page.noise, PAGE_WEIGHT);
  const strangeness = ({ first, end }: Discrepancy) => {
    const { pairs, newPairs } = page;
    const own = pairsIn(comparison.read, { first: Math.max(0, first - 1), end: Math.min(length, end + 1) });
    const strange = own.filter(
      (pair) => pairs.at(firstWhere(pairs.length, (k) => pairs[k] >= pair)) !== pair,
    );
    return Math.max(0, strange.length - own.length * newPairs) / (own.length + 1);
  };
  const size = ({ weight }: Discrepancy) => saturated(weight * page.worth, LEVELS_OFF.inner);
  const isWords = (discrepancy: Discrepancy) =>
    Number(page.isSpaceless ? discrepancy.weight > 1 : comparison.isWords(discrepancy));
  return {
    misread: errors / (length + 2),
    faultless: Number(errors === 0),
    edgeErrors: saturated(
      Math.max(errorsAtEnd(comparison, false), errorsAtEnd(comparison, true)),
      LEVELS_OFF.edge,
    ),
    /** This is the error rate of the line without its worst place. */
    noise: Math.log(noise + NOISE.least),
    /** A stain or a tight binding damages the next lines too. */
    nearNoise: Math.log(noiseOf(neighbours, page.noise) + NOISE.least),
    pageNoise: Math.log(page.noise + NOISE.least),
    specks: Math.log(page.specks + NOISE.expected),
    /** Engines differ in how sure they claim to be, so only the lead over the page's other lines counts. */
    ocrConfidence: (confidence ?? page.confidence) - page.confidence,
    /** These weigh what only the text has, what only the OCR has within the text, and what differs. */
    added: size(added),
    omitted: size(omitted),
    exchanged: size(exchanged),
    /** Each of these is 1 if that discrepancy consists of whole words. */
    addedWords: isWords(added),
    omittedWords: isWords(omitted),
    exchangedWords: isWords(exchanged),
    /** These count the OCR's unknown bigrams there, which show a garbled word rather than another word. */
    omittedStrange: strangeness(omitted),
    exchangedStrange: strangeness(exchanged),
    addedMarks: saturated(
      comparison.count(added, (read, printed) => read === NOTHING && isMark(printed)),
      LEVELS_OFF.digits,
    ),
    otherDigits: saturated(
      comparison.count(inner, (read, printed) => isDigit(read) && isDigit(printed)),
      LEVELS_OFF.digits,
    ),
    /** These count what the OCR has before and after the text. */
    leftoverLetters: saturated(beyond(comparison, isLetter), LEVELS_OFF.edge),
    leftoverDigits: saturated(beyond(comparison, isDigit), LEVELS_OFF.digits),
  };
}

/** Sums the errors near the start of a line, or near its end. */
export function errorsAtEnd(comparison: Comparison, isEnd: boolean): number {
  const { first, end } = comparison.inner;
  const depth = Math.min(EDGE_STEPS, end - first);
  return comparison.errorsIn(
    isEnd ? { first: end - depth, end: comparison.length } : { first: 0, end: first + depth },
  );
}

/** Appends the bigrams of one side of an alignment to `pairs`. */
function pairsIn(symbols: number[], { first, end }: Steps, pairs: number[] = []): number[] {
  for (let k = first, before = NOTHING; k < end; k++) {
    // All digits count as one symbol, because one number is as likely as another.
    const symbol = isDigit(symbols[k]) ? 0x30 : symbols[k];
    if (symbol === NOTHING) continue;
    if (before !== NOTHING) pairs.push(pairOf(before, symbol));
    before = symbol;
  }
  return pairs;
}

function singlesIn(sorted: Int32Array): number {
  let singles = 0;
  for (let first = 0, end = 1; first < sorted.length; first = end++) {
    while (end < sorted.length && sorted[end] === sorted[first]) end++;
    if (end === first + 1) singles++;
  }
  return singles;
}

/** Counts the OCR symbols before and after the aligned part that pass a test. */
function beyond(comparison: Comparison, test: (read: number) => boolean): number {
  const { inner, length } = comparison;
  return (
    comparison.count({ first: 0, end: inner.first }, test) +
    comparison.count({ first: inner.end, end: length }, test)
  );
}

function noiseOf(lines: LineReading[], expected: number): number {
  const errors = lines.reduce((sum, { comparison }) => sum + comparison.errors, 0);
  const steps = lines.reduce((sum, { comparison }) => sum + comparison.length, 0);
  return estimate(errors, steps, expected, PAGE_WEIGHT);
}
