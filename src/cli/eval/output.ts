import { printable, printableJson, spreadsheetText } from '../../base/printable.js';
import type { FolderResult } from '../../metrics/text/folders.js';
import type { EvalRequest } from './options.js';
import { describePages, describeScores, type PageRow } from './readable.js';

export function formatPair(row: PageRow, { format, options }: EvalRequest): string {
  if (format === 'json') return `${printableJson(row.scores, 2)}\n`;
  return format === 'csv' ? toCsv([row]) : describeScores(row.scores, options);
}

export function formatFolders(result: FolderResult, { format, options }: EvalRequest): string {
  if (format === 'json') return `${printableJson(result, 2)}\n`;
  const rows = [...result.pages, { name: 'total', scores: result.total }];
  if (format === 'csv') return toCsv(rows);
  return `${describePages(rows, options)}\n${describeScores(result.total, options)}`;
}

/** Each score gets a column. Nested scores are named like `lowercase.cer`. */
function toCsv(rows: PageRow[]): string {
  const header = ['page', ...cellsOf(rows[0].scores).map(([column]) => column)];
  const lines = rows.map(({ name, scores }) => [textCell(name), ...cellsOf(scores).map(([, cell]) => cell)]);
  const csv = [header, ...lines].map((cells) => `${cells.join(',')}\n`).join('');
  // Without a byte order mark, Excel reads UTF-8 as a legacy code page.
  return /\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv;
}

/** A value that is not a number, such as a null rate or `Ø`, leaves its cell empty. Confusions get no cell. */
function cellsOf(scores: object, prefix = ''): [column: string, cell: string][] {
  return Object.entries(scores).flatMap(([key, value]) => {
    if (Array.isArray(value)) return [];
    if (value && typeof value === 'object') return cellsOf(value, `${key}.`);
    return [[prefix + key, typeof value === 'number' ? String(value) : '']];
  });
}

function textCell(name: string): string {
  const text = spreadsheetText(printable(name));
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
