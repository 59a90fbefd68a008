import { printable } from '../../base/printable.js';
import type { Row } from './output.js';

/** What a spreadsheet would take for a formula, in full width too. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** A column for each score; nested ones are named like `lowercase.cer`. */
export function toCsv(rows: Row[]): string {
  const header = ['page', ...cellsOf(rows[0].scores).map(([column]) => column)];
  const lines = rows.map(({ name, scores }) => [textCell(name), ...cellsOf(scores).map(([, cell]) => cell)]);
  const csv = [header, ...lines].map((cells) => `${cells.join(',')}\n`).join('');
  // Without the mark, Excel reads UTF-8 as a legacy code page.
  return /\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv;
}

/** What is not a number, a null rate or `Ø`, leaves its cell empty. The list of confusions has no cell. */
function cellsOf(scores: object, prefix = ''): [column: string, cell: string][] {
  return Object.entries(scores).flatMap(([key, value]) => {
    if (Array.isArray(value)) return [];
    if (value && typeof value === 'object') return cellsOf(value, `${key}.`);
    return [[prefix + key, typeof value === 'number' ? String(value) : '']];
  });
}

function textCell(name: string): string {
  const text = printable(name).replace(FORMULA, "'$&");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
