import { toBoard } from './board.js';
import { alignCodePoints, countDifferences, type TextCounts } from './counts.js';
import { countExtended, type ExtendedCounts, toExtendedScores } from './extended.js';
import { MOST_DECIMALS, ratesOf } from './rates.js';
import { countChanges, transformTexts } from './transforms.js';
import type { EvaluateTextOptions, TextEvaluation } from './types.js';
import type { Sides } from './units.js';

/** A measurement holds only counts, so that a sum over several pages weights each by its length. */
export interface Measurement {
  boards: Record<string, TextCounts>;
  changes?: Record<string, number>;
  extended?: ExtendedCounts;
}

/** Scores a prediction against its reference, as KaMI-lib does. Both are used as given. */
export function evaluateText<Options extends EvaluateTextOptions = Omit<EvaluateTextOptions, 'transforms'>>(
  reference: string,
  prediction: string,
  options?: Options,
): TextEvaluation<Options> {
  const texts = [reference, prediction] as const;
  const chosen = options ?? {};
  checkArguments(texts, chosen);
  return score(measure(texts, chosen), chosen) as TextEvaluation<Options>;
}

export function measure(texts: Sides, { transforms, extended }: EvaluateTextOptions): Measurement {
  const script = alignCodePoints(texts);
  const measurement: Measurement = { boards: { default: countDifferences(texts, script) } };
  if (extended) measurement.extended = countExtended(texts, script);
  if (!transforms) return measurement;

  const transformed = transformTexts(texts, transforms);
  // Counts are reused, because a transform often changes nothing, or alone makes up `all_transforms`.
  const known = [{ texts, counts: measurement.boards.default }];
  for (const [key, pair] of Object.entries(transformed)) {
    const same = known.find((other) => other.texts.every((text, side) => text === pair[side]));
    measurement.boards[key] = same?.counts ?? countDifferences(pair);
    known.push({ texts: pair, counts: measurement.boards[key] });
  }
  return { ...measurement, changes: countChanges(texts, transformed.all_transforms, transforms) };
}

export function score(measurement: Measurement, options: EvaluateTextOptions): TextEvaluation {
  const { boards, changes, extended } = measurement;
  const scored = Object.entries(boards).map(([key, counts]) => [key, toBoard(counts, options)] as const);
  return {
    ...(changes ? { ...Object.fromEntries(scored), ...changes } : scored[0][1]),
    ...(extended && { extended: toExtendedScores(extended, ratesOf(boards.default, options)) }),
  } as TextEvaluation;
}

function checkArguments(texts: Sides, options: EvaluateTextOptions): void {
  if (texts.some((text) => typeof text !== 'string')) {
    throw new TypeError('the reference and the prediction must be strings');
  }
  const { transforms = '', decimals = 0 } = options;
  if (typeof transforms !== 'string') throw new TypeError('transforms must be a string such as "LP"');
  for (const name of ['insertionCost', 'substitutionCost', 'deletionCost'] as const) {
    const cost = options[name] ?? 1;
    if (!Number.isFinite(cost) || cost < 0) throw new RangeError(`${name} must be a number of at least 0`);
  }
  if (!Number.isInteger(decimals) || decimals < 0 || decimals > MOST_DECIMALS) {
    throw new RangeError(`decimals must be a whole number from 0 to ${MOST_DECIMALS}`);
  }
}
