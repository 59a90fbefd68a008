import type { Match } from './types.js';

/** U+FFFD stands where a conversion of the encoding has lost a character. No printed page has it. */
export const hasLostCharacter = (text: string): boolean => text.includes('\ufffd');

/** Sets the confidence of such a text to 0, because the aligner would take the loss for an OCR error. */
export function doubtingLosses(match: Match): Match {
  if (!hasLostCharacter(match.text)) return match;
  return { ...match, confidence: 0, doubt: 'the text has lost a character' };
}
