import { blankedTextIn, parseNote } from '../note.js';
import type { FormatReader, Line, Page, Point, ReaderOptions, Region } from '../types.js';
import { asOneLine, nonBlankLines, parseNumber, parsePoints } from '../values.js';
import { parseXml, type XmlDocument } from '../xml/document.js';
import type { XmlElement } from '../xml/element.js';
import { isLine, Layout, pageElementOf } from './layout.js';
import { orientationOf } from './orientation.js';
import { insertionSource, readingOf, readTextEquiv, textEquivsOf } from './text-equiv.js';

/** How Transkribus and eScriptorium name a region's type in `@custom`. */
const STRUCTURE_TYPE = /structure\s*\{(?:[^{}]*;)?\s*type:([^;{}]+)/;

export const pageReader: FormatReader = {
  format: 'PAGE',
  recognises: (root) => root === 'PcGts',
  read: (text, options) => [readPage(pageElementOf(parsePage(text).root), options)],
};

/** Words and their glyphs are most of a file, and are needed only where a line lacks text or confidence. */
export function parsePage(text: string): XmlDocument {
  return parseXml(text, 'Word');
}

function readPage(page: XmlElement, { geometry, confidences }: ReaderOptions): Page {
  const regionOf = regionReader();
  const leaves = new Layout(page).leaves();
  const lines = leaves.map((leaf) => (isLine(leaf) ? readLine(leaf, confidences) : undefined));
  const transcribed = regionsWithOnlyOwnText(leaves, lines);
  const done = new Set<XmlElement>();

  return {
    image: page.attributes.imageFilename || undefined,
    width: parseNumber(page.attributes.imageWidth),
    height: parseNumber(page.attributes.imageHeight),
    lines: leaves.flatMap((leaf, at): Line[] => {
      const region = ancestry(leaf).find((element) => transcribed.has(element));
      if (region) {
        if (done.has(region)) return [];
        done.add(region);
        return ownLines(region).map((text) => ({ id: '', text, region: regionOf(region) }));
      }
      const line = lines[at];
      if (!line) return [];
      if (geometry) Object.assign(line, readGeometry(leaf), { orientation: orientationOf(leaf) });
      line.region = regionOf(leaf.parent!);
      return [line];
    }),
  };
}

/** A TextLine's id and texts. */
export function readLine(element: XmlElement, confidences = true): Line {
  const id = element.attributes.id ?? '';
  const textEquivs = textEquivsOf(element);
  const ownSource = insertionSource(textEquivs[0]);
  const note = parseNote((ownSource ? textEquivs[0] : element).attributes.comments);
  const source = ownSource ?? note?.source;
  const own = readTextEquiv(textEquivs[0]);
  const text = asOneLine(own.text);
  const blankedText = text ? undefined : blankedTextIn(textEquivs[0]?.attributes.comments);
  if (blankedText) return { id, text, blankedText };
  if (!source) return text && !confidences ? { id, text } : { id, ...readingOf(element, textEquivs[0]) };

  const ocrTextEquiv = textEquivs.slice(1).find((textEquiv) => !insertionSource(textEquiv));
  // The words are those of the inserted text, and cannot fill in.
  const ocr = ocrTextEquiv && readTextEquiv(ocrTextEquiv);
  const inserted = { ...note, text, confidence: own.confidence, source, ocrText: ocr && asOneLine(ocr.text) };
  return { id, text, confidence: ocr?.confidence, inserted };
}

/** The regions that have text while nothing inside them has. */
function regionsWithOnlyOwnText(leaves: XmlElement[], lines: (Line | undefined)[]): Set<XmlElement> {
  const withInnerText = new Set(leaves.flatMap((leaf, at) => (lines[at]?.text ? ancestry(leaf) : [])));
  const candidates = [...new Set(leaves.flatMap(ancestry))].filter(
    (element) => !withInnerText.has(element) && !isLine(element) && ownLines(element).length > 0,
  );
  const outer = new Set(candidates.flatMap((region) => ancestry(region).slice(1)));
  return new Set(candidates.filter((region) => !outer.has(region)));
}

/** The element and those around it, innermost first, without the root. */
function ancestry(element: XmlElement): XmlElement[] {
  const chain = [];
  for (let inner = element; inner.parent; inner = inner.parent) chain.push(inner);
  return chain;
}

function ownLines(region: XmlElement): string[] {
  return nonBlankLines(readTextEquiv(textEquivsOf(region)[0]).text);
}

/** Gives the lines of a region one object to share. */
export function regionReader(): (element: XmlElement) => Region {
  const regions = new Map<XmlElement, Region>();
  return (element) => {
    if (!regions.has(element)) regions.set(element, describeRegion(element));
    return regions.get(element)!;
  };
}

function describeRegion({ attributes: { id = '', type, custom = '' } }: XmlElement): Region {
  return { id, type: type || STRUCTURE_TYPE.exec(custom)?.[1].trim() };
}

export function readGeometry(line: XmlElement): { outline?: Point[]; baseline?: Point[] } {
  const pointsIn = (shape?: XmlElement) => shape && parsePoints(pointsOf(shape));
  return { outline: pointsIn(line.child('Coords')), baseline: pointsIn(line.child('Baseline')) };
}

/** `@points`, or the same from the Point children of PAGE 2010. */
export function pointsOf(shape: XmlElement): string {
  const pair = ({ attributes: { x, y } }: XmlElement) => `${x},${y}`;
  return shape.attributes.points ?? shape.childrenNamed('Point').map(pair).join(' ');
}
