import type { DisputedWord } from '../../formats/types.js';
import type { PixelBox } from '../../pages/shape.js';
import type { LineData, PageData } from '../data.js';
import { layOutCloseUp, sharesOf } from './close-up.js';
import { fragment, html, svg } from './dom.js';

/** A word's place in the scan is an estimate, so its mark is wider by this share of the line on each side. */
const MARK_SLACK = 0.012;

export interface CloseUpOptions {
  /** The close-up may be this wide, in CSS pixels. */
  room: number;
  /** These words of the text are marked. */
  words: DisputedWord[];
  text: string;
}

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
export function drawCloseUp(data: PageData, line: LineData, { room, words, text }: CloseUpOptions) {
  const layout = data.image && line.outline && layOutCloseUp(line.outline, line, room);
  if (!layout) return undefined;
  const marks = words
    .map((word) => sharesOf(text, word))
    .map(([from, to]) => rectangleOf(layout.part(from - MARK_SLACK, to + MARK_SLACK)));
  const strips = layout.strips.map(rectangleOf).map(({ x, y, width, height }) =>
    svg(
      'svg',
      {
        viewBox: `${x} ${y} ${width} ${height}`,
        width: width * layout.scale,
        height: height * layout.scale,
      },
      svg('g', { transform: `rotate(${line.turn ?? 0})` }, paperOf(data), outlineOf(line, {})),
      ...marks.map((mark) => svg('rect', { ...mark, class: 'disputed' })),
    ),
  );
  const kind = layout.isColumn ? 'close-up column' : 'close-up';
  const dir = line.rightToLeft ? 'rtl' : 'ltr';
  return html('div', { class: kind, dir, role: 'img', 'aria-label': 'This line in the scan' }, ...strips);
}

function rectangleOf({ left, top, right, bottom }: PixelBox) {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function outlineOf({ outline }: LineData, attributes: Record<string, string | number>): SVGElement {
  return svg('polygon', { points: outline!.join(' '), ...attributes });
}

function paperOf({ image, width, height }: PageData): SVGElement {
  if (!image) return svg('rect', { width, height, class: 'paper' });
  return svg('image', { href: image, width, height, preserveAspectRatio: 'none' });
}
