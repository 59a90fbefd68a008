import type { Evidence } from './evidence.js';

/** A logistic model of one thing that must hold. */
export type Factor = { bias: number } & Partial<Evidence>;

/** Fitted by bench/accuracy/fit-confidence.js. */
export const CONFIDENCE_MODEL: readonly Factor[] = [
  // The text is this line's.
  {
    bias: -1.72,
    gain: 1.47,
    length: 0.71,
    misread: -3.22,
    faultless: 2.89,
    twin: -3.43,
    blankNeighbours: -2.62,
  },
  // It is all of the line's text, and no more.
  { bias: 0.7, cutDoubt: -0.96, looseCuts: -0.71, leftoverLetters: -1.52, scraps: -0.98 },
];

/** Below this a match is left out: wrong ground truth is worse than none. */
export const LEAST_CONFIDENCE = 0.4;

/** The estimated chance that a line's text is exactly right. */
export function confidenceOf(evidence: Evidence, model = CONFIDENCE_MODEL): number {
  return model.reduce((chance, { bias, ...weights }) => {
    let logit = bias;
    for (const [name, weight] of Object.entries(weights)) logit += weight * evidence[name as keyof Evidence];
    return chance / (1 + Math.exp(-logit));
  }, 1);
}
