// This module reads a ground-truth page's lines as KaMI-lib does, and writes them as a page for Kraken.
import { InputError } from '../../base/errors.js';
import { pointsOf } from '../../formats/page/read.js';
import type { Point } from '../../formats/types.js';
import { parseNumber, parsePoints, rectangle } from '../../formats/values.js';
import type { XmlElement } from '../../formats/xml/element.js';
import { escapeAttribute } from '../../formats/xml/escape.js';

/** In type with ascenders and descenders, the baseline lies this share of the way down a line's box. */
const BASELINE_DEPTH = 0.75;

export interface GroundTruthLine {
  text: string;
  baseline?: Point[];
  outline?: Point[];
  readingDirection?: string;
}

export interface GroundTruthPage {
  image?: string;
  width?: number;
  height?: number;
  /** The lines are in document order, and their text is not trimmed. */
  lines: GroundTruthLine[];
}

export function readGroundTruth(root: XmlElement): GroundTruthPage {
  const pages = root.descendants('Page');
  if (pages.length !== 1) throw new InputError(`has ${pages.length} pages, but Kraken reads one image`);
  const { imageFilename, imageWidth, imageHeight, WIDTH, HEIGHT } = pages[0].attributes;
  const unit = root.descendants('MeasurementUnit')[0]?.text.trim() ?? 'pixel';
  if (unit !== 'pixel') throw new InputError(`measures in ${unit}, but Kraken needs pixels`);
  return {
    image: imageFilename || root.descendants('fileName')[0]?.text.trim() || undefined,
    width: parseNumber(imageWidth ?? WIDTH),
    height: parseNumber(imageHeight ?? HEIGHT),
    lines: root.descendants('TextLine').map(root.localName === 'alto' ? readAltoLine : readPageLine),
  };
}

function readPageLine(line: XmlElement): GroundTruthLine {
  const [baseline, outline] = [line.child('Baseline'), line.child('Coords')].map(
    (shape) => shape && parsePoints(pointsOf(shape)),
  );
  const unicodes = (line.child('TextEquiv') ?? line).descendants('Unicode');
  return {
    text: unicodes.map(({ text }) => text).join(''),
    baseline,
    outline,
    readingDirection: directionOf(line),
  };
}

function directionOf(element: XmlElement | undefined): string | undefined {
  return element && (element.attributes.readingDirection ?? directionOf(element.parent));
}

function readAltoLine(line: XmlElement): GroundTruthLine {
  const parts = line.children.filter(({ localName }) => localName === 'String' || localName === 'SP');
  const [left, top, width, height] = ['HPOS', 'VPOS', 'WIDTH', 'HEIGHT'].map(
    (name) => parseNumber(line.attributes[name]) ?? NaN,
  );
  const box = Number.isNaN(left + top + width + height)
    ? undefined
    : rectangle(left, top, left + width, top + height);
  return {
    text: parts.map(({ attributes }) => attributes.CONTENT || ' ').join(''),
    baseline: parsePoints(line.attributes.BASELINE),
    outline: parsePoints(line.child('Shape')?.child('Polygon')?.attributes.POINTS) ?? box,
  };
}

export function guessBaseline(outline: Point[]): Point[] {
  const [xs, ys] = [0, 1].map((axis) => outline.map((point) => point[axis]).sort((a, b) => a - b));
  const y = ys[0] + BASELINE_DEPTH * (ys[ys.length - 1] - ys[0]);
  return [xs[0], xs[xs.length - 1]].map((x) => [x, y]);
}

/**
 * Writes one region without a reading order. Given the user's own file, Kraken would skip lines in nested regions or
 * with a repeated id, and its text would no longer go line by line with the reference.
 */
export function writePageForKraken({ image, width = 1, height = 1, lines }: GroundTruthPage): string {
  const points = (shape: Point[] = []) => shape.map((point) => point.map(toPixel).join(',')).join(' ');
  const elements = lines.map(({ outline, baseline, readingDirection }, at) => {
    const direction = readingDirection ? ` readingDirection="${escapeAttribute(readingDirection)}"` : '';
    const shapes = `<Coords points="${points(outline)}"/><Baseline points="${points(baseline)}"/>`;
    return `<TextLine id="l${at}"${direction}>${shapes}</TextLine>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
<Page imageFilename="${escapeAttribute(image ?? '')}" imageWidth="${toPixel(width)}" imageHeight="${toPixel(height)}">
<TextRegion id="r"><Coords points="${points(rectangle(0, 0, width, height))}"/>
${elements.join('')}</TextRegion></Page></PcGts>
`;
}

function toPixel(value: number): number {
  return Math.max(0, Math.round(value));
}
