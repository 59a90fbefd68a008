import type { Normalizer } from '../../text/normalize.js';
import type { Match } from '../types.js';
import { confidenceOf, LEAST_CONFIDENCE } from './confidence.js';
import { evidenceOf } from './evidence.js';
import { exactPlacements } from './exact.js';
import { Layout } from './layout.js';
import { placeLines } from './place.js';
import type { Problem } from './problem.js';
import { settle } from './settle.js';
import type { Transcript } from './transcript.js';
import type { Span } from './types.js';
import { similarities, wordingOf } from './wording.js';

/** What turns placements into matches. */
export interface Rendering {
  transcript: Transcript;
  normalizer: Normalizer;
  cutoff: number;
}

/** A match and the symbols of the transcript that it takes. */
export interface Candidate {
  match: Match;
  spans: readonly Span[];
}

/** The best match for each line, where there is a credible one. */
export function propose(
  problem: Problem,
  { transcript, normalizer, cutoff }: Rendering,
): (Candidate | undefined)[] {
  const { lines } = problem;
  const { layout, confidenceIn } = arrange(problem);
  const wordings = lines.map((line, index) => wordingOf(line, layout.ofLine(index), transcript));
  const scores = similarities(
    lines,
    wordings.map(({ text }) => text),
    normalizer,
  );
  return wordings.map((wording, line) => {
    const confidence = wording.pieces.length > 0 ? confidenceIn(line) : 0;
    if (confidence < Math.max(cutoff, LEAST_CONFIDENCE)) return undefined;
    return { match: { ...wording, score: scores[line], confidence }, spans: layout.ofLine(line) };
  });
}

function arrange(problem: Problem): { layout: Layout; confidenceIn: (line: number) => number } {
  const exact = exactPlacements(problem);
  if (exact) return { layout: new Layout(problem, exact), confidenceIn: () => 1 };
  const layout = settle(problem, placeLines(problem));
  return { layout, confidenceIn: (line) => confidenceOf(evidenceOf(problem, layout, line)) };
}
