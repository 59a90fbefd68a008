import { compileNormalization } from '../text/normalize.js';
import { findPassages, indexForPassages } from './book/passages.js';
import { alignLines } from './splits/align-lines.js';
import { foldLines } from './splits/ocr-lines.js';
import { Transcript } from './splits/transcript.js';
import type { Match, MatchOptions } from './types.js';

/** The transcription of a whole document, ready to be matched with one page after another. */
export interface Book {
  /** Like `matchWithSplits` against all items. The result does not depend on any other call. */
  match(list1: readonly string[], options?: Omit<MatchOptions, 'normalization' | 'allowSplits'>): Match[];
}

export function indexBook(
  items: readonly string[],
  { normalization }: Pick<MatchOptions, 'normalization'> = {},
): Book {
  const normalizer = compileNormalization(normalization);
  const transcript = new Transcript(items, normalizer);
  const index = indexForPassages(transcript);
  return {
    match(list1, options = {}) {
      const lines = foldLines(list1, normalizer, options.confidences);
      const passages = findPassages(lines, transcript, index);
      return alignLines({ lines, transcript, passages, normalizer }, options);
    },
  };
}
