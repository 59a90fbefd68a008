// Unaligned text is the part of the transcription that the merge gave to no line.
import { distance } from 'fastest-levenshtein';
import { isHyphen } from '../../text/letters.js';
import { wordsOf } from './words.js';

/** Words fit a line's OCR, or its edited text, only if less than this share of their characters differs. */
const MOST_DIFFERENT = { ocr: 0.6, edited: 0.3 };
/** Text longer than this is no line, and searching for it would be slow. */
const LONGEST_LINE = 300;

/** A line resembles a text if it shares this many of its trigrams with it. */
const LEAST_SHARED = { count: 3, share: 0.5 };

export interface UnalignedText {
  text: string;
  /** The text belongs before the line with this index. */
  before: number;
}

/** A decided line has been given its text in a review. */
export interface DecidedLine {
  line: number;
  text: string;
  /** This is true if the merge had left the line unmatched. */
  isNew: boolean;
  /** The merge had given the line this text. */
  merged?: string;
}

interface Fit {
  whole: string;
  start: number;
  end: number;
}

/** Finds the consecutive words, in any of the texts, nearest to the OCR by edit distance, if any are near enough. */
export function bestFit(ocr: string, texts: string[]): string | undefined {
  const fit = findFit(ocr, texts, MOST_DIFFERENT.ocr);
  return fit?.whole.slice(fit.start, fit.end);
}

/**
 * Returns a test of whether a line's OCR may be a part of the texts. It compares trigrams, since a page may have
 * hundreds of unmatched lines, for which `bestFit` would be slow.
 */
export function likenessTo(texts: string[]): (ocr: string) => boolean {
  const known = new Set(texts.flatMap(trigramsOf));
  return (ocr) => {
    const trigrams = trigramsOf(ocr);
    const shared = trigrams.filter((trigram) => known.has(trigram)).length;
    return shared >= Math.max(LEAST_SHARED.count, LEAST_SHARED.share * trigrams.length);
  };
}

function trigramsOf(text: string): string[] {
  const letters =
    text
      .normalize('NFKD')
      .toLowerCase()
      .match(/[\p{L}\p{N}]/gu) ?? [];
  return letters.slice(2).map((third, at) => letters[at] + letters[at + 1] + third);
}

/** Removes from the unaligned pieces what the decided lines have taken. */
export function leftOver(pieces: UnalignedText[], given: DecidedLine[]): UnalignedText[] {
  return given.reduce((left, each) => (each.isNew ? withoutLine : withoutEnds)(left, each), pieces);
}

function withoutLine(pieces: UnalignedText[], { line, text }: DecidedLine): UnalignedText[] {
  const texts = pieces.map((piece) => piece.text);
  const fit = findFit(text, texts, MOST_DIFFERENT.edited);
  if (!fit) return pieces;
  const at = texts.indexOf(fit.whole);
  const { before } = pieces[at];
  const rests = [
    { text: fit.whole.slice(0, fit.start).trim(), before: Math.min(before, line) },
    { text: fit.whole.slice(fit.end).trim(), before: Math.max(before, line + 1) },
  ];
  return pieces.toSpliced(at, 1, ...rests).filter((piece) => piece.text);
}

/** A line may have taken words from the pieces next to it. */
function withoutEnds(
  pieces: UnalignedText[],
  { line, text: taken, merged = '' }: DecidedLine,
): UnalignedText[] {
  return pieces.flatMap(({ text, before }) => {
    if (before === line + 1) text = text.slice(overlapOf(brokenAgain(taken, merged, text), text));
    if (before === line)
      text = text.slice(0, text.length - overlapOf(text, brokenAgain(taken, text, merged)));
    return text.trim() ? { text: text.trim(), before } : [];
  });
}

/** Parts again the word that ended `upper` and began `lower`, if the text has it whole. */
function brokenAgain(text: string, upper: string, lower: string): string {
  const [first, second] = [wordsOf(upper).at(-1)?.text, wordsOf(lower).at(0)?.text];
  if (!first || !second) return text;
  const wholes = [first + second, isHyphen(first.at(-1)) && first.slice(0, -1) + second];
  const word = wordsOf(text).find((each) => wholes.includes(each.text));
  return word ? `${text.slice(0, word.start)}${first} ${second}${text.slice(word.end)}` : text;
}

/** Measures the words that both end the first text and begin the second. */
function overlapOf(first: string, second: string): number {
  const ends = new Set(wordsOf(second).map(({ end }) => end));
  const shared = wordsOf(first).find(
    ({ start }) => ends.has(first.length - start) && second.startsWith(first.slice(start)),
  );
  return shared ? first.length - shared.start : 0;
}

function findFit(wanted: string, texts: string[], mostDifferent: number): Fit | undefined {
  if (wanted.length > LONGEST_LINE) return undefined;
  let best: Fit | undefined;
  for (const whole of texts) {
    const words = wordsOf(whole);
    words.forEach(({ start }, first) => {
      for (let last = first; last < words.length; last++) {
        const { end } = words[last];
        const longer = Math.max(wanted.length, end - start);
        if (Math.abs(end - start - wanted.length) >= mostDifferent * longer) {
          if (end - start > wanted.length) break;
          continue;
        }
        const share = distance(wanted, whole.slice(start, end)) / longer;
        if (share < mostDifferent) [best, mostDifferent] = [{ whole, start, end }, share];
      }
    });
  }
  return best;
}
