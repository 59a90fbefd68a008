import type { Evidence } from './evidence.js';
import { CUT_RISKS, type Risk, WORDING_RISKS } from './risks.js';

/** Before any line is seen, this share of a transcription's lines is expected to differ from the page. */
const EXPECTED_FAULTS = { share: 0.03, weight: 20, least: 0.008 };
/** Poor OCR cannot show that a transcription is faithful, so faults are at least this share of its error rate. */
const HIDDEN_FAULTS = 0.3;
/** In about this share of lines, a misreading looks just like a fault of the transcription. */
const FALSE_ALARMS = 0.012;

/** However well a line is read, this share of the odds that `settle` found against its cuts remains. */
const LEAST_OF_CUT_DOUBT = 0.3;

export interface Rating {
  /** This is the chance that the text is exactly this line's stretch of the transcription. */
  stretch: number;
  /** This is the likelihood ratio of the differences, for a faulty transcription against a faithful one. */
  suspicion: number;
  /** This share of the line is misread, apart from its worst place. */
  noise: number;
}

/** Returns the odds of one risk by logistic regression. `bias` is the intercept, so its feature is 1. */
function oddsOf({ weights }: Risk, evidence: Evidence): number {
  let logit = 0;
  for (const name in weights)
    logit += weights[name as keyof Evidence]! * (evidence[name as keyof Evidence] ?? 1);
  return Math.exp(logit);
}

const totalOdds = (risks: readonly Risk[], evidence: Evidence): number =>
  risks.reduce((sum, risk) => sum + oddsOf(risk, evidence), 0);

export function rate(evidence: Evidence, cutRisks = CUT_RISKS, wordingRisks = WORDING_RISKS): Rating {
  const odds = Math.max(totalOdds(cutRisks, evidence), LEAST_OF_CUT_DOUBT * Math.exp(evidence.cutDoubt));
  return {
    stretch: 1 / (1 + odds),
    suspicion: totalOdds(wordingRisks, evidence),
    noise: Math.exp(evidence.noise),
  };
}

/** Returns by Bayes' rule the chance that a stretch is what the page has, if `faultShare` of all are not. */
export function faithfulness(suspicion: number, faultShare: number): number {
  return (1 - faultShare) / (1 - faultShare + faultShare * suspicion);
}

/**
 * Estimates the share of lines in which the transcription differs from the page, by expectation maximisation. The clean
 * lines show that share, and the garbled ones, which hide their differences, are doubted accordingly.
 */
export function faultShareOf(lines: readonly Pick<Rating, 'suspicion' | 'noise'>[]): number {
  const { share: expected, weight } = EXPECTED_FAULTS;
  const noise = lines.reduce((sum, line) => sum + line.noise, 0) / (lines.length || 1);
  const least = Math.max(EXPECTED_FAULTS.least, HIDDEN_FAULTS * noise);
  let share = expected;
  for (let step = 0; step < 20; step++) {
    const faults = lines.reduce((sum, { suspicion }) => sum + 1 - faithfulness(suspicion, share), 0);
    share = Math.max(
      least,
      (faults - FALSE_ALARMS * lines.length + weight * expected) / (lines.length + weight),
    );
  }
  return share;
}

/** Returns the message of the greatest risk. */
export function doubtOf(risks: readonly Risk[], evidence: Evidence): string {
  const odds = risks.map((risk) => oddsOf(risk, evidence));
  return risks[odds.indexOf(Math.max(...odds))].doubt;
}
