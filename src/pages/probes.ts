// Samples a scan along a line, in coordinates that are turned so that the line is level.
import type { Point } from '../formats/types.js';
import type { Raster } from './cut-line.js';
import { boxAround } from './shape.js';
import { turned } from './upright.js';

/** A Probe is a place along the line, with the outline's upper and lower edge there. */
export interface Probe {
  x: number;
  top: number;
  bottom: number;
}

/** Spreads probes evenly along a level outline. */
export function probesAlong(polygon: Point[], count: number): Probe[] {
  const { left, right } = boxAround(polygon);
  const closed = [...polygon, polygon[0]];
  return Array.from({ length: count }, (_, at) => {
    const x = left + ((at + 0.5) * (right - left)) / count;
    const edges = crossings(x, closed);
    return { x, top: Math.min(...edges), bottom: Math.max(...edges) };
  });
}

/** Lists the heights at which a path passes `x`. */
export function crossings(x: number, path: Point[]): number[] {
  const heights: number[] = [];
  for (let at = 1; at < path.length; at++) {
    const { 0: x0, 1: y0 } = path[at - 1];
    const { 0: x1, 1: y1 } = path[at];
    if (x0 <= x !== x1 <= x) heights.push(y0 + ((x - x0) * (y1 - y0)) / (x1 - x0));
  }
  return heights;
}

/** A Contrast gives the largest difference from the paper, in any channel, at a point of the turned scan. */
export type Contrast = (x: number, y: number) => number;

export function levelContrast(scan: Raster, paper: Uint8Array, degrees: number): Contrast {
  const { data, width, height, channels } = scan;
  const [cos, sin] = turned([[1, 0]], -degrees)[0];
  return (levelX, levelY) => {
    const x = Math.floor(levelX * cos - levelY * sin);
    const y = Math.floor(levelX * sin + levelY * cos);
    if (x < 0 || y < 0 || x >= width || y >= height) return 0;
    let contrast = 0;
    for (let channel = 0, at = (y * width + x) * channels; channel < channels; channel++)
      contrast = Math.max(contrast, Math.abs(data[at + channel] - paper[channel]));
    return contrast;
  };
}
