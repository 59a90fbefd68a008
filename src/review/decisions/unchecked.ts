// Works out what doubt a line keeps if its text is changed without being checked. The page and `apply` both ask here.
import type { DisputedWord, Insertion } from '../../formats/types.js';
import { countCodePoints } from '../../text/code-points.js';
import { compare } from '../mend/differences.js';
import type { LineChoice } from './format.js';

/** Only a line that a person has checked gets more than this. */
const MOST_CONFIDENCE = 0.99;
/** Files have six decimals, so a confidence may be off by this much. That matters in a quotient of small ones. */
const ROUNDING = 5e-7;

export type DisputedText = Pick<Insertion, 'text' | 'confidence' | 'disputes'>;

export function isSettled({ start, end }: DisputedWord, choice: LineChoice | undefined): boolean {
  return choice?.settled?.some(([from, to]) => from === start && to === end) ?? false;
}

/** A line's confidence is a product with a factor for each dispute, so a settled one is divided out. */
export function confidenceAfter({ confidence = 0, disputes = [] }: DisputedText, choice: LineChoice): number {
  const settled = disputes.filter((dispute) => isSettled(dispute, choice));
  if (settled.length === 0) return Math.min(MOST_CONFIDENCE, confidence);
  const open = disputes.filter((dispute) => !settled.includes(dispute));
  const rest = (confidence - ROUNDING) / productOf(settled.map((each) => each.confidence + ROUNDING));
  const bounded = Math.min(MOST_CONFIDENCE, productOf(open.map((each) => each.confidence)), rest);
  return Math.max(0, Math.round(bounded * 1000) / 1000);
}

/** Maps each dispute that is still open to its place in the line's new text. One whose word is gone is left out. */
export function openDisputes(merged: DisputedText, choice?: LineChoice): Map<DisputedWord, DisputedWord> {
  const open = (merged.disputes ?? []).filter((dispute) => !isSettled(dispute, choice));
  if (!choice || open.length === 0) return new Map(open.map((dispute) => [dispute, dispute]));
  const placed = new Map<DisputedWord, DisputedWord>();
  let [before, after] = [0, 0];
  for (const { kind, text } of compare(merged.text, choice.text ?? '') ?? []) {
    const [length, shift] = [countCodePoints(text), after - before];
    for (const dispute of kind === 'same' ? open : []) {
      const { start, end } = dispute;
      if (start >= before && end <= before + length)
        placed.set(dispute, { ...dispute, start: start + shift, end: end + shift });
    }
    if (kind !== 'added') before += length;
    if (kind !== 'removed') after += length;
  }
  return placed;
}

function productOf(factors: number[]): number {
  return factors.reduce((product, factor) => product * factor, 1);
}
