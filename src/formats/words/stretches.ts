// This module finds where each word begins and ends. The OCR gives some edges, and letter widths give the rest.
import { extentOf, type Extent } from './cut-outline.js';
import { BLANK_WIDTH, KnownEdges, widthOf, type LineAxis } from './known-edges.js';
import type { LinkedWord } from './link-words.js';

/** A word gets this width, in the page's unit, where its neighbours leave no room. */
const LEAST_WIDTH = 2;

/** `mark` is where the edge would lie if all letters had their usual widths, and `place` is where it does lie. */
type Edge = { mark: number; place?: number };

/** Takes words in their order along the line, and returns their extents. One that keeps its old box gets none. */
export function stretchesOf(words: LinkedWord[], axis: LineAxis): (Extent | undefined)[] {
  const [start, end] = extentOf(axis.outline, axis.direction);
  const inLine = (place: number) => Math.min(end, Math.max(start, place));
  let mark = 0;
  const edges = words.flatMap((word, at): Edge[] => {
    if (at > 0 && !word.touches) mark += BLANK_WIDTH;
    return [{ mark }, { mark: (mark += widthOf(word.letters)) }];
  });
  const known = new KnownEdges(words, axis);
  const places = words.flatMap((_, at) => known.of(at));
  places.forEach((place, at) => (edges[at].place = place === undefined ? place : inLine(place)));
  interpolate([{ mark: 0, place: start }, ...edges, { mark, place: end }]);
  return words.map((_, at) => {
    if (known.keepsBox(at)) return undefined;
    const [from, to] = [edges[2 * at].place!, edges[2 * at + 1].place!];
    if (to - from >= LEAST_WIDTH) return [from, to];
    const least = inLine(Math.min((from + to - LEAST_WIDTH) / 2, end - LEAST_WIDTH));
    return [least, inLine(least + LEAST_WIDTH)];
  });
}

/** Places each unknown edge linearly between the nearest known ones. The first and the last edge must be known. */
function interpolate(edges: Edge[]): void {
  let known = 0;
  edges.forEach((edge, at) => {
    if (edge.place === undefined) return;
    const { mark, place = 0 } = edges[known];
    const room = edge.place - place;
    // Where the neighbours overlap, all that lies between them shrinks to the middle.
    const [from, scale] = room > 0 ? [place, room / (edge.mark - mark || 1)] : [place + room / 2, 0];
    for (const inner of edges.slice(known + 1, at)) inner.place = from + scale * (inner.mark - mark);
    known = at;
  });
}
