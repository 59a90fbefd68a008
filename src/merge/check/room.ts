// OCR overlooks pale headings, shaded cells and stained lines. Such text leaves room on the page, and invented text does not.
import type { Box } from '../../align/types.js';
import { quantile } from '../../base/quantile.js';

export interface SetLine {
  box?: Box;
  /** This is the length of the line's text, or 0 if it is unmatched. */
  characters: number;
}

/** The pitch of a page is measured on so many lines, and that near a place on so many around it. */
const SAMPLED_LINES = 200;
const NEAR_LINES = { above: 5, below: 2 };

const widthOf = (box: Box) => box[2] - box[0];
const heightOf = (box: Box) => box[3] - box[1];
const middleOf = (box: Box) => (box[1] + box[3]) / 2;

/** Measures the free room on a page in characters. Without boxes, a measure is undefined. */
export class Room {
  /** A full line has so many characters. */
  readonly fullLine: number;
  private readonly boxes: (Box | undefined)[];
  private readonly matched: Box[];
  private readonly characterWidth?: number;
  private pitch?: number;

  constructor(lines: SetLine[]) {
    const isVertical =
      lines.filter(({ box }) => box && heightOf(box) > widthOf(box)).length > lines.length / 2;
    // Columns of vertical script are turned into rows. They follow each other from the right.
    this.boxes = lines.map(({ box }) => (box && isVertical ? [box[1], -box[2], box[3], -box[0]] : box));
    const set = lines.flatMap(({ characters }, at) =>
      characters ? { characters, box: this.boxes[at] } : [],
    );
    this.matched = set.flatMap(({ box }) => (box ? [box] : []));
    this.fullLine =
      quantile(
        set.map(({ characters }) => characters),
        0.8,
      ) ?? 0;
    const widths = set.flatMap(({ box, characters }) =>
      box && widthOf(box) > 0 ? widthOf(box) / characters : [],
    );
    this.characterWidth = quantile(widths, 0.5);
  }

  /** Tells how many characters the line's box holds. */
  inside(line: number): number | undefined {
    const box = this.boxes[line];
    return box && this.characterWidth && widthOf(box) / this.characterWidth;
  }

  /** Tells how many lines would fit directly below (1) or above (-1) a line. At the page's edge, any number would. `isFree` names lines that are no obstacle. */
  linesBeside(line: number, step: 1 | -1, isFree?: (line: number) => boolean): number | undefined {
    const box = this.boxes[line];
    this.pitch ??= this.pitchOf(this.matched.slice(0, SAMPLED_LINES));
    if (!box || this.pitch === Infinity) return undefined;
    // Notes are set more closely than the page's other text.
    const below = step > 0 ? line + 1 : line;
    const near = this.boxes.slice(Math.max(0, below - NEAR_LINES.above), below + NEAR_LINES.below);
    const pitch = Math.min(this.pitch, this.pitchOf(near.filter((one) => one !== undefined)));
    return Math.max(0, this.distanceToNext(box, step, isFree) / pitch - 1);
  }

  /** Tells whether the second line stands below the first, and not in a later column. */
  areInOneColumn(first: number, second: number): boolean {
    const [upper, lower] = [this.boxes[first], this.boxes[second]];
    return Boolean(upper && lower && middleOf(upper) < middleOf(lower));
  }

  /** Tells whether a line lies above all matched lines (-1), below them (1), or among them (0). */
  marginOf(line: number): -1 | 0 | 1 | undefined {
    const box = this.boxes[line];
    if (!box || this.matched.length === 0) return undefined;
    if (this.matched.every((other) => middleOf(other) > box[3])) return -1;
    return this.matched.every((other) => middleOf(other) < box[1]) ? 1 : 0;
  }

  /** Tells whether a line lies to the left or right of all matched lines. */
  isBesideText(line: number): boolean {
    const box = this.boxes[line];
    if (!box || this.matched.length === 0) return false;
    const middle = (box[0] + box[2]) / 2;
    return (
      this.matched.every((other) => other[0] > middle) || this.matched.every((other) => other[2] < middle)
    );
  }

  /** Gives the usual distance from a line to the next. It lies below the median, which paragraphs and headings raise. */
  private pitchOf(boxes: Box[]): number {
    const distances = boxes.map((box) => this.distanceToNext(box, 1));
    return quantile(distances, 0.4) ?? Infinity;
  }

  private distanceToNext(box: Box, step: 1 | -1, isFree?: (line: number) => boolean): number {
    let least = Infinity;
    for (const [at, other] of this.boxes.entries()) {
      if (!other || other[0] >= box[2] || other[2] <= box[0]) continue;
      const distance = step * (middleOf(other) - middleOf(box));
      if (distance > heightOf(box) / 2 && distance < least && !isFree?.(at)) least = distance;
    }
    return least;
  }
}
