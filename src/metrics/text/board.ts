import { type TextCounts, type EditCounts, errorsOf, predictionLength, referenceLength } from './counts.js';
import { ratesOf } from './rates.js';
import type { Board, EvaluateTextOptions } from './types.js';

/** Hunt's word error rate counts a missing or extra word half. */
const HUNT_GAP_SHARE = 0.5;

export function toBoard(counts: TextCounts, options: EvaluateTextOptions): Board {
  const { characters, words, hamming } = counts;
  const { substitutionCost = 1, deletionCost = 1, insertionCost = 1 } = options;
  const price = ({ substitutions, deletions, insertions }: EditCounts, gapShare = 1) =>
    substitutionCost * substitutions + gapShare * (deletionCost * deletions + insertionCost * insertions);
  const rate = ratesOf(counts, options);

  const { hits } = characters;
  const wer = price(words) / referenceLength(words);
  const cip = hits === 0 ? 0 : (hits / referenceLength(characters)) * (hits / predictionLength(characters));
  return {
    levensthein_distance_char: price(characters),
    levensthein_distance_words: price(words),
    hamming_distance: Number.isNaN(hamming) ? 'Ø' : hamming,
    wer: rate(wer),
    cer: rate(price(characters) / referenceLength(characters)),
    wacc: rate(1 - wer),
    wer_hunt: rate(price(words, HUNT_GAP_SHARE) / referenceLength(words)),
    mer: rate(errorsOf(characters) / (hits + errorsOf(characters))),
    cil: rate(1 - cip),
    cip: rate(cip),
    ...characters,
    Length_reference: referenceLength(characters),
    Length_prediction: predictionLength(characters),
  };
}
