import { hasBlank } from '../fold/breaks.js';
import type { Alignment } from '../alignment.js';
import type { Folded, OcrLine } from '../types.js';
import { estimate } from './counts.js';

/** A blank is this wide, in letters. */
const BLANK_WIDTH = 0.6;
/** A line's scale comes from `reach` measured lines on either side. Those of a similar thickness weigh more. */
const PEERS = { reach: 8, thickness: 0.25 };
/** A box's length is expected to scatter by a share and by some letters, and some boxes not to fit at all. */
const SCATTER = { share: 0.1, letters: 0.7, outliers: 0.1 };
/** A box often has room to spare but is hardly ever overfull, so the two tails differ. `freedom` must be odd. */
const MISFITS = { tooShort: { freedom: 3, outliers: 0.9 }, tooLong: { freedom: 7, outliers: 0.05 } };
/** Shorter lines say little about the scale. */
const LEAST_LETTERS = 3;

/** Returns the printed width of a span, in letters. */
export function widthOf({ widths, breaks }: Folded, start: number, end: number): number {
  let width = 0;
  for (let at = start; at < end; at++)
    width += widths[at] / 10 + (at > start && hasBlank(breaks[at]) ? BLANK_WIDTH : 0);
  return width;
}

/** Returns the width that a text gains as its end moves on to a position, or its start back to it. */
export function widthPassed({ widths, breaks }: Folded, position: number, backward: boolean): number {
  const at = backward ? position : position - 1;
  return widths[at] / 10 + (hasBlank(breaks[backward ? at + 1 : at]) ? BLANK_WIDTH : 0);
}

/** Returns the same as `widthOf` in constant time, since an OCR line may be a whole book. */
export function widthInLine(line: OcrLine, from: number, to: number): number {
  if (from >= to) return 0;
  let sums = line.widthsUpTo;
  if (!sums) {
    sums = line.widthsUpTo = [0];
    for (let at = 0; at < line.symbols.length; at++) sums.push(sums[at] + widthPassed(line, at + 1, false));
  }
  return sums[to] - sums[from] - (hasBlank(line.breaks[from]) ? BLANK_WIDTH : 0);
}

export interface Size {
  /** The length runs along the writing, and the thickness across it. */
  length: number;
  thickness: number;
}

/** Measures the boxes. A long line runs along its longer side, and a short one as most lines of its page do. */
export function sizesOf(lines: readonly OcrLine[]): (Size | undefined)[] {
  const sides = lines.map(({ box }) => box && [Math.abs(box[2] - box[0]), Math.abs(box[3] - box[1])]);
  const isVertical = sides.reduce((lead, side) => lead + (side ? side[1] - side[0] : 0), 0) > 0;
  return sides.map((side, line) => {
    if (!side?.[0] || !side[1]) return undefined;
    const stands = lines[line].symbols.length > LEAST_LETTERS ? side[1] > side[0] : isVertical;
    return { length: side[Number(stands)], thickness: side[Number(!stands)] };
  });
}

/** A capacity is the logarithm of the number of letters that a line's box holds, with its standard deviation. */
interface Capacity {
  letters: number;
  scatter: number;
}

/** Estimates from a line's box how much text it holds, by the scale of the placed lines around it. */
export class Ruler {
  private readonly capacities: (Capacity | undefined)[];
  private readonly outliers: number;

  constructor(alignment: Alignment) {
    const { lines, text } = alignment.problem;
    const sizes = sizesOf(lines);
    const measured = sizes.flatMap((size, line) => {
      const width = alignment
        .ofLine(line)
        .reduce((sum, { start, end }) => sum + widthOf(text, start, end), 0);
      const rest = alignment
        .leftovers(line)
        .reduce((sum, { from, to }) => sum + widthOf(lines[line], from, to), 0);
      if (!size || width < LEAST_LETTERS || rest > width / 4) return [];
      return {
        line,
        width: width + rest,
        thickness: Math.log(size.thickness),
        scale: Math.log(size.length / (width + rest)),
      };
    });
    let next = 0;
    this.capacities = sizes.map((size, line) => {
      while (next < measured.length && measured[next].line < line) next++;
      if (!size) return undefined;
      const scales: number[] = [];
      const weights: number[] = [];
      const thickness = Math.log(size.thickness);
      let weight = 0;
      for (let k = Math.max(0, next - PEERS.reach); k < next + PEERS.reach && k < measured.length; k++) {
        const peer = measured[k];
        if (peer.line === line) continue;
        const unlike = (peer.thickness - thickness) / PEERS.thickness;
        const own =
          Math.min(1, peer.width / 20) / (1 + unlike * unlike) / (1 + Math.abs(peer.line - line) / 4);
        scales.push(peer.scale);
        weights.push(own);
        weight += own;
      }
      if (scales.length === 0) return undefined;
      const scale = medianOf(scales, weights, weight);
      for (let k = 0; k < scales.length; k++) scales[k] = Math.abs(scales[k] - scale);
      const spread = 1.5 * medianOf(scales, weights, weight);
      const letters = Math.log(size.length) - scale;
      const scatter = Math.hypot(
        estimate(weight * spread, weight, SCATTER.share, 1),
        SCATTER.letters / Math.exp(letters),
      );
      return { letters, scatter };
    });
    const misfits = measured.filter(({ line, width }) => Math.abs(this.excess(line, width)) > 3);
    this.outliers = estimate(misfits.length, measured.length, SCATTER.outliers, 10);
  }

  /** Returns by how many standard deviations a text of this width is too long for the line, or 0 if unknown. */
  excess(line: number, width: number): number {
    const capacity = this.capacities[line];
    return capacity && width > 0 ? (Math.log(width) - capacity.letters) / capacity.scatter : 0;
  }

  /** Returns how much likelier the box is with a text of this width than with any text, in nats. */
  fit(line: number, width: number): number {
    const capacity = this.capacities[line];
    if (!capacity || width <= 0) return 0;
    // Student's t-distribution is set against a background of lengths that vary by a factor of seven.
    const excess = this.excess(line, width);
    const { freedom, outliers } = excess > 0 ? MISFITS.tooLong : MISFITS.tooShort;
    const spread = 1 + (excess * excess) / freedom;
    let density = 0.38 / capacity.scatter;
    for (let power = 0; power < freedom; power += 2) density /= spread;
    return Math.log((1 - this.outliers) * 2 * density + this.outliers * outliers);
  }
}

/** Returns the weighted median. It sorts both lists in place, by insertion since they are short. */
function medianOf(values: number[], weights: number[], total: number): number {
  for (let k = 1; k < values.length; k++) {
    const value = values[k];
    const weight = weights[k];
    let at = k;
    for (; at > 0 && values[at - 1] > value; at--) {
      values[at] = values[at - 1];
      weights[at] = weights[at - 1];
    }
    values[at] = value;
    weights[at] = weight;
  }
  let middle = 0;
  for (let rest = total / 2 - weights[0]; rest > 0 && middle < values.length - 1;) rest -= weights[++middle];
  return values[middle];
}
