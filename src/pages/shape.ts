import type { Line, Point } from '../formats/types.js';
import type { Scan } from './scan.js';

/** Outlines often reach a little over the edge. Past this share of a line's height, letters are missing. */
const TOLERATED_OVERHANG = 0.5;
const LEAST_SIDE_PIXELS = 2;

/** `right` and `bottom` are exclusive. */
export interface PixelBox {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A shape is a line's geometry in the pixels of its scan. */
export interface Shape {
  polygon: Point[];
  baseline?: Point[];
  /** The box is rounded to whole pixels and clipped to the scan. */
  box: PixelBox;
}

export function boxAround(points: Point[]): PixelBox {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const [x, y] of points) {
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y)];
  }
  return box;
}

/** A line's thickness is its height, or its width if it runs downward. */
export function thicknessOf({ left, top, right, bottom }: PixelBox): number {
  return Math.min(right - left, bottom - top);
}

/** Gives undefined if the line cannot be cut out: it has no outline, one without area, or one off the scan. */
export function shapeOnScan({ outline, baseline }: Line, { width, height, page }: Scan): Shape | undefined {
  if (!outline) return undefined;
  const toPixels = ([x, y]: Point): Point => [(x * width) / page.width, (y * height) / page.height];
  const polygon = outline.map(toPixels);
  const whole = boxAround(polygon);
  const overhang = Math.max(-whole.left, -whole.top, whole.right - width, whole.bottom - height);
  const box = {
    left: Math.max(0, Math.round(whole.left)),
    top: Math.max(0, Math.round(whole.top)),
    right: Math.min(width, Math.round(whole.right)),
    bottom: Math.min(height, Math.round(whole.bottom)),
  };
  const isOnScan = overhang <= TOLERATED_OVERHANG * thicknessOf(whole);
  const hasArea = thicknessOf(box) >= LEAST_SIDE_PIXELS && areaOf(polygon) >= LEAST_SIDE_PIXELS ** 2;
  return isOnScan && hasArea ? { polygon, baseline: baseline?.map(toPixels), box } : undefined;
}

function areaOf(polygon: Point[]): number {
  const doubled = polygon.reduce((sum, [x, y], at) => {
    const [lastX, lastY] = polygon.at(at - 1)!;
    return sum + lastX * y - x * lastY;
  }, 0);
  return Math.abs(doubled) / 2;
}
