import type { Normalizer } from '../../../text/normalize.js';
import type { Folded, OcrLine, ReadLine } from '../types.js';
import { fold } from './fold.js';

/** These error rates are expected of a line whose confidence is 1, is 0, or is not given. */
const NOISE = { sure: 0.075, unsure: 0.45, unknown: 0.15 };

export function foldLines(
  lines: readonly (ReadLine & { noise?: number })[],
  normalizer: Normalizer,
): OcrLine[] {
  const { symbols, breaks, widths, offsets, itemStarts } = fold(
    lines.map(({ text }) => text),
    normalizer,
  ).folded;
  return lines.map(({ text, confidence, box, noise }, number) => {
    const start = itemStarts[number];
    const end = itemStarts[number + 1];
    return {
      text,
      confidence,
      box,
      symbols: symbols.subarray(start, end),
      widths: widths.subarray(start, end),
      offsets: offsets.subarray(start, end),
      breaks: breaks.subarray(start, end + 1),
      noise:
        noise ??
        (confidence === undefined ? NOISE.unknown : NOISE.unsure + confidence * (NOISE.sure - NOISE.unsure)),
      widthsUpTo: undefined,
    };
  });
}

export function symbolCount(lines: readonly Folded[]): number {
  return lines.reduce((sum, { symbols }) => sum + symbols.length, 0);
}
