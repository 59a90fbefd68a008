import type { Evidence } from './evidence.js';

/** A logistic model of one thing that must hold. */
export type Factor = { bias: number } & Partial<Evidence>;

/** Fitted by bench/accuracy/fit-confidence.js. */
export const CONFIDENCE_MODEL: readonly Factor[] = [
  // The text is this line's.
  {
    bias: -2.25,
    gain: 1.7,
    length: 0.77,
    misread: -2.78,
    faultless: 2.69,
    twin: -3.47,
    blankNeighbours: -2.96,
  },
  // It is all of the line's text, and no more.
  { bias: 0.55, cutDoubt: -0.98, looseCuts: -0.72, leftoverLetters: -1.54, scraps: -0.96 },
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
