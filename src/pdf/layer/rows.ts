// This module turns a line into a row of words as a PDF sets them: on one baseline, in one size, from the left.
import { quantile } from '../../base/quantile.js';
import type { LineLayout, Point } from '../../formats/types.js';
import { across, type Extent, extentOf } from '../../formats/words/cut-outline.js';
import { dot, isRightToLeft, opposite, writingDirection } from '../../formats/words/direction.js';

/** A row is measured along `direction`, which points to the right of upright text, and down across it. */
export interface Row {
  direction: Point;
  isRightToLeft: boolean;
  height: number;
  /** The words are in the order of the text. */
  words: RowWord[];
}

export interface RowWord {
  text: string;
  along: Extent;
  top: number;
  /** No blank stands between this word and the one before. */
  touches?: boolean;
}

/** A line of so few characters may be higher than wide without being vertical. */
const SHORT_LINE = 4;
/** Most words lack ascenders or descenders, and a few boxes are far too high. This share of them may stick out. */
const STICKING_OUT = 0.25;
/** A baseline in this top share of a row is one that the letters hang from. */
const HANGING = 0.3;
/** Descenders are at most this share of the height above the baseline. */
const DEEPEST_DESCENT = 0.4;
/** Rows in one size of type differ in height by up to this factor, with the letters that they have. */
const SAME_SIZE = 1.4;
/** Poppler keeps rows in one paragraph if they follow each other within 1.5 times their height. */
const WIDEST_STEP = 1.4;

/** Gives undefined for a line without text or place. */
export function rowOf({ shape, words: all }: LineLayout): Row | undefined {
  const words = all.flatMap(({ outline, ...word }) => (outline ? { ...word, outline } : []));
  if (words.length === 0) return undefined;
  const text = words.map((word) => word.text).join('');
  const rightToLeft = Boolean(isRightToLeft(text));
  const written = writingDirection(
    text.length > SHORT_LINE ? shape : { ...shape, outline: undefined },
    rightToLeft,
  );
  const direction = rightToLeft ? opposite(written) : written;
  const boxes = words.map(({ outline }) => {
    const [along, down] = [extentOf(outline, direction), extentOf(outline, across(direction))];
    return { along, down, middle: [mean(along), mean(down)] as Point };
  });
  const inRow = (point: Point): Point => [dot(point, direction), dot(point, across(direction))];
  const slope = slopeOf(shape.baseline?.map(inRow) ?? boxes.map(({ middle }) => middle));
  const tops = boxes.map(({ down, middle }) => down[0] - slope * middle[0]);
  const depths = boxes.map(({ down, middle }) => slope * middle[0] - down[1]);
  const top = quantile(tops, STICKING_OUT)!;
  const levels = shape.baseline?.map(inRow).map(([x, y]) => y - slope * x);
  const height = heightOf(-quantile(depths, STICKING_OUT)! - top, levels && quantile(levels, 0.5)! - top);
  return {
    direction,
    isRightToLeft: rightToLeft,
    height,
    words: words.map(({ text, touches }, at) => {
      const { along, middle } = boxes[at];
      return { text, touches, along, top: top + slope * middle[0] };
    }),
  };
}

/** Boxes may reach into the next line, which the baseline shows. Some scripts hang from theirs, so a high one is ignored. */
function heightOf(ofBoxes: number, ascent = 0): number {
  const isBelow = ascent > HANGING * ofBoxes;
  return Math.max(1, isBelow ? Math.min(ofBoxes, ascent * (1 + DEEPEST_DESCENT)) : ofBoxes);
}

const mean = ([from, to]: Extent) => (from + to) / 2;

/** This is the median slope between points that lie half the line apart (after Theil, 1950). */
function slopeOf(points: Point[]): number {
  const half = Math.ceil(points.length / 2);
  const slopes = points.slice(half).map(([x, y], at) => (y - points[at][1]) / (x - points[at][0]));
  return quantile(slopes.filter(Number.isFinite), 0.5) ?? 0;
}

/**
 * Viewers take a change of size, or a wide step between rows, for the end of a paragraph, and then join no broken word.
 * So rows of about one height get the same, and a greater one where they lie far apart.
 */
export function evenOut(rows: Row[]): void {
  for (let left = rows; left.length > 0;) {
    const usual = quantile(
      left.flatMap((row) => row.words.map(() => row.height)),
      0.5,
    )!;
    const isAlike = (row: Row) => Math.max(row.height / usual, usual / row.height) < SAME_SIZE;
    const alike = left.filter(isAlike);
    left = left.filter((row) => !isAlike(row));
    const steps = alike.slice(1).map((row, at) => row.words[0].top - alike[at].words[0].top);
    const needed = (quantile(steps, 0.5) ?? 0) / WIDEST_STEP;
    const height = needed > usual && needed < SAME_SIZE * usual ? needed : usual;
    for (const row of alike) {
      for (const word of row.words) word.top += (row.height - height) / 2;
      row.height = height;
    }
  }
}

/** Gives the corners of the row's words on the page. */
export function cornersOf({ direction, height, words }: Row): Point[] {
  return words.flatMap(({ along, top }) =>
    along.flatMap((x) => [top, top + height].map((y) => onPage(direction, x, y))),
  );
}

export const onPage = ([x, y]: Point, along: number, down: number): Point => [
  along * x - down * y,
  along * y + down * x,
];
