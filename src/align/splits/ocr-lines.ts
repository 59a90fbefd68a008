import type { Normalizer } from '../../text/normalize.js';
import type { MatchOptions } from '../types.js';
import { fold } from './fold.js';
import type { Folded, OcrLine } from './types.js';
import { WEIGHTS } from './weights.js';

/** Assumed where the OCR engine gives none. */
const USUAL_CONFIDENCE = 0.8;

export function foldLines(
  list1: readonly string[],
  normalizer: Normalizer,
  confidences: MatchOptions['confidences'],
): OcrLine[] {
  const { symbols, breaks, offsets, itemStarts } = fold(list1, normalizer);
  return list1.map((text, line) => {
    const [start, end] = [itemStarts[line], itemStarts[line + 1]];
    return {
      text,
      symbols: symbols.subarray(start, end),
      offsets: offsets.subarray(start, end),
      breaks: breaks.subarray(start, end + 1),
      strictness: 1 + WEIGHTS.strictSlope * ((confidences?.[line] ?? USUAL_CONFIDENCE) - USUAL_CONFIDENCE),
    };
  });
}

export function symbolCount(lines: readonly Folded[]): number {
  return lines.reduce((sum, { symbols }) => sum + symbols.length, 0);
}
