// An initial, a stain or the page's edge makes a line's box too high, so that it takes in a band of the next line.
// The picture then shows letters that the text lacks.
import type { Point } from '../formats/types.js';
import { type Component, componentsOf, inkMap, strokesByRow } from './ink-map.js';
import type { Contrast } from './probes.js';
import { boxAround } from './shape.js';

/** A line that is shorter than this many heights has too few letters to tell where its core is. */
const SHORTEST_LINE = 3;
/** The core is the rows that cross at least this share of the densest row's strokes: in Latin script, the x-height. */
const CORE_SHARE = 0.5;
/** A component is a letter if it has this share of the usual height in the line. Accents and vowel signs have less. */
const LETTER_HEIGHT = 0.6;
/** The ink of other lines is measured as a share of the line's own. Tips of ascenders stay below `toTrim`. */
const FOREIGN_INK = { toTrim: 0.02, toLeaveOut: 0.1 };
/** A band is cut off only if this share of its letters' ink lies outside the outline. Else it may be the text's line. */
const LEAST_OUTSIDE = 0.2;
/** A stroke that joins two lines is the line's own up to this share of the gap between their cores. */
const SHARE_OF_GAP = 0.6;
/** This many cells of paper are kept beyond the letters, for the faint ends of their strokes. */
const MARGIN = 2;
/** The characters of these scripts have parts above each other, which look like two lines. */
const STACKED_SCRIPT = /[\p{sc=Han}\p{sc=Hangul}]/u;

export interface Rows {
  top: number;
  bottom: number;
}

const ALL_ROWS: Rows = { top: -Infinity, bottom: Infinity };

/**
 * Finds the rows beyond which a level outline holds only other lines. Gives undefined if too much of
 * those would stay.
 */
export function ownRows(polygon: Point[], contrast: Contrast, text: string): Rows | undefined {
  const box = boxAround(polygon);
  const isShort = box.right - box.left < SHORTEST_LINE * (box.bottom - box.top);
  if (isShort || STACKED_SCRIPT.test(text)) return ALL_ROWS;
  const map = inkMap(polygon, contrast);
  const core = coreOf(strokesByRow(map));
  const components = componentsOf(map);
  const own = components.filter(({ top, bottom }) => top < core.bottom && bottom > core.top);
  if (own.length === 0) return ALL_ROWS;

  const leastHeight = LETTER_HEIGHT * usual(own, heightOf);
  const above = trimSide(components, own, leastHeight, (row) => core.top - row);
  const below = trimSide(components, own, leastHeight, (row) => row - core.bottom);
  if (above.foreignInk + below.foreignInk > FOREIGN_INK.toLeaveOut * inkOf(own)) return undefined;
  return {
    top: map.top + (core.top - above.reach - MARGIN) * map.step,
    bottom: map.top + (core.bottom + below.reach + MARGIN) * map.step,
  };
}

/** Of several bands of dense rows, the line's own has the most strokes in all, since the outline cuts the others. */
function coreOf(strokes: number[]): Rows {
  const least = CORE_SHARE * Math.max(...strokes);
  let core = { top: 0, bottom: 0, sum: 0 };
  let band = core;
  strokes.forEach((count, row) => {
    const bottom = row + 1;
    band = count > least ? { top: band.top, bottom, sum: band.sum + count } : { top: bottom, bottom, sum: 0 };
    if (band.sum > core.sum) core = band;
  });
  return core;
}

/**
 * Works out how far to keep one side of the line, and how much ink of other lines is then left there. `distance` tells
 * how far a row lies beyond the core on that side.
 */
function trimSide(
  all: Component[],
  own: Component[],
  leastHeight: number,
  distance: (row: number) => number,
) {
  const near = ({ top, bottom }: Component) => Math.min(distance(top), distance(bottom));
  const far = ({ top, bottom }: Component) => Math.max(distance(top), distance(bottom));
  // The end of a curved line leaves the core too, but it has no letters of the line above or below it.
  const isStacked = ({ left, right }: Component) =>
    own.some((each) => each.left < right && each.right > left);
  const isLetter = (each: Component) => heightOf(each) >= leastHeight;
  const foreign = all.filter(
    (each) => near(each) >= 0 && isLetter(each) && (each.outside > 0 || isStacked(each)),
  );
  const inside = inkOf(foreign);
  const outside = foreign.reduce((sum, each) => sum + each.outside, 0);
  if (inside <= FOREIGN_INK.toTrim * inkOf(own) || outside < LEAST_OUTSIDE * (inside + outside))
    return { reach: Infinity, foreignInk: inside };

  const gap = usual(foreign, near);
  const reachOf = (each: Component) => {
    if (foreign.includes(each)) return 0;
    if (near(each) < 0) return each.outside > 0 && far(each) > gap ? SHARE_OF_GAP * gap : far(each);
    // A dot or an accent belongs to the nearer line.
    return isLetter(each) || near(each) <= gap - far(each) ? far(each) : 0;
  };
  const reach = all.reduce((most, each) => Math.max(most, reachOf(each)), 0);
  const kept = foreign.flatMap(({ rowsInside }) => rowsInside.filter((row) => distance(row + 0.5) < reach));
  return { reach, foreignInk: kept.length };
}

const heightOf = ({ top, bottom }: Component) => bottom - top;

const inkOf = (components: Component[]) =>
  components.reduce((sum, { rowsInside }) => sum + rowsInside.length, 0);

/** Gives the median of a measure, weighted by ink so that specks do not count. */
function usual(components: Component[], measure: (component: Component) => number): number {
  let rest = inkOf(components) / 2;
  const sorted = components.toSorted((a, b) => measure(a) - measure(b));
  return measure(sorted.find(({ rowsInside }) => (rest -= rowsInside.length) <= 0)!);
}
