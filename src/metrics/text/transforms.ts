import { countCodePoints } from '../../text/code-points.js';
import { mapSides, type Sides } from './units.js';

/** This matches the marks that all scripts share and Unicode's diacritics. Indic vowel signs are neither. */
const DIACRITIC =
  /(?=\p{M})(?:[\u0300-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|[\ufe20-\ufe2f]|\p{Diacritic})/gu;
const MAY_HAVE_DIACRITICS = /(?!\p{ASCII})[\p{L}\p{M}]/gu;
const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/g;

type Transform = (text: string) => string;

/** The transforms are chained in this order. */
const TRANSFORMS: { code: string; board: string; apply: Transform }[] = [
  { code: 'D', board: 'non_digits', apply: (text) => text.replace(/\p{Nd}/gu, '') },
  { code: 'U', board: 'uppercase', apply: (text) => text.toUpperCase() },
  { code: 'L', board: 'lowercase', apply: (text) => text.toLowerCase() },
  { code: 'P', board: 'remove_punctuation', apply: (text) => text.replace(ASCII_PUNCTUATION, '') },
  { code: 'X', board: 'remove_diacritics', apply: removeDiacritics },
];

export const TRANSFORM_CODES = TRANSFORMS.map(({ code }) => code);

/** Gives the transformed texts for each board but the default one, under the board's key. */
export function transformTexts(texts: Sides, codes: string): Record<string, Sides> {
  const chosen = TRANSFORMS.filter(({ code }) => codes.includes(code));
  const chain = chosen.map(({ apply }) => apply);
  // KaMI-lib's X turns ’ into ' after P has run. Removing all punctuation last makes both come out the same.
  if (codes.includes('P') && codes.includes('X')) chain.push((text) => text.replace(/\p{P}/gu, ''));
  return {
    ...Object.fromEntries(chosen.map(({ board, apply }) => [board, mapSides(texts, apply)])),
    all_transforms: chain.reduce((pair, apply) => mapSides(pair, apply), texts),
  };
}

/** Counts what the transforms changed, under KaMI-lib's keys and in its order. */
export function countChanges(texts: Sides, transformed: Sides, codes: string): Record<string, number> {
  const changes: Record<string, number> = {};
  const add = (key: string, [reference, prediction]: Sides<number>) => {
    changes[key.replace('*', 'reference')] = reference;
    changes[key.replace('*', 'prediction')] = prediction;
  };
  const count = (pattern: RegExp) => mapSides(texts, (text) => countMatches(text, pattern));
  const [before, after] = [texts, transformed].map((pair) => mapSides(pair, countCodePoints));

  add('Total_char_removed_from_*', [before[0] - after[0], before[1] - after[1]]);
  if (codes.includes('X')) add('Total_diacritics_removed_from_*', mapSides(texts, countDiacritics));
  if (codes.includes('U')) add('Total_char_pass_in_uppercase_in_*', count(/\p{Lowercase}/gu));
  if (codes.includes('L')) add('Total_char_pass_in_lowercase_in_*', count(/\p{Uppercase}/gu));
  add('Length_*_transformed', after);
  return changes;
}

/** Works letter by letter, since normalising the whole text would also change Hangul, `≠` and the like. */
function removeDiacritics(text: string): string {
  return text.replace(MAY_HAVE_DIACRITICS, (character) => {
    const decomposed = character.normalize('NFD');
    const bare = decomposed.replace(DIACRITIC, '');
    return bare === decomposed ? character : bare;
  });
}

function countDiacritics(text: string): number {
  return countMatches((text.match(MAY_HAVE_DIACRITICS) ?? []).join('').normalize('NFD'), DIACRITIC);
}

function countMatches(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
