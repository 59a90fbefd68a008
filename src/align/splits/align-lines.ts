import type { Normalizer } from '../../text/normalize.js';
import type { Match, MatchOptions } from '../types.js';
import { poseProblem } from './problem.js';
import { propose } from './propose.js';
import { Review } from './review.js';
import type { Transcript } from './transcript.js';
import type { OcrLine, Span } from './types.js';

export interface Task {
  lines: readonly OcrLine[];
  transcript: Transcript;
  /** The parts of the transcript that the lines may take, sorted. */
  passages: readonly Span[];
  normalizer: Normalizer;
}

/** One match for each line. */
export function alignLines(
  { lines, transcript, passages, normalizer }: Task,
  { cutoff = 0, approve }: MatchOptions,
): Match[] {
  const problem = poseProblem(lines, transcript, passages);
  const rendering = { transcript, normalizer, cutoff };
  const review = approve && new Review(problem, rendering, approve);
  return propose(problem, rendering).map((candidate, line) => {
    const match = review ? review.decide(line, candidate) : candidate?.match;
    return match ?? { pieces: [], text: '', score: 0, confidence: 0 };
  });
}
