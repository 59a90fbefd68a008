import { compileNormalization } from '../../text/normalize.js';
import type { Match, MatchOptions } from '../types.js';
import { alignLines } from './align-lines.js';
import { foldLines } from './ocr-lines.js';
import { Transcript } from './transcript.js';

/** Gives each line of list 1 a slice of a list-2 item, several joined, or nothing. See docs/accuracy.md. */
export function matchWithSplits(
  list1: readonly string[],
  list2: readonly string[],
  options: MatchOptions = {},
): Match[] {
  const normalizer = compileNormalization(options.normalization);
  const transcript = new Transcript(list2, normalizer);
  const lines = foldLines(list1, normalizer, options.confidences);
  const passages = [{ start: 0, end: transcript.symbols.length }];
  return alignLines({ lines, transcript, passages, normalizer }, options);
}
