import type { Point } from '../../formats/types.js';
import { type Box, type Shape, thicknessOf } from '../shape.js';

/** Every so many pixels in each direction are enough to tell the colour of the paper. */
const PAPER_SAMPLE_STEP = 3;

/** Rows of pixels, a byte for each channel. */
export interface Raster {
  data: Uint8Array;
  width: number;
  height: number;
  channels: 1 | 2 | 3 | 4;
}

/** The line's box, with all that lies outside its polygon in the colour of the paper. */
export function cutLine(scan: Raster, { polygon, box }: Shape): Raster {
  const { channels } = scan;
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const data = Buffer.alloc(width * height * channels, paperColour(scan, box));
  const toColumn = (x: number) => Math.min(box.right, Math.max(box.left, Math.round(x)));
  for (let y = box.top; y < box.bottom; y++) {
    for (const [start, end] of spansInside(polygon, y + 0.5).map((span) => span.map(toColumn))) {
      const pixels = scan.data.subarray(
        (y * scan.width + start) * channels,
        (y * scan.width + end) * channels,
      );
      data.set(pixels, ((y - box.top) * width + start - box.left) * channels);
    }
  }
  return { data, width, height, channels };
}

/** Where a level line runs inside the polygon. What an outline encloses twice is inside too. */
function spansInside(polygon: Point[], y: number): [start: number, end: number][] {
  const crossings: { x: number; turn: number }[] = [];
  polygon.forEach(([x1, y1], at) => {
    const [x0, y0] = polygon.at(at - 1)!;
    if (y0 <= y === y1 <= y) return;
    crossings.push({ x: x0 + ((y - y0) * (x1 - x0)) / (y1 - y0), turn: Math.sign(y1 - y0) });
  });
  crossings.sort((a, b) => a.x - b.x);
  let winding = 0;
  return crossings.flatMap(({ x, turn }, at) => ((winding += turn) === 0 ? [] : [[x, crossings[at + 1].x]]));
}

/** The median around the line, since within a bold one there may be more ink than paper. */
function paperColour({ data, width, height, channels }: Raster, box: Box): Uint8Array {
  const margin = Math.ceil(thicknessOf(box) / 2);
  const counts = Array.from({ length: channels }, () => new Uint32Array(256));
  const [right, bottom] = [Math.min(width, box.right + margin), Math.min(height, box.bottom + margin)];
  for (let y = Math.max(0, box.top - margin); y < bottom; y += PAPER_SAMPLE_STEP) {
    for (let x = Math.max(0, box.left - margin); x < right; x += PAPER_SAMPLE_STEP) {
      const pixel = (y * width + x) * channels;
      for (let channel = 0; channel < channels; channel++) counts[channel][data[pixel + channel]]++;
    }
  }
  return Uint8Array.from(counts, medianOfCounts);
}

function medianOfCounts(counts: Uint32Array): number {
  let rest = counts.reduce((sum, count) => sum + count) / 2;
  return counts.findIndex((count) => (rest -= count) < 0);
}
