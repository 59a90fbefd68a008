import { isHyphen } from '../../text/letters.js';
import { joinWords, wordsOf } from './words.js';

/** Moves the last word of the upper line down, or the first word of the lower line up, and gives both lines. */
export function moveWord(upper: string, lower: string, way: 'up' | 'down', ocr: string): [string, string] {
  const word = way === 'up' ? wordsOf(lower).at(0) : wordsOf(upper).at(-1);
  if (!word) return [upper, lower];
  return way === 'up'
    ? [joinAcrossBreak(upper, word.text, ocr), lower.slice(word.end).trimStart()]
    : [upper.slice(0, word.start).trimEnd(), joinAcrossBreak(word.text, lower, ocr)];
}

/**
 * Joins two texts that a line break has parted. A broken word becomes whole, and keeps its hyphen only if `ocr` has it
 * so. A word that is broken without a hyphen is known by `ocr` having it whole.
 */
export function joinAcrossBreak(before: string, after: string, ocr: string): string {
  const isBroken = isHyphen(before.at(-1)) && /[\p{L}\p{M}].$/u.test(before);
  if (!after || !isBroken) {
    const whole = `${wordsOf(before).at(-1)?.text}${wordsOf(after).at(0)?.text}`;
    return wordsOf(ocr).some(({ text }) => text === whole) ? before + after : joinWords(before, after);
  }
  const isCompound = ocr.includes(before.slice(-3) + after.slice(0, 2));
  return (isCompound ? before : before.slice(0, -1)) + after;
}
