import { InputError } from '../base/errors.js';
import type { FormatReader, Line, Page, Region } from './types.js';
import { collapseBlanks, meanOfKnown, parseConfidence, rectangle, splitWithinLimit } from './values.js';

const COLUMNS = 'level page_num block_num par_num line_num word_num left top width height conf text'.split(
  ' ',
);
/** This also matches the header as a spreadsheet saves it, so that the numbers are never taken for text. */
const HEADER = /^(?=.*block[_ ]?num\b)(?=.*par[_ ]?num\b).*word[_ ]?num\b/im;
const HEADER_WITHIN = 1024;
const [PAGE, PARAGRAPH, LINE, WORD] = [1, 3, 4, 5];

interface Row {
  level: number;
  /** These are the numbers of the row's page, block, paragraph and line. */
  place: number[];
  box: number[];
  confidence?: number;
  text: string;
}

export const tsvReader: FormatReader = {
  format: 'TSV',
  recognises: (root, text) => root === '' && HEADER.test(text.slice(0, HEADER_WITHIN)),
  read(content, { geometry }) {
    const pages: Page[] = [];
    let region: Region | undefined;
    let pageNumber: number | undefined;
    for (const [first, ...rest] of groupByLine(readRows(content))) {
      const { level, place, box } = first;
      if (level === PAGE || place[0] !== pageNumber)
        pages.push(level === PAGE ? { width: box[2], height: box[3], lines: [] } : { lines: [] });
      pageNumber = place[0];
      if (level === PARAGRAPH) region = { id: `par_${place.slice(0, PARAGRAPH).join('_')}` };
      const words = [first, ...rest].filter((row) => row.level === WORD && row.text);
      if (words.length === 0) continue;
      pages.at(-1)!.lines.push({
        id: `line_${place.join('_')}`,
        text: words.map(({ text }) => text).join(' '),
        confidence: meanOfKnown(words.map(({ confidence }) => confidence)),
        outline: geometry ? outlineOf(level === LINE ? [first] : words) : undefined,
        region,
      });
    }
    return pages.length > 0 ? pages : [{ lines: [] }];
  },
};

const keyOf = (columnName: string) => columnName.toLowerCase().replace(/[^a-z]/g, '');

function readRows(content: string): Row[] {
  const lines = splitWithinLimit(content, /\r*\n|\r/);
  const headerAt = lines.findIndex((line) => HEADER.test(line));
  const header = lines[headerAt] ?? '';
  const columnNames = header.split('\t').map(keyOf);
  const columns = COLUMNS.map((name) => columnNames.indexOf(keyOf(name)));
  if (columns.includes(-1))
    throw new InputError(
      `is Tesseract's table, but lacks a column "${COLUMNS[columns.indexOf(-1)]}" between tabs`,
    );
  return lines.flatMap((line, at) => {
    if (at <= headerAt || line === header || !line.trim()) return [];
    const cells = line.split('\t').map((cell) => unquoted(cell, header.includes('"')));
    const [conf, text = ''] = columns.slice(-2).map((column) => cells.at(column));
    const numbers = columns.slice(0, -2).map((column) => Number(cells.at(column)?.trim() || NaN));
    const hasExtraCells = cells.slice(columnNames.length).some(Boolean);
    if (!numbers.every(Number.isFinite) || conf === undefined || hasExtraCells)
      throw new InputError(`line ${at + 1} is not a row of Tesseract's table`);
    const confidence = parseConfidence(conf.replace(',', '.'), 100);
    const [level, ...place] = numbers.slice(0, 5);
    return { level, place, box: numbers.slice(6), confidence, text: collapseBlanks(text) };
  });
}

/** Tesseract quotes nothing, so `"Yes"` is a word. A spreadsheet would make `"""Yes"""` of it. */
function unquoted(cell: string, allAreQuoted: boolean): string {
  const inner = /^"((?:[^"]|"")*)"$/.exec(cell)?.[1];
  return inner !== undefined && (allAreQuoted || inner.includes('""')) ? inner.replaceAll('""', '"') : cell;
}

/** Groups each line's row with the rows of its words. Any other row forms a group of its own. */
function groupByLine(rows: Row[]): Row[][] {
  const groups: Row[][] = [];
  for (const row of rows) {
    const open = groups.at(-1);
    if (row.level === WORD && open?.[0].place.join() === row.place.join()) open.push(row);
    else groups.push([row]);
  }
  return groups;
}

function outlineOf(rows: Row[]): Line['outline'] {
  const [left, top, right, bottom] = rows
    .map(({ box: [x, y, width, height] }) => [x, y, x + width, y + height])
    .reduce((all, box) => all.map((edge, side) => (side < 2 ? Math.min : Math.max)(edge, box[side])));
  return rectangle(left, top, right, bottom);
}
