import { openEditor } from '../../formats/open-editor.js';
import { parseLines } from '../../formats/read-lines.js';
import type { Line, LineEditor } from '../../formats/types.js';
import { rectangle } from '../../formats/values.js';
import { isRightToLeft } from '../../formats/words/direction.js';
import { lineRows } from './line-rows.js';
import { setBeside, setInto } from './loose-text.js';
import { cornersOf, type Row } from './rows.js';

export interface Size {
  width: number;
  height: number;
}

/** Text on a page without lines keeps this share of the page clear at each edge, in rows of this share of its height. */
const EMPTY_PAGE = { margin: 0.1, row: 0.02 };

export interface PageText {
  editor: Pick<LineEditor, 'layoutOf'>;
  lines: Line[];
  /** The size is in the unit of the lines. */
  size: Partial<Size>;
  /** This text belongs to the page, but no line tells where. */
  unplaced?: string;
}

/** Opens the pages of PAGE, ALTO or hOCR. With `replace`, an old version of PAGE is taken as it is. */
export function pageTextsOf(bytes: Uint8Array, encoding?: string): PageText[] {
  const editor = openEditor(bytes, { replace: true, encoding });
  const { pages } = parseLines(bytes, { encoding, geometry: false });
  return editor.pages.map(({ lines }, at) => ({ editor, lines, size: pages[at] }));
}

/** Gives all text of a page as rows, in reading order. `size` is in the unit of the lines. */
export function rowsOf({ editor, lines, unplaced }: PageText, { width, height }: Size): Row[] {
  const own = lineRows(lines, editor);
  const taken = own.flatMap((row) => (row ? [cornersOf(row)] : []));
  const beside = (text: string | undefined, row: Row, side: 1 | -1) => {
    const rows = text ? setBeside(text, row, side, taken, rectangle(0, 0, width, height)) : [];
    taken.push(...rows.map(cornersOf));
    return rows;
  };
  const rows = own.flatMap((row, at) => {
    const { looseBefore, looseAfter } = lines[at].inserted ?? {};
    return row ? [...beside(looseBefore, row, -1), row, ...beside(looseAfter, row, 1)] : [];
  });
  if (!unplaced) return rows;
  const inner = (length: number): [number, number] => [
    EMPTY_PAGE.margin * length,
    (1 - EMPTY_PAGE.margin) * length,
  ];
  return rows.concat(
    setInto(
      unplaced,
      { along: inner(width), down: inner(height) },
      { direction: [1, 0], isRightToLeft: Boolean(isRightToLeft(unplaced)), height: EMPTY_PAGE.row * height },
    ),
  );
}
