import type { Evidence } from './evidence.js';
import { CUT_RISKS, type Risk } from './risks.js';

/** However well a line is read, this share of the odds that `settle` found against its cuts remains. */
const LEAST_OF_CUT_DOUBT = 0.3;

/** A text that is less likely than this to be the line's stretch is left out: wrong ground truth is worse than none. */
const LEAST_STRETCH = 0.55;

/** Returns the odds of one risk by logistic regression. `bias` is the intercept, so its feature is 1. */
function oddsOf({ weights }: Risk, evidence: Evidence): number {
  let logit = 0;
  for (const name in weights)
    logit += weights[name as keyof Evidence]! * (evidence[name as keyof Evidence] ?? 1);
  return Math.exp(logit);
}

const totalOdds = (risks: readonly Risk[], evidence: Evidence): number =>
  risks.reduce((sum, risk) => sum + oddsOf(risk, evidence), 0);

/** Returns the chance that a text is exactly its line's stretch of the transcription. */
export function stretchChance(evidence: Evidence, risks = CUT_RISKS): number {
  return 1 / (1 + Math.max(totalOdds(risks, evidence), LEAST_OF_CUT_DOUBT * Math.exp(evidence.cutDoubt)));
}

/** Tells whether a line gets its text at all. */
export const isCredible = ({ stretch }: { stretch: number }): boolean => stretch >= LEAST_STRETCH;

/** Returns the message of the greatest risk. */
export function doubtOf(risks: readonly Risk[], evidence: Evidence): string {
  const odds = risks.map((risk) => oddsOf(risk, evidence));
  return risks[odds.indexOf(Math.max(...odds))].doubt;
}
