import { blankedTextIn, parseNote } from '../note.js';
import type { FormatReader, Line, Page, Point, ReaderOptions, Region } from '../types.js';
import { asOneLine, nonBlankLines, parseNumber, parsePoints } from '../values.js';
import { parseXml, type XmlDocument } from '../xml/document.js';
import type { XmlElement } from '../xml/element.js';
import { isLine, PageLayout, pageElementOf } from './layout.js';
import { orientationOf } from './orientation.js';
import { insertionSource, readingOf, readTextEquiv, textEquivsOf } from './text-equiv.js';
import { cruxesOfTags } from './text-tags.js';

/** Transkribus and eScriptorium name a region's type in `@custom` in this way. */
const STRUCTURE_TYPE = /structure\s*\{(?:[^{}]*;)?\s*type:([^;{}]+)/;

export const pageReader: FormatReader = {
  format: 'PAGE',
  recognises: (root) => root === 'PcGts',
  read: (text, options) => [readPage(pageElementOf(parsePage(text).root), options)],
};

/** Words are parsed lazily: they are most of a file, and are needed only where a line lacks text or confidence. */
export function parsePage(text: string): XmlDocument {
  return parseXml(text, 'Word');
}

function readPage(page: XmlElement, { geometry, confidences, asTranscription }: ReaderOptions): Page {
  const regionOf = regionReader();
  const leaves = new PageLayout(page).leaves();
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
      if (asTranscription) {
        const indent = readTextEquiv(textEquivsOf(leaf)[0]).text.indexOf(line.text);
        line.cruxes = cruxesOfTags(leaf, line.text, Math.max(0, indent));
      }
      return [line];
    }),
  };
}

/** Reads a TextLine's id and texts, but not its geometry. */
export function readLine(element: XmlElement, confidences = true): Line {
  const id = element.attributes.id ?? '';
  const textEquivs = textEquivsOf(element);
  const ownSource = insertionSource(textEquivs[0]);
  const own = readTextEquiv(textEquivs[0]);
  const text = asOneLine(own.text);
  const note = parseNote((ownSource ? textEquivs[0] : element).attributes.comments, text);
  const source = ownSource ?? note?.source;
  const blankedText = text
    ? undefined
    : (blankedTextIn(textEquivs[0]?.attributes.comments) ?? (source ? undefined : note?.ocr?.text));
  if (blankedText) return { id, text, blankedText };
  if (!source) return text && !confidences ? { id, text } : { id, ...readingOf(element, textEquivs[0]) };

  const ocrTextEquiv = textEquivs.slice(1).find((textEquiv) => !insertionSource(textEquiv));
  // The words spell the inserted text, so they cannot stand in for missing OCR text.
  const {
    ocr = ocrTextEquiv && readTextEquiv(ocrTextEquiv),
    confidence = own.confidence,
    ...noted
  } = note ?? {};
  const inserted = { ...noted, text, confidence, source, ocrText: ocr && asOneLine(ocr.text) };
  return { id, text, confidence: ocr?.confidence, inserted };
}

/** Finds the regions that have text while nothing inside them has any. */
function regionsWithOnlyOwnText(leaves: XmlElement[], lines: (Line | undefined)[]): Set<XmlElement> {
  const withInnerText = new Set(leaves.flatMap((leaf, at) => (lines[at]?.text ? ancestry(leaf) : [])));
  const candidates = [...new Set(leaves.flatMap(ancestry))].filter(
    (element) => !withInnerText.has(element) && !isLine(element) && ownLines(element).length > 0,
  );
  const outer = new Set(candidates.flatMap((region) => ancestry(region).slice(1)));
  return new Set(candidates.filter((region) => !outer.has(region)));
}

/** Lists the element and its ancestors, innermost first, without the root. */
function ancestry(element: XmlElement): XmlElement[] {
  const chain = [];
  for (let inner = element; inner.parent; inner = inner.parent) chain.push(inner);
  return chain;
}

function ownLines(region: XmlElement): string[] {
  return nonBlankLines(readTextEquiv(textEquivsOf(region)[0]).text);
}

/** Returns a cached reader, so that the lines of a region share one Region object. */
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

/** Returns `@points`, or builds the same string from the Point children of PAGE 2010. */
export function pointsOf(shape: XmlElement): string {
  const pair = ({ attributes: { x, y } }: XmlElement) => `${x},${y}`;
  return shape.attributes.points ?? shape.childrenNamed('Point').map(pair).join(' ');
}
