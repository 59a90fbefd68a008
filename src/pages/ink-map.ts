// A coarse, level, black and white picture of a line and its surroundings, and its connected components.
import type { Point } from '../formats/types.js';
import { type Contrast, probesAlong } from './probes.js';
import { boxAround } from './shape.js';

/** The outline is this many cells high, which still keeps an accent apart from its letter. */
const CELLS_ACROSS = 48;
/** The map reaches beyond the outline by this share of its height, to show which letters go on there. */
const SURROUNDINGS = 0.5;
/** Ink has this share of the strongest contrast. With more, the hairlines of handwriting would fall to pieces. */
const INK_SHARE = 0.3;

/** A cell is paper, or ink that lies inside the outline or outside it. */
const [PAPER, INSIDE, OUTSIDE] = [0, 1, 2];

export interface InkMap {
  cells: Uint8Array;
  width: number;
  height: number;
  /** The first row starts at this height on the turned scan, and each row is `step` pixels high. */
  top: number;
  step: number;
}

/** A Component is a connected piece of ink. Its box is in cells, and `right` and `bottom` are exclusive. */
export interface Component {
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** This lists the row of each of its cells that lie inside the outline. */
  rowsInside: number[];
  /** This counts its cells outside the outline. */
  outside: number;
}

export function inkMap(polygon: Point[], contrast: Contrast): InkMap {
  const box = boxAround(polygon);
  const thickness = box.bottom - box.top;
  const step = Math.max(1, thickness / CELLS_ACROSS);
  const top = box.top - SURROUNDINGS * thickness;
  const width = Math.ceil((box.right - box.left) / step);
  const height = Math.ceil(((1 + 2 * SURROUNDINGS) * thickness) / step);

  const contrasts = new Uint8Array(width * height);
  const cells = new Uint8Array(width * height);
  let strongest = 0;
  probesAlong(polygon, width).forEach((probe, column) => {
    for (let row = 0, at = column; row < height; row++, at += width) {
      const y = top + (row + 0.5) * step;
      contrasts[at] = contrast(probe.x, y);
      cells[at] = y >= probe.top && y < probe.bottom ? INSIDE : OUTSIDE;
      if (cells[at] === INSIDE) strongest = Math.max(strongest, contrasts[at]);
    }
  });
  for (let at = 0; at < cells.length; at++) if (contrasts[at] <= INK_SHARE * strongest) cells[at] = PAPER;
  return { cells, width, height, top, step };
}

/** Counts the strokes that each row crosses inside the outline. Unlike its amount of ink, that is low for a rule. */
export function strokesByRow({ cells, width, height }: InkMap): number[] {
  return Array.from({ length: height }, (_, row) => {
    let strokes = 0;
    for (let at = row * width + 1; at < (row + 1) * width; at++)
      if (cells[at] === INSIDE && cells[at - 1] === PAPER) strokes++;
    return strokes;
  });
}

/** Finds the 8-connected components that have ink inside the outline, by flood fill. */
export function componentsOf({ cells, width, height }: InkMap): Component[] {
  const seen = new Uint8Array(cells.length);
  const components: Component[] = [];
  for (let start = 0; start < cells.length; start++) {
    if (cells[start] !== INSIDE || seen[start]) continue;
    const found: Component = { left: width, top: height, right: 0, bottom: 0, rowsInside: [], outside: 0 };
    seen[start] = 1;
    for (const stack = [start]; stack.length > 0;) {
      const at = stack.pop()!;
      const x = at % width;
      const y = (at - x) / width;
      found.left = Math.min(found.left, x);
      found.right = Math.max(found.right, x + 1);
      found.top = Math.min(found.top, y);
      found.bottom = Math.max(found.bottom, y + 1);
      if (cells[at] === INSIDE) found.rowsInside.push(y);
      else found.outside++;
      for (let row = Math.max(0, y - 1); row < Math.min(height, y + 2); row++) {
        for (let column = Math.max(0, x - 1); column < Math.min(width, x + 2); column++) {
          const next = row * width + column;
          if (cells[next] === PAPER || seen[next]) continue;
          seen[next] = 1;
          stack.push(next);
        }
      }
    }
    components.push(found);
  }
  return components;
}
