import { distance as unitDistance } from 'fastest-levenshtein';
import { InputError } from '../base/errors.js';
import { countCodePoints, hasSurrogates } from './code-points.js';

const CODE_UNITS = 0x10000;

/** Returns the Levenshtein distance, counting code points. */
export function distance(a: string, b: string): number {
  if (a === b) return 0;
  return hasSurrogates(a) || hasSurrogates(b) ? unitDistance(...asSingleUnits(a, b)) : unitDistance(a, b);
}

/** Returns 1 − distance / longer length. Two empty strings give 1. */
export function similarity(a: string, b: string): number {
  return similarityOf(distance(a, b), Math.max(countCodePoints(a), countCodePoints(b)));
}

/** This takes a single division, so that 3 of 10 is the very number that a user writes as 0.3. */
export function similarityOf(edits: number, longerLength: number): number {
  return longerLength === 0 ? 1 : (longerLength - edits) / longerLength;
}

/** Writes two decimals as Python prints a float32: an exact half goes to the even digit. */
export function formatScore(score: number): string {
  const hundredths = Math.fround(score) * 100;
  const rounded = hundredths % 1 === 0.5 ? 2 * Math.round(hundredths / 2) : Math.round(hundredths);
  return (rounded / 100).toFixed(2);
}

/** Recodes each code point as one UTF-16 unit. Those that only one side has need not be told apart. */
function asSingleUnits(a: string, b: string): [string, string] {
  const [onlyInA, onlyInB] = ['\0', '\x01'];
  const inB = new Set(b);
  const shared = [...new Set(a)].filter((character) => inB.has(character));
  if (shared.length + 2 > CODE_UNITS) throw new InputError('two texts share too many different characters');
  const units = new Map(shared.map((character, at) => [character, String.fromCharCode(at + 2)]));
  const recode = (text: string, other: string) => Array.from(text, (one) => units.get(one) ?? other).join('');
  return [recode(a, onlyInA), recode(b, onlyInB)];
}
