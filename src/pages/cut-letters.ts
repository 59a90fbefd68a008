// A line whose outline has slipped off its letters would pair a whole text with half a picture.
import type { Point } from '../formats/types.js';
import type { Raster } from './cut-line.js';
import { boxAround, type Shape } from './shape.js';
import { turned } from './upright.js';

/** The line is probed at this many places along its length, and each at this many heights. */
const PROBES = { along: 400, across: 12 };
/** These distances are shares of the outline's height at a probe. */
const BASELINE_OFF = { least: 0.2, most: 2.5 };
const STROKE_REACH = 0.08;
/** At most this share of a baseline may lie outside its outline. */
const MOST_OUTSIDE = 0.4;
/** An edge cuts the letters if it crosses this share of the ink in the line's densest row. */
const MOST_CROSSED = 0.4;
/** Ink differs from the paper by this share of the strongest contrast in the line. */
const INK_SHARE = 0.5;

/** A Probe is a place along the line, with the outline's upper and lower edge there. The line has been turned level. */
interface Probe {
  x: number;
  top: number;
  bottom: number;
}

/** Tells by the baseline and by the ink whether the outline misses a good part of the letters. */
export function cutsLetters(scan: Raster, paper: Uint8Array, shape: Shape, degrees: number): boolean {
  const polygon = turned(shape.polygon, degrees);
  const { left, right, top, bottom } = boxAround(polygon);
  // A column, or a line of a few letters, has too little edge to judge by.
  if (right - left < 3 * (bottom - top)) return false;
  const probes = spread(left, right).flatMap((x) => {
    const edges = crossings(x, [...polygon, polygon[0]]);
    return edges.length > 1 ? { x, top: Math.min(...edges), bottom: Math.max(...edges) } : [];
  });
  if (shape.baseline && missesBaseline(probes, turned(shape.baseline, degrees))) return true;

  const [cos, sin] = turned([[1, 0]], -degrees)[0];
  return crossesInk(probes, (x, y) => contrastAt(scan, paper, x * cos - y * sin, x * sin + y * cos));
}

const spread = (from: number, to: number) =>
  Array.from({ length: PROBES.along }, (_, at) => from + ((at + 0.5) * (to - from)) / PROBES.along);

/** Lists the heights at which a path passes `x`. */
function crossings(x: number, path: Point[]): number[] {
  const heights: number[] = [];
  for (let at = 1; at < path.length; at++) {
    const { 0: x0, 1: y0 } = path[at - 1];
    const { 0: x1, 1: y1 } = path[at];
    if (x0 <= x !== x1 <= x) heights.push(y0 + ((x - x0) * (y1 - y0)) / (x1 - x0));
  }
  return heights;
}

/** A baseline that is far away is in other coordinates, and says nothing of the outline. */
function missesBaseline(probes: Probe[], baseline: Point[]): boolean {
  const distances = probes.flatMap(({ x, top, bottom }) =>
    crossings(x, baseline).map((y) => Math.max(top - y, y - bottom) / (bottom - top)),
  );
  const outside = distances.filter(
    (distance) => distance > BASELINE_OFF.least && distance < BASELINE_OFF.most,
  );
  return outside.length > MOST_OUTSIDE * distances.length;
}

function crossesInk(probes: Probe[], contrast: (x: number, y: number) => number): boolean {
  /** Level 0 is the upper edge, and 1 the lower. */
  const row = (level: number) =>
    probes.map(({ x, top, bottom }) => contrast(x, top + level * (bottom - top)));
  const rows = Array.from({ length: PROBES.across }, (_, at) => row((at + 0.5) / PROBES.across));
  const least = INK_SHARE * Math.max(...rows.flat());
  const inked = (values: number[]) => values.filter((value) => value > least).length;
  const densest = Math.max(...rows.map(inked));
  // A rule or an underline is too thin to reach to both sides of the edge.
  const crossed = (edge: number) =>
    Math.min(...[-1, 0, 1].map((side) => inked(row(edge + side * STROKE_REACH))));
  // The next lines may reach into an outline, but then its own letters still fill its middle.
  return Math.max(crossed(0), crossed(1)) > Math.max(MOST_CROSSED * densest, inked(row(0.5)));
}

function contrastAt(
  { data, width, height, channels }: Raster,
  paper: Uint8Array,
  x: number,
  y: number,
): number {
  if (x < 0 || y < 0 || x >= width || y >= height) return 0;
  const at = (Math.floor(y) * width + Math.floor(x)) * channels;
  return paper.reduce((most, value, channel) => Math.max(most, Math.abs(data[at + channel] - value)), 0);
}
