import { estimate } from '../learn/counts.js';
import { BLANK, type Comparison, type Discrepancy, isDigit, isLetter } from './differences.js';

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
  const blanksIn = ({ printed, inner }: Comparison) =>
    printed.slice(inner.first, inner.end).filter((symbol) => symbol === BLANK).length;
  return {
    /** One symbol carries as much information as this many letters of an alphabet. */
    worth,
    isSpaceless: sum(blanksIn) < FEW_BLANKS * sum(({ inner }) => inner.end - inner.first),
    noise: estimate(
      sum((line) => line.errorsBesideWorst),
      sum((line) => line.length),
      NOISE.expected,
      PAGE_WEIGHT,
    ),
    confidence: known.reduce((total, one) => total + one, 0) / (known.length || 1),
  };
}

/** Gathers the features that come from the differences between a line and its text, given its page's quality. */
export function readingEvidence(
  { comparison, confidence }: LineReading,
  page: ReturnType<typeof pageReadingOf>,
) {
  const { length, inner, exchanged, added, omitted, errors } = comparison;
  const size = ({ weight }: Discrepancy) => saturated(weight * page.worth, LEVELS_OFF.inner);
  return {
    misread: errors / (length + 2),
    faultless: Number(errors === 0),
    edgeErrors: saturated(
      Math.max(errorsAtEnd(comparison, false), errorsAtEnd(comparison, true)),
      LEVELS_OFF.edge,
    ),
    pageNoise: Math.log(page.noise + NOISE.least),
    /** Engines differ in how sure they claim to be, so only the lead over the page's other lines counts. */
    ocrConfidence: (confidence ?? page.confidence) - page.confidence,
    /** These weigh what only the text has, what only the OCR has within the text, and what differs. */
    added: size(added),
    omitted: size(omitted),
    exchanged: size(exchanged),
    /** This is 1 if what only the text has consists of whole words. */
    addedWords: Number(page.isSpaceless ? added.weight > 1 : comparison.isWords(added)),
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

/** Counts the OCR symbols before and after the aligned part that pass a test. */
function beyond(comparison: Comparison, test: (read: number) => boolean): number {
  const { inner, length } = comparison;
  return (
    comparison.count({ first: 0, end: inner.first }, test) +
    comparison.count({ first: inner.end, end: length }, test)
  );
}
