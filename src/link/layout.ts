// These functions tell from their boxes how two lines stand to each other.
import { RIGHT_TO_LEFT } from '../formats/invisibles.js';
import type { Point } from '../formats/types.js';
import { boundsOf, rectangle } from '../formats/values.js';
import type { PlacedLine } from '../merge/place-lines.js';

/** The parts of one line share this much of the height that they span together. A drop capital shares less. */
const SAME_ROW = 0.5;
/** Parts of one line are at most so many times their height apart. */
const WIDEST_BLANK = 3;

/** Tells whether a line continues another in the same row. The columns of a vertical script do not. */
export function standsBeside(first: PlacedLine, next: PlacedLine): boolean {
  if (!first.outline || !next.outline) return false;
  const [a, b] = [boundsOf(first.outline), boundsOf(next.outline)];
  const height = Math.max(a[3], b[3]) - Math.min(a[1], b[1]);
  const shared = Math.min(a[3], b[3]) - Math.max(a[1], b[1]);
  const blank = RIGHT_TO_LEFT.test(first.text + next.text) ? a[0] - b[2] : b[0] - a[2];
  const isLevel = Math.max(a[2] - a[0], b[2] - b[0]) > height;
  return isLevel && shared > SAME_ROW * height && blank > -height && blank < WIDEST_BLANK * height;
}

/** A catchword is one or two words under the last third of the line before, where no running text starts. */
export function isCatchword(line: PlacedLine, before: PlacedLine): boolean {
  if (!line.outline || !before.outline || RIGHT_TO_LEFT.test(line.text)) return false;
  const [[left, , right, bottom], own] = [boundsOf(before.outline), boundsOf(line.outline)];
  const isBelow = (own[1] + own[3]) / 2 > bottom;
  return line.text.split(' ').length <= 2 && isBelow && own[0] > left + (2 * (right - left)) / 3;
}

/** Gives the outline of a printed line, which is the box around its parts if it has several. */
export function outlineOf(parts: PlacedLine[]): Point[] {
  const points = parts.flatMap(({ outline = [] }) => outline);
  return parts.length === 1 ? points : rectangle(...boundsOf(points));
}
