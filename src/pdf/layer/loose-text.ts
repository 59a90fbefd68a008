// Loose text belongs before or after a line, but has no line of its own. It is set into the free room beside that line.
import type { Point } from '../../formats/types.js';
import { across, type Extent, extentOf } from '../../formats/words/cut-outline.js';
import { opposite } from '../../formats/words/direction.js';
import { countCodePoints } from '../../text/code-points.js';
import { SPACELESS_SCRIPT } from '../../text/letters.js';
import { cornersOf, type Row } from './rows.js';

export interface Box {
  along: Extent;
  down: Extent;
}

/** These are the usual measures of print, as shares of a row's height. */
const USUAL = { character: 0.45, pitch: 1.2 };
/**
 * Without a free row, text gets a strip that starts so far from its row's edge, in shares of the row's height. Its
 * baseline is then halfway between those of two rows, so that viewers take it for a part of neither.
 */
const STRIP = { height: 0.3, after: 0.15, before: -0.25 };
const LEAST_FREE_ROW = 0.7;
/** Text keeps this share of the page clear at its edges. */
const MARGIN = 0.03;
const SHRINKING = 0.95;
/** A text without blanks may be broken after any character. */
const PART = new RegExp(
  `\\s*(?:${SPACELESS_SCRIPT.source}\\p{M}*|(?:(?!${SPACELESS_SCRIPT.source})\\S)+)`,
  'gu',
);

/** Sets a text after (1) or before (-1) a row: in the same row or in new ones, whichever lets it be larger. */
export function setBeside(text: string, row: Row, side: 1 | -1, taken: Point[][], page: Point[]): Row[] {
  // In this frame, the text lies further along and further down, whichever way it runs.
  const forward = side > 0 === row.isRightToLeft ? -1 : 1;
  const signed = (axis: Point, sign: number) => (sign > 0 ? axis : opposite(axis));
  const boxOf = (points: Point[]): Box => ({
    along: extentOf(points, signed(row.direction, forward)),
    down: extentOf(points, signed(across(row.direction), side)),
  });
  const [own, others, whole] = [boxOf(cornersOf(row)), taken.map(boxOf), boxOf(page)];
  const inRow = roomInRow(own, others, row.height);
  const below = roomBelow(own, others, whole, row.height, side > 0 ? STRIP.after : STRIP.before);
  const length = countCodePoints(text);
  const capacity = ({ along, down }: Box) =>
    (lengthOf(along) * lengthOf(down)) / (USUAL.character * row.height ** 2);
  const hasFreeRow = lengthOf(below.down) > USUAL.pitch * USUAL.pitch * row.height;
  const isBelow = capacity(inRow) < length ? capacity(below) > capacity(inRow) : hasFreeRow;
  const { along, down } = isBelow ? below : inRow;
  const box = { along: unsigned(along, forward), down: unsigned(down, side) };
  const rows = setInto(text, box, row, side < 0 && !isBelow);
  return side > 0 ? rows : movedDown(rows, box.down[1]);
}

const lengthOf = ([from, to]: Extent) => Math.max(0, to - from);
const unsigned = ([from, to]: Extent, sign: number): Extent => (sign > 0 ? [from, to] : [-to, -from]);
const overlap = (a: Extent, b: Extent) => Math.min(a[1], b[1]) - Math.max(a[0], b[0]);
const least = (values: number[]) => values.reduce((a, b) => Math.min(a, b), Infinity);

/** The room ends at the next text in the row, or else where the longest line ends. */
function roomInRow(own: Box, others: Box[], height: number): Box {
  const isInRow = ({ along, down }: Box) => overlap(down, own.down) > height / 2 && along[1] > own.along[1];
  const edge = -least(others.map(({ along }) => -along[1]));
  const end = least([edge, ...others.filter(isInRow).map(({ along }) => along[0] - height / 2)]);
  return { along: [own.along[1] + height / 2, end], down: own.down };
}

/** The room is as wide as the nearest lines of the column, and ends at the next of them. */
function roomBelow(own: Box, others: Box[], page: Box, height: number, offset: number): Box {
  const column = others.filter(({ along }) => overlap(along, own.along) > 0);
  const isLower = ({ down }: Box) => down[0] + down[1] > 2 * own.down[1];
  const edge = page.down[1] - MARGIN * lengthOf(page.down);
  const end = least([edge, ...column.filter(isLower).map(({ down }) => down[0])]);
  const near = column.filter(({ down }) => overlap(down, [own.down[0] - 3 * height, end + height]) > 0);
  const along: Extent = [
    least([own, ...near].map((box) => box.along[0])),
    -least([own, ...near].map((box) => -box.along[1])),
  ];
  if (end - own.down[1] > LEAST_FREE_ROW * height) return { along, down: [own.down[1], end] };
  const start = Math.min(own.down[1] + offset * height, page.down[1] - STRIP.height * height);
  return { along, down: [start, start + STRIP.height * height] };
}

/** Breaks a text into rows that fit a box, no higher than `model`. They start at the box's edge, unless `isAtEnd`. */
export function setInto(text: string, box: Box, model: Omit<Row, 'words'>, isAtEnd = false): Row[] {
  const parts = (text.match(PART) ?? []).map((part) => ({
    text: part.trim(),
    length: countCodePoints(part.trim()),
    touches: part === part.trim(),
  }));
  const [width, room] = [box.along, box.down].map((extent) => Math.max(1, lengthOf(extent)));
  const longest = -least(parts.map(({ length }) => -length));
  for (let height = Math.min(model.height, room, width / longest / USUAL.character); ; height *= SHRINKING) {
    const step = USUAL.character * height;
    const rows: { column: number; part: (typeof parts)[number] }[][] = [];
    let end = Infinity;
    for (const part of parts) {
      let column = end + Number(!part.touches);
      if ((column + part.length) * step > width) {
        rows.push([]);
        column = 0;
      }
      rows.at(-1)!.push({ column, part });
      end = column + part.length;
    }
    if (height + (rows.length - 1) * USUAL.pitch * height > room) continue;
    const indent = isAtEnd && rows.length === 1 ? width - end * step : 0;
    return rows.map((row, at) => ({
      ...model,
      height,
      words: row.map(({ column, part: { text, length, touches } }) => {
        const offset = indent + column * step;
        const from = model.isRightToLeft ? box.along[1] - offset - length * step : box.along[0] + offset;
        return {
          text,
          touches,
          along: [from, from + length * step],
          top: box.down[0] + at * USUAL.pitch * height,
        };
      }),
    }));
  }
}

function movedDown(rows: Row[], bottom: number): Row[] {
  const last = rows.at(-1);
  const distance = last ? bottom - last.words[0].top - last.height : 0;
  return rows.map((row) => ({
    ...row,
    words: row.words.map((word) => ({ ...word, top: word.top + distance })),
  }));
}
