// Lays out the close-up of a line. It draws nothing, so that it is tested without a browser.
import type { Point } from '../../formats/types.js';
import { boxAround, type PixelBox, thicknessOf } from '../../pages/shape.js';
import { turned } from '../../pages/upright.js';
import { widthOfCharacter } from '../../text/letters.js';
import type { LineData } from '../data.js';

/** A close-up shows this much around its line, as a share of the line's thickness. */
const CONTEXT = 0.25;
/** A line is shown this thick, in CSS pixels. It is wrapped rather than made thinner. */
const THICKNESS = { least: 24, most: 64, ofColumn: 48 };
/** The strips of a column are at most this high, in CSS pixels. */
const COLUMN_HEIGHT = 300;
/** An outline is a column if it is this many times as high as it is wide. */
const OBLONG = 1.5;
/** Strips overlap by this many thicknesses, so that a letter at a cut is whole in one of them. */
const OVERLAP = 1;
/** An outline that needs more strips than this is a rule, and no line of text. */
const MOST_STRIPS = 16;

/** All boxes are in the page's unit, after the line is turned upright. */
export interface CloseUpLayout {
  /** The strips are in reading order. */
  strips: PixelBox[];
  /** One unit of the page takes this many CSS pixels. */
  scale: number;
  isColumn: boolean;
  /** Gives the part of the line between two shares of its length, counted from where it is read. */
  part(from: number, to: number): PixelBox;
}

/** `room` is the width that the close-up may take, in CSS pixels. */
export function layOutCloseUp(outline: Point[], line: LineData, room: number): CloseUpLayout | undefined {
  const box = boxAround(turned(outline, line.turn ?? 0));
  const thickness = thicknessOf(box);
  if (!(thickness > 0)) return undefined;
  const isColumn = box.bottom - box.top > OBLONG * (box.right - box.left);
  const length = isColumn ? box.bottom - box.top : box.right - box.left;
  const margin = CONTEXT * thickness;
  const between = (from: number, to: number, around: number): PixelBox => {
    if (isColumn)
      return {
        left: box.left - around,
        right: box.right + around,
        top: box.top + from,
        bottom: box.top + to,
      };
    const [left, right] = line.rightToLeft
      ? [box.right - to, box.right - from]
      : [box.left + from, box.left + to];
    return { left, right, top: box.top - around, bottom: box.bottom + around };
  };

  const [whole, overlap] = [length + 2 * margin, OVERLAP * thickness];
  const [least, most] = isColumn
    ? [THICKNESS.ofColumn, THICKNESS.ofColumn]
    : [THICKNESS.least, THICKNESS.most];
  const longest = isColumn ? COLUMN_HEIGHT : room;
  const needed = Math.ceil((whole - overlap) / ((longest * thickness) / least - overlap));
  const count = Math.min(MOST_STRIPS, Math.max(1, needed));
  const size = (whole - overlap) / count + overlap;
  const starts = Array.from({ length: count }, (_, at) => at * (size - overlap) - margin);
  return {
    strips: starts.map((start) => between(start, start + size, margin)),
    scale: Math.min(most / thickness, longest / size),
    isColumn,
    part: (from, to) => between(from * length, to * length, 0),
  };
}

/** Estimates from the widths of the letters where a part of a text stands, as shares of the line's length. */
export function sharesOf(text: string, { start, end }: { start: number; end: number }): [number, number] {
  const widths = [...text].map(widthOfCharacter);
  const upTo = (count: number) => widths.slice(0, count).reduce((sum, width) => sum + width, 0);
  const whole = upTo(widths.length) || 1;
  return [upTo(start) / whole, upTo(end) / whole];
}
