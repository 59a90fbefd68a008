import { type TextCounts, referenceLength } from './counts.js';
import type { EvaluateTextOptions, Rate } from './types.js';

/** Beyond this, a percentage's digits are rounding error. */
export const MOST_DECIMALS = 12;
/** A few divisions and subtractions may be off by this much. */
const ROUNDING_ERROR = 4 * Number.EPSILON;

export type ShowRate = (rate: number) => Rate;

/** Gives a function that scales and truncates the rates of a comparison as the options ask. */
export function ratesOf({ words }: TextCounts, options: EvaluateTextOptions): ShowRate {
  const { percent, truncate, decimals = 2 } = options;
  const whole = percent ? 100 : 1;
  if (referenceLength(words) === 0) return () => null;
  if (!truncate) return (rate) => rate * whole;
  return (rate) => {
    const scale = whole * 10 ** decimals;
    // 0.29 is stored as 0.28999…, which must not be cut to 0.28.
    const nudge = Math.sign(rate) * Math.max(1, Math.abs(rate)) * ROUNDING_ERROR;
    // Adding 0 turns −0 into 0.
    return Math.trunc((rate + nudge) * scale) / 10 ** decimals + 0;
  };
}
