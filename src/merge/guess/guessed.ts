import type { Insertion } from '../../formats/types.js';

/** A line that got its text by order and width alone is marked so. No cutoff above 0 takes it for ground truth. */
export const GUESSED = { confidence: 0, doubt: 'its text was placed by order and width alone' };

export const isGuessed = (insertion: Insertion | undefined): boolean =>
  insertion?.doubt === GUESSED.doubt && !insertion.reviewed;
