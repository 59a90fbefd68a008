// OCR misreads handwriting and overlooks shaded cells. What it has missed leaves room, which is measured here in characters.
import type { Piece } from '../../align/types.js';
import { quantile } from '../../base/quantile.js';
import type { Line, LineEditor, Page, Point } from '../../formats/types.js';
import { rectangle } from '../../formats/values.js';
import { across, type Extent, extentOf } from '../../formats/words/cut-outline.js';
import { writingDirection } from '../../formats/words/direction.js';

/** A page's room is plain data, and small enough to be kept for all pages of a book. */
export interface PageRoom {
  lines: RoomLine[];
  /** So many characters would fit above the first line, between the lines, and below the last. */
  free: { above: number; between: number; below: number };
}

export interface RoomLine {
  /** The line has taken these pieces of the transcription. */
  pieces: Piece[];
  /** An open line has no text from a merge or a person, and would hold so many characters. Others have 0. */
  capacity: number;
}

/** Without matched lines to tell, a character is taken to be this share of a line's height wide. */
const USUAL_WIDTH = 0.4;
const LEAST_MEASURED_LINES = 3;
/** Lines follow each other at this multiple of their height. */
const PITCH = 1.25;
/** This share of the page stays empty at its head and at its foot. */
const MARGIN = 0.08;

const lengthOf = ([from, to]: Extent) => Math.max(0, to - from);
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

export function roomOf(
  lines: Line[],
  pieces: Piece[][],
  editor: Pick<LineEditor, 'shapeOf'>,
  { width = 0, height = 0 }: Pick<Page, 'width' | 'height'>,
): PageRoom {
  const shapes = lines.map((line) => editor.shapeOf(line));
  const direction = mainDirection(shapes.map((shape) => writingDirection(shape, false)));
  const boxes = shapes.map(({ outline = [] }) => ({
    along: extentOf(outline, direction),
    down: extentOf(outline, across(direction)),
  }));
  const lineHeight =
    quantile(
      boxes.map(({ down }) => lengthOf(down)),
      0.5,
    ) || 1;
  const measured = lines.flatMap(({ inserted, text }, at) =>
    inserted && text ? lengthOf(boxes[at].along) / text.length : [],
  );
  const character =
    (measured.length >= LEAST_MEASURED_LINES && quantile(measured, 0.5)) || USUAL_WIDTH * lineHeight;

  const corners = shapes.flatMap(({ outline = [] }) => outline);
  const [block, [top, bottom]] = [extentOf(corners, direction), extentOf(corners, across(direction))];
  const page = extentOf(rectangle(0, 0, width, height), across(direction));
  const inRows = (distance: number) =>
    (Math.max(0, distance) / (PITCH * lineHeight)) * (lengthOf(block) / character);
  const margin = MARGIN * lengthOf(page);
  const filled = sum(boxes.map(({ along }) => lengthOf(along))) / character;
  return {
    lines: lines.map(({ inserted }, at) => ({
      pieces: pieces[at] ?? [],
      capacity: inserted ? 0 : lengthOf(boxes[at].along) / character,
    })),
    free:
      corners.length > 0
        ? {
            above: inRows(top - page[0] - margin),
            between: Math.max(0, inRows(bottom - top) - filled),
            below: inRows(page[1] - margin - bottom),
          }
        : { above: 0, between: 0, below: 0 },
  };
}

/** Most lines tell whether a page is turned. */
function mainDirection(directions: Point[]): Point {
  const [x, y] = [0, 1].map((axis) => sum(directions.map((direction) => direction[axis])));
  return Math.abs(x) >= Math.abs(y) ? [Math.sign(x) || 1, 0] : [0, Math.sign(y)];
}

export const openRoom = (lines: RoomLine[]): number => sum(lines.map(({ capacity }) => capacity));
