import type { Point } from '../types.js';
import { rectangle } from '../values.js';
import { dot, opposite } from './direction.js';

/** An Extent is an interval along a direction, with `from` at most `to`. */
export type Extent = [from: number, to: number];

/** This margin keeps a cut from passing exactly through a corner. */
const HAIR = 1e-7;

export const across = ([x, y]: Point): Point => [-y, x];

export function extentOf(points: Point[], direction: Point): Extent {
  return points.reduce<Extent>(
    ([from, to], point) => [Math.min(from, dot(point, direction)), Math.max(to, dot(point, direction))],
    [Infinity, -Infinity],
  );
}

/** Clips a line's outline to a stretch along `direction`, and also to `height` if that leaves enough area. */
export function cutOutline(outline: Point[], direction: Point, stretch: Extent, height?: Extent): Point[] {
  const side = across(direction);
  const slices = between([outline], direction, stretch);
  const slice = largest(slices);
  const lower = height && largest(between(slices, side, height));
  if (lower && 2 * areaOf(lower) >= (stretch[1] - stretch[0]) * (height[1] - height[0])) return lower;
  if (slice) return slice;
  const [top, bottom] = extentOf(outline, side);
  const corner = ([along, down]: Point): Point => [
    along * direction[0] + down * side[0],
    along * direction[1] + down * side[1],
  ];
  return rectangle(stretch[0], top, stretch[1], bottom).map(corner);
}

function between(polygons: Point[][], direction: Point, [from, to]: Extent): Point[][] {
  return polygons
    .flatMap((polygon) => beyond(polygon, direction, from - HAIR))
    .flatMap((polygon) => beyond(polygon, opposite(direction), -to - HAIR));
}

/** Clips a polygon to a half-plane. A polygon that is not convex may fall into several pieces. */
function beyond(polygon: Point[], direction: Point, limit: number): Point[][] {
  const depths = polygon.map((point) => dot(point, direction) - limit);
  const outside = depths.findIndex((depth) => depth < 0);
  if (outside < 0) return [polygon];
  // Each arc begins and ends on the cut.
  const arcs: Point[][] = [];
  for (let step = 0; step < polygon.length; step++) {
    const [from, to] = [outside + step, outside + step + 1].map((at) => at % polygon.length);
    if (depths[from] < 0 && depths[to] >= 0) arcs.push([]);
    if (depths[from] < 0 !== depths[to] < 0) {
      const share = depths[from] / (depths[from] - depths[to]);
      const mix = (axis: number) => polygon[from][axis] + share * (polygon[to][axis] - polygon[from][axis]);
      arcs.at(-1)!.push([mix(0), mix(1)]);
    }
    if (depths[to] >= 0) arcs.at(-1)!.push(polygon[to]);
  }
  // Along the cut, the polygon's inside runs from the first crossing to the second, the third to the fourth, and so on.
  const side = across(direction);
  const crossings = arcs.flatMap((arc) => [arc[0], arc.at(-1)!]).sort((a, b) => dot(a, side) - dot(b, side));
  const unused = new Map(arcs.map((arc) => [arc[0], arc]));
  const arcAfter = (arc: Point[]) => unused.get(crossings[crossings.indexOf(arc.at(-1)!) ^ 1]);
  const pieces: Point[][] = [];
  for (const first of unused.values()) {
    let piece: Point[] = [];
    for (let arc: Point[] | undefined = first; arc; arc = arcAfter(arc)) {
      unused.delete(arc[0]);
      piece = piece.concat(arc);
    }
    pieces.push(piece);
  }
  return pieces;
}

function areaOf(polygon: Point[]): number {
  const crosses = polygon.map((point, at) => dot(across(point), polygon[(at + 1) % polygon.length]));
  return Math.abs(crosses.reduce((sum, cross) => sum + cross, 0)) / 2;
}

/** Returns the largest polygon, or undefined if none covers as much as a pixel. */
function largest(polygons: Point[][]): Point[] | undefined {
  return polygons.filter((polygon) => areaOf(polygon) >= 1).sort((a, b) => areaOf(b) - areaOf(a))[0];
}
