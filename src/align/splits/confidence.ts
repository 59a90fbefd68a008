import type { Evidence } from './evidence.js';

/** A logistic model of one thing that must hold. */
export type Factor = { bias: number } & Partial<Evidence>;

/** Fitted by bench/accuracy/fit-confidence.js. */
export const CONFIDENCE_MODEL: readonly Factor[] = [
  // The text is this line's.
  {
    bias: -2.08,
    gain: 1.67,
    length: 0.77,
    misread: -2.93,
    faultless: 2.29,
    twin: -3.01,
    blankNeighbours: -2.9,
  },
  // It is all of the line's text, and no more.
  { bias: 0.56, cutDoubt: -1.02, looseCuts: -0.79, leftoverLetters: -1.55, scraps: -0.83 },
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
