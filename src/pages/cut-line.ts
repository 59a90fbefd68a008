import type { Point } from '../formats/types.js';
import { type PixelBox, type Shape, thicknessOf } from './shape.js';

/** This many pixels are enough to estimate the colour of the paper. */
const PAPER_SAMPLES = 2000;

/** A raster holds its pixels row by row, with a byte for each channel. */
export interface Raster {
  data: Uint8Array;
  width: number;
  height: number;
  channels: 1 | 2 | 3 | 4;
}

export interface LineImage extends Raster {
  /** The colour of the paper has a value for each channel. */
  paper: Uint8Array;
}

/** Crops the scan to the line's box, and paints all that lies outside its polygon in the colour of the paper. */
export function cutLine(scan: Raster, { polygon, box }: Shape): LineImage {
  const { channels } = scan;
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const paper = paperColour(scan, box);
  const data = Buffer.alloc(width * height * channels, paper);
  const toColumn = (x: number) => Math.min(box.right, Math.max(box.left, Math.round(x)));
  for (let y = box.top; y < box.bottom; y++) {
    for (const [start, end] of spansInside(polygon, y + 0.5).map((span) => span.map(toColumn))) {
      const row = y * scan.width;
      const pixels = scan.data.subarray((row + start) * channels, (row + end) * channels);
      data.set(pixels, ((y - box.top) * width + start - box.left) * channels);
    }
  }
  return { data, width, height, channels, paper };
}

/** Finds where the scanline at `y` is inside the polygon, by the nonzero winding rule. */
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

/** The colour is sampled around the line too, since a bold line may have more ink than paper. */
function paperColour(scan: Raster, box: PixelBox): Uint8Array {
  const { data, channels } = scan;
  const pixels = samplesAround(scan, box);
  // Of red, green and blue, green is nearest to brightness.
  const shades = pixels.map((pixel) => data[pixel + (channels >> 1)]);
  const median = Uint8Array.from(shades).sort()[shades.length >> 1];
  // Ink, dark or light, pulls the mean its way, so the pixels on the other side of the median are all paper.
  const towardInk = Math.sign(meanOf(shades) - median);
  const paper = pixels.filter((_, at) => (shades[at] - median) * towardInk <= 0);
  const meanIn = (channel: number) => meanOf(paper.map((pixel) => data[pixel + channel]));
  return Uint8Array.from({ length: channels }, (_, channel) => Math.round(meanIn(channel)));
}

/** Gives the byte offsets of a grid of pixels in and near a box. */
function samplesAround({ width, height, channels }: Raster, box: PixelBox): number[] {
  const margin = Math.ceil(thicknessOf(box) / 2);
  const [left, top] = [Math.max(0, box.left - margin), Math.max(0, box.top - margin)];
  const [right, bottom] = [Math.min(width, box.right + margin), Math.min(height, box.bottom + margin)];
  const step = Math.ceil(Math.sqrt(((right - left) * (bottom - top)) / PAPER_SAMPLES));
  const pixels = [];
  for (let y = top; y < bottom; y += step) {
    for (let x = left; x < right; x += step) pixels.push((y * width + x) * channels);
  }
  return pixels;
}

function meanOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value) / values.length;
}
