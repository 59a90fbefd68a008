import type { Insertion, Line } from '../formats/types.js';

/** The report's slider starts at this cutoff, and an export uses it unless it is given another. */
export const DEFAULT_CUTOFF = 0.8;

/** Gives what a merge put into the line. Only that text is ever taken for ground truth. */
export function insertionOf({ inserted }: Line): Insertion | undefined {
  return inserted?.text.trim() ? inserted : undefined;
}

/** The report's slider and the export share this rule, so that they agree on which lines are kept. */
export function isKept(line: Line, cutoff: number): boolean {
  const insertion = insertionOf(line);
  return insertion !== undefined && confidenceOf(insertion) >= cutoff;
}

/** A line's level is the highest cutoff, in hundredths, that keeps it. An unmatched line has none. */
export function levelOf(line: Line): number | undefined {
  const insertion = insertionOf(line);
  if (!insertion) return undefined;
  // Rounding down would go wrong, since 0.57 * 100 is less than 57.
  const nearest = Math.round(confidenceOf(insertion) * 100);
  return isKept(line, nearest / 100) ? nearest : nearest - 1;
}

/** A reviewed line counts as certain, since not every format can store a confidence of 1. */
function confidenceOf({ reviewed, confidence = 0 }: Insertion): number {
  return reviewed ? 1 : confidence;
}
