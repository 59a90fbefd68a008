import { counted, listIds } from '../base/phrases.js';
import { printable } from '../base/printable.js';
import type { ExportCounts } from './counts.js';
import type { ExportOptions } from './export-lines.js';
import { manifestName } from './line-folder.js';

/** A model seldom learns a new character from fewer examples than this (see docs/training.md). */
const LEAST_EXAMPLES = 10;
/** A Chinese text has thousands of rare characters. */
const MOST_CHARACTERS_SHOWN = 30;
/** These characters show nothing by themselves, or nothing that most fonts have. */
const INVISIBLE = /[\p{C}\p{M}\p{Z}]/u;

/** Tells what an export has written, what it has left out and why, and what it is too small to teach. */
export function summaryOf(counts: ExportCounts, { output, cutoff, reviewed }: ExportOptions): string {
  const { lines, kept, subsets } = counts;
  const written = subsets.train.lines + subsets.validation.lines;
  const wanted = reviewed ? 'reviewed' : `at or above ${cutoff}`;
  return [
    `${kept} of ${lines} lines ${wanted}; ${written} written to ${output}`,
    ...aboutSubsets(subsets),
    ...aboutLeftOut(counts.leftOut),
    ...aboutRareCharacters(counts.characters),
  ]
    .map((line) => `${printable(line)}\n`)
    .join('');
}

function aboutSubsets({ train, validation }: ExportCounts['subsets']): string[] {
  if (train.lines === 0 || validation.lines === 0) return [];
  return [
    `${manifestName('train')}: ${counted(train.lines, 'line')} of ${counted(train.pages.length, 'page')}`,
    `${manifestName('validation')}: ${counted(validation.lines, 'line')} of ${listIds(validation.pages)}`,
  ];
}

function aboutLeftOut(leftOut: Map<string, number>): string[] {
  const reasons = [...leftOut].sort(([, a], [, b]) => b - a);
  return table(
    'lines left out:',
    reasons.map(([reason, count]) => [count, reason]),
  );
}

function aboutRareCharacters(characters: Map<string, number>): string[] {
  const sorted = [...characters.keys()].filter((character) => character !== ' ').sort();
  const rows = Array.from({ length: LEAST_EXAMPLES }, (_, count): Row[] => {
    const names = sorted.filter((character) => characters.get(character) === count).map(nameOf);
    const rest = names.splice(MOST_CHARACTERS_SHOWN).length;
    return names.length > 0 ? [[count, names.join(' ') + (rest > 0 ? ` and ${rest} more` : '')]] : [];
  });
  return table('characters too rare to be learned, by their count in the training lines:', rows.flat());
}

function nameOf(character: string): string {
  const hex = character.codePointAt(0)!.toString(16).toUpperCase();
  return INVISIBLE.test(character) ? `U+${hex.padStart(4, '0')}` : character;
}

type Row = [count: number, text: string];

function table(title: string, rows: Row[]): string[] {
  return rows.length > 0
    ? [title, ...rows.map(([count, text]) => `${String(count).padStart(6)}  ${text}`)]
    : [];
}
