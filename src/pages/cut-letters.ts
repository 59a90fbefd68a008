// A line whose outline has slipped off its letters would pair a whole text with half a picture.
import type { Point } from '../formats/types.js';
import { type Contrast, crossings, type Probe, probesAlong } from './probes.js';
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

/** Tells by the baseline and by the ink whether the outline misses a good part of the letters. */
export function cutsLetters(shape: Shape, degrees: number, contrast: Contrast): boolean {
  const polygon = turned(shape.polygon, degrees);
  const { left, right, top, bottom } = boxAround(polygon);
  // A column, or a line of a few letters, has too little edge to judge by.
  if (right - left < 3 * (bottom - top)) return false;
  const probes = probesAlong(polygon, PROBES.along);
  if (shape.baseline && missesBaseline(probes, turned(shape.baseline, degrees))) return true;
  return crossesInk(probes, contrast);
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

function crossesInk(probes: Probe[], contrast: Contrast): boolean {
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
