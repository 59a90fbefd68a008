import type { LineData, PageData } from '../data.js';
import { boxAround, thicknessOf } from '../../pages/shape.js';
import { fragment, svg } from './dom.js';

/** A close-up shows this much around its line, as a share of the line's height. */
const CONTEXT = 0.25;
/** A short line's close-up is enlarged to at most this height, in CSS pixels. */
const CLOSE_UP_HEIGHT = 76;

/** Draws the scan with the outlines of its lines. There is no `drawing` if the page has neither. */
export function drawPage(data: PageData) {
  const outlines = data.lines.map((line, at) => line.outline && outlineOf(line, { 'data-line': at }));
  const drawn = outlines.filter((outline) => outline !== undefined);
  if (!data.image && drawn.length === 0) return { outlines };
  const label = data.image ? `The scan ${data.imageName} with its lines` : 'The outlines of the lines';
  const frame = { viewBox: `0 0 ${data.width} ${data.height}`, role: 'img', 'aria-label': label };
  return { outlines, drawing: svg('svg', frame, paperOf(data), fragment(drawn)) };
}

/** Draws the part of the scan around a line, upright, to be read above the line's text. */
export function drawCloseUp(data: PageData, line: LineData): SVGElement | undefined {
  if (!data.image || !line.outline) return undefined;
  const { orientation = 0 } = line;
  const turn = new DOMMatrix().rotate(orientation);
  const turned = line.outline.map(([x, y]) => turn.transformPoint({ x, y }));
  const box = boxAround(turned.map(({ x, y }) => [x, y]));
  const margin = CONTEXT * thicknessOf(box);
  if (margin <= 0) return undefined;
  const [width, height] = [box.right - box.left + 2 * margin, box.bottom - box.top + 2 * margin];
  const viewBox = `${box.left - margin} ${box.top - margin} ${width} ${height}`;
  const frame = { viewBox, class: 'close-up', role: 'img', 'aria-label': 'This line in the scan' };
  const upright = svg('g', { transform: `rotate(${orientation})` }, paperOf(data), outlineOf(line, {}));
  const closeUp = svg('svg', frame, upright);
  closeUp.style.maxWidth = `${(CLOSE_UP_HEIGHT * width) / Math.min(width, height)}px`;
  return closeUp;
}

function outlineOf({ outline }: LineData, attributes: Record<string, string | number>): SVGElement {
  return svg('polygon', { points: outline!.join(' '), ...attributes });
}

function paperOf({ image, width, height }: PageData): SVGElement {
  if (!image) return svg('rect', { width, height, class: 'paper' });
  return svg('image', { href: image, width, height, preserveAspectRatio: 'none' });
}
