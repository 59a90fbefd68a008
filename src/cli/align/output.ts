import type { Match, Piece } from '../../align/types.js';
import { printable } from '../../base/printable.js';
import { countCodePoints } from '../../text/code-points.js';
import { formatScore } from '../../text/similarity.js';
import type { List } from '../../inputs/read-list.js';

export interface Result {
  list1: List;
  list2: List;
  matches: Match[];
}

export interface RowOptions {
  showStrings?: boolean;
  showFiles?: boolean;
  separator: string;
}

/** This slack keeps a share of exactly 29 % from being cut to 28 by a rounding error. */
const ROUNDING_SLACK = 1e-9;

export function formatRows({ list1, list2, matches }: Result, options: RowOptions): string {
  const { showStrings, showFiles, separator } = options;
  const name = (list: List, index: number) => (showFiles ? printable(list.files![index]) : index);
  const rows = matches.map(({ pieces, text, score }, line) => {
    if (pieces.length === 0) return showStrings || showFiles ? undefined : [line, -1, formatScore(0)];
    const [item, ...places] = pieces.flatMap(({ index, start, end }) => [name(list2, index), start, end]);
    const pair = showStrings ? [list1.texts[line], text].map(printable) : [name(list1, line), item];
    return [...pair, formatScore(score), ...(isWholeItem(pieces, list2) ? [] : places)];
  });
  return rows.map((row) => (row ? `${row.join(separator)}\n` : '')).join('');
}

export function isWholeItem(pieces: Piece[], { texts }: List): boolean {
  const [{ index, start, end }] = pieces;
  return pieces.length === 1 && start === 0 && end === countCodePoints(texts[index]);
}

export function formatSummary({ list2, matches }: Result): string {
  const matched = matches.filter(({ pieces }) => pieces.length > 0);
  const scoreSum = matched.reduce((sum, { score }) => sum + score, 0);
  const usedItems = new Set(matched.flatMap(({ pieces }) => pieces.map(({ index }) => index)));
  return [
    matched.length > 0 ? `average alignment confidence: ${percent(scoreSum, matched.length)}\n` : '',
    `coverage of matching inputs1: ${percent(matched.length, matches.length)}\n`,
    `coverage of matching inputs2: ${percent(usedItems.size, list2.texts.length)}\n`,
  ].join('');
}

function percent(part: number, whole: number): string {
  return `${whole === 0 ? 0 : Math.floor((100 * part) / whole + ROUNDING_SLACK)}%`;
}
