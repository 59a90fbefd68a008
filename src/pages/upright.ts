// Works out the rotation that makes a line upright. Angles are in degrees, clockwise.
import type { Point } from '../formats/types.js';
import { boxAround, type Shape } from './shape.js';

/** These scripts may be written in columns, so a line that stands on end need not be rotated. */
const COLUMN_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Yi}\p{sc=Mongolian}]/u;
/** These lengths are in line heights. A short baseline, as under a page number, slants as it happened to be drawn. */
const SHORTEST_BASELINE = { forTop: 0.75, forSlant: 2 };
/** A line that rises by less than this is not deskewed, since rotating would blur it. */
const LEAST_RISE_PIXELS = 1.5;
/** Letters stand on their baseline, so at least this share of a line's height is above it. */
const SHARE_ABOVE_BASELINE = 0.55;
const BASELINE_SAMPLES = 32;
/** A line with this many letters is never this much higher than wide, unless it stands on end. */
const ON_END = { letters: 3, ratio: 2 };

export interface Turn {
  degrees: number;
  /** This is true if the angle comes from a baseline, and not from the file's orientation alone. */
  isMeasured: boolean;
}

/** Refines the file's orientation by the baseline. Gives undefined if the line would still stand on end. */
export function uprightTurn(shape: Shape, text: string, orientation = 0): Turn | undefined {
  const mayBeColumn = COLUMN_SCRIPT.test(text);
  const byBaseline = baselineTurn(shape, orientation, mayBeColumn);
  const degrees = withoutNeedlessSlant(byBaseline ?? orientation, shape);
  const { width, height } = extentOf(shape.polygon, degrees);
  const isOnEnd = height > ON_END.ratio * width && (text.match(/\p{L}/gu)?.length ?? 0) >= ON_END.letters;
  return isOnEnd && !mayBeColumn ? undefined : { degrees, isMeasured: byBaseline !== undefined };
}

/** Rotates points around the origin. */
export function turned(points: Point[], degrees: number): Point[] {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
  return points.map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
}

function baselineTurn({ polygon, baseline }: Shape, orientation: number, mayBeColumn: boolean) {
  // A format that stores a baseline as one height makes it level on every page, which says nothing of the slant.
  if (!baseline || baseline.every(([x, y]) => y === baseline[0][1] && x >= baseline[0][0])) return undefined;
  const { degrees, length, middle } = courseOf(baseline);
  const { top, height } = extentOf(polygon, degrees);
  if (length < SHORTEST_BASELINE.forTop * height) return undefined;

  const quarters = nearestQuarter(degrees - nearestQuarter(orientation));
  const level = length < SHORTEST_BASELINE.forSlant * height ? orientation : degrees - quarters;
  const isColumn = mayBeColumn && quarters % 180 !== 0;
  // Some producers draw baselines backward, or along the top of the letters, so the outline has to agree.
  const carriesText = turned([middle], degrees)[0][1] - top >= SHARE_ABOVE_BASELINE * height;
  const showsTop = carriesText && !isColumn && nearestQuarter(orientation) % 360 === 0;
  return showsTop ? level + quarters : level;
}

/** The direction runs between the centroids of the baseline's halves, so that a hook at one end counts little. */
function courseOf(baseline: Point[]): { degrees: number; length: number; middle: Point } {
  const steps = baseline.slice(1).map(([x, y], at) => Math.hypot(x - baseline[at][0], y - baseline[at][1]));
  const length = steps.reduce((sum, step) => sum + step);
  const samples = Array.from({ length: BASELINE_SAMPLES }, (_, sample): Point => {
    let [rest, at] = [((sample + 0.5) * length) / BASELINE_SAMPLES, 0];
    while (at < steps.length - 1 && rest >= steps[at]) rest -= steps[at++];
    return between(baseline[at], baseline[at + 1], rest / steps[at]);
  });
  const [from, to] = [samples.slice(0, BASELINE_SAMPLES / 2), samples.slice(BASELINE_SAMPLES / 2)].map(
    (half) => half.reduce((mean, point, at) => between(mean, point, 1 / (at + 1))),
  );
  const degrees = (Math.atan2(from[1] - to[1], to[0] - from[0]) * 180) / Math.PI;
  return { degrees, length, middle: between(from, to, 0.5) };
}

function withoutNeedlessSlant(degrees: number, { box }: Shape): number {
  const length = Math.max(box.right - box.left, box.bottom - box.top);
  const [[, rise]] = turned([[length, 0]], degrees - nearestQuarter(degrees));
  return (Math.abs(rise) < LEAST_RISE_PIXELS ? nearestQuarter(degrees) : degrees) % 360;
}

function extentOf(polygon: Point[], degrees: number) {
  const { left, top, right, bottom } = boxAround(turned(polygon, degrees));
  return { top, width: right - left, height: bottom - top };
}

const nearestQuarter = (degrees: number) => 90 * Math.round(degrees / 90);

const between = ([x0, y0]: Point, [x1, y1]: Point, share: number): Point => [
  x0 + share * (x1 - x0),
  y0 + share * (y1 - y0),
];
