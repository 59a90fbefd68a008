// This module works out the direction in which a line is written.
import type { Line, Point } from '../types.js';

export type LineShape = Pick<Line, 'outline' | 'baseline' | 'orientation'>;

const RIGHT_TO_LEFT =
  /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/gu;
/** A line that slants less than this (20°, as a sine) is cut straight, so that the boxes of its words do not overlap. */
const SLIGHT_SLANT = 0.34;
/** An outline tells its direction if it is this many times as long as it is wide. */
const OBLONG = 1.5;

/** Tells whether most letters are of a right-to-left script, or returns undefined if there are no letters. */
export function isRightToLeft(text: string): boolean | undefined {
  const letters = text.match(/\p{L}/gu)?.length;
  return letters ? 2 * (text.match(RIGHT_TO_LEFT)?.length ?? 0) > letters : undefined;
}

/** Puts words in the order in which they stand along the line, by reversing each run of the other direction. */
export function inVisualOrder<Word extends { text: string }>(words: Word[], rightToLeft: boolean): Word[] {
  const ordered: Word[] = [];
  let runStart: number | undefined;
  let undecided = 0;
  for (const word of words) {
    const direction = isRightToLeft(word.text);
    if (direction === rightToLeft) runStart = undefined;
    // A number goes with the word before it, and punctuation only with a run that goes on after it.
    const joinsRun = direction === !rightToLeft || (runStart !== undefined && /\p{N}/u.test(word.text));
    if (joinsRun) {
      const between = runStart === undefined ? [] : ordered.splice(ordered.length - undecided).reverse();
      ordered.splice((runStart ??= ordered.length), 0, word, ...between);
    } else ordered.push(word);
    undecided = joinsRun ? 0 : undecided + 1;
  }
  return ordered;
}

export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const opposite = ([x, y]: Point): Point => [-x, -y];

/** Returns a unit vector from the line's first word to its last, as far as the line's shape tells. */
export function writingDirection(line: LineShape, rightToLeft: boolean): Point {
  const angle = ((line.orientation ?? 0) * Math.PI) / 180;
  const rightward: Point = [Math.cos(angle), -Math.sin(angle)];
  const drawn = baselineDirection(line.baseline);
  const axis = straightened(drawn ?? longSide(line.outline) ?? rightward);
  const agreement = dot(axis, rightward);
  // A baseline that runs to the left marks a line that is upside down, unless the script runs that way.
  const trustsBaseline = drawn && rightward[0] > 1 - SLIGHT_SLANT && !(rightToLeft && axis[0] < 0);
  const sense = trustsBaseline ? 1 : Math.abs(agreement) > SLIGHT_SLANT ? agreement : axis[1] || axis[0];
  return sense < 0 === rightToLeft ? axis : opposite(axis);
}

function baselineDirection(baseline: Point[] | undefined): Point | undefined {
  if (!baseline) return undefined;
  const [x, y] = [0, 1].map((axis) => baseline.at(-1)![axis] - baseline[0][axis]);
  const length = Math.hypot(x, y);
  return length > 0 ? [x / length, y / length] : undefined;
}

/** Finds the principal axis of the outline from the second moments of its area. */
function longSide(outline: Point[] = []): Point | undefined {
  let [area, x, y, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  outline.forEach(([ax, ay], at) => {
    const [bx, by] = outline[(at + 1) % outline.length];
    const cross = ax * by - bx * ay;
    area += cross / 2;
    x += (cross * (ax + bx)) / 6;
    y += (cross * (ay + by)) / 6;
    xx += (cross * (ax * ax + ax * bx + bx * bx)) / 12;
    yy += (cross * (ay * ay + ay * by + by * by)) / 12;
    xy += (cross * (2 * ax * ay + ax * by + bx * ay + 2 * bx * by)) / 24;
  });
  const covariance = (product: number, a: number, b: number) => product / area - (a * b) / area ** 2;
  const [wide, high, skew] = [covariance(xx, x, x), covariance(yy, y, y), covariance(xy, x, y)];
  const excess = Math.hypot(wide - high, 2 * skew);
  if (!(wide + high + excess > OBLONG ** 2 * (wide + high - excess))) return undefined;
  const angle = Math.atan2(2 * skew, wide - high) / 2;
  return [Math.cos(angle), Math.sin(angle)];
}

function straightened([x, y]: Point): Point {
  if (Math.abs(y) < SLIGHT_SLANT) return [Math.sign(x), 0];
  return Math.abs(x) < SLIGHT_SLANT ? [0, Math.sign(y)] : [x, y];
}
