import { InputError } from '../../base/errors.js';
import { parseNote } from '../note.js';
import type { FormatReader, Line, Page, Point, Region } from '../types.js';
import {
  areSpaceless,
  asOneLine,
  meanOfKnown,
  parseConfidence,
  parseNumber,
  parsePoints,
  rectangle,
} from '../values.js';
import { parseXml } from '../xml/document.js';
import type { XmlElement } from '../xml/element.js';

/** This prefix and the source form the PURPOSE of the ALTERNATIVE in which a merge keeps the OCR text. */
export const REPLACED_BY = 'OCR replaced by ';
/** This is the PURPOSE of the ALTERNATIVE that keeps the OCR text of a blanked line. */
export const BLANKED = 'OCR left out';
/** A hyphen on the page may be given as a soft hyphen, or by the number of either character. */
const ENCODED_HYPHEN = /^(\u00ad|173|45)$/;

export const altoReader: FormatReader = {
  format: 'ALTO',
  recognises: (root) => root.toLowerCase() === 'alto',
  read(text, { geometry }) {
    const { root } = parseXml(text);
    const regionOf = regionReader(root);
    const pages = layoutOf(root);
    const { image, unit } = describeImage(root);
    return pages.map(({ page, lines }): Page => ({
      image: pages.length === 1 ? image : undefined,
      width: parseNumber(page.attributes.WIDTH),
      height: parseNumber(page.attributes.HEIGHT),
      unit,
      lines: lines.map((line) => ({
        ...readLine(line),
        ...(geometry && { ...readGeometry(line), orientation: parseNumber(line.inherited('ROTATION')) }),
        region: regionOf(line.parent!),
      })),
    }));
  },
};

/** Lists each Page with its TextLines. Lines in the ReadingOrder come first, then the rest in document order. */
export function layoutOf(root: XmlElement): { page: XmlElement; lines: XmlElement[] }[] {
  const layout = root.child('Layout');
  if (!layout) throw new InputError('is ALTO without a <Layout> element');
  const references = root.child('ReadingOrder')?.descendants('ElementRef') ?? [];
  const listed = references.flatMap(({ attributes }) => attributes.REF?.match(/\S+/g) ?? []);
  const ranks = new Map([...new Set(listed)].map((id, rank) => [id, rank]));
  const ownRank = (element: XmlElement) => ranks.get(element.attributes.ID ?? '');
  const rankOf = (element?: XmlElement): number =>
    element ? (ownRank(element) ?? rankOf(element.parent)) : ranks.size;
  const lineRank = (line: XmlElement) => rankOf(line.child('String') ?? line);
  return layout.childrenNamed('Page').map((page) => {
    const lines = page.descendants('TextLine');
    return { page, lines: ranks.size > 0 ? lines.sort((a, b) => lineRank(a) - lineRank(b)) : lines };
  });
}

/** Reads a TextLine's id and texts, but not its geometry. */
export function readLine(element: XmlElement): Line {
  const id = element.attributes.ID ?? '';
  const text = printedText(element);
  const strings = element.childrenNamed('String');
  const confidence = meanOfKnown(strings.map(({ attributes }) => parseConfidence(attributes.WC)));
  const alternatives = strings[0]?.children ?? [];
  const note = alternatives.map(({ attributes }) => parseNote(attributes.PURPOSE, text)).find(Boolean);
  const ocr = alternatives.find(({ attributes }) => attributes.PURPOSE?.startsWith(REPLACED_BY));
  const source = ocr?.attributes.PURPOSE!.slice(REPLACED_BY.length) ?? note?.source;
  const blanked = text ? undefined : alternatives.find(({ attributes }) => attributes.PURPOSE === BLANKED);
  if (blanked) return { id, text, blankedText: blanked.textContent };
  if (source === undefined) return { id, text, confidence };
  return {
    id,
    text,
    inserted: {
      ...note,
      text,
      confidence: note?.confidence ?? confidence,
      source,
      ocrText: ocr?.textContent,
    },
  };
}

/** Tells whether a merge added this child to a String. */
export function isMark({ attributes: { PURPOSE: purpose = '' } }: XmlElement): boolean {
  return purpose === BLANKED || purpose.startsWith(REPLACED_BY) || parseNote(purpose) !== undefined;
}

export const hyphenOf = (hyp: XmlElement): string =>
  (hyp.attributes.CONTENT ?? '').replace(ENCODED_HYPHEN, '-');

/** Joins the text that a line shows. SUBS_CONTENT is ignored, because it is not on the page. */
function printedText(line: XmlElement): string {
  // Many producers write no SP at all. Where a line has some, Strings without one between them touch.
  const hasBlanks = line.child('SP') !== undefined;
  const parts: string[] = [];
  for (const part of line.children) {
    const { localName, attributes } = part;
    const content = attributes.CONTENT ?? '';
    if (localName === 'SP') parts.push(' ');
    else if (localName === 'String' && content)
      parts.push(hasBlanks || areSpaceless(parts.at(-1) ?? '', content) ? '' : ' ', content);
    else if (localName === 'HYP') {
      const hyphen = hyphenOf(part);
      if (parts.at(-1) === ' ') parts.pop();
      if (!parts.at(-1)?.endsWith(hyphen)) parts.push(hyphen);
    }
  }
  return asOneLine(parts.join(''));
}

function describeImage(root: XmlElement): Pick<Page, 'image' | 'unit'> {
  const value = (name: string) =>
    root.child('Description')?.descendants(name)[0]?.textContent.trim() || undefined;
  const unit = value('MeasurementUnit');
  return { image: value('fileName') ?? value('fileIdentifier'), unit: unit === 'pixel' ? undefined : unit };
}

export function regionReader(root: XmlElement): (block: XmlElement) => Region {
  const labels = new Map(
    root.child('Tags')?.children.map(({ attributes }) => [attributes.ID, attributes.LABEL]),
  );
  const regions = new Map<XmlElement, Region>();
  return (block) => {
    const { ID: id = '', TAGREFS: tags = '' } = block.attributes;
    const type = tags
      .split(' ')
      .map((tag) => labels.get(tag))
      .find(Boolean);
    if (!regions.has(block)) regions.set(block, { id, type });
    return regions.get(block)!;
  };
}

export function readBox({ attributes }: XmlElement): Point[] | undefined {
  const [left, top, width, height] = ['HPOS', 'VPOS', 'WIDTH', 'HEIGHT'].map(
    (name) => parseNumber(attributes[name]) ?? NaN,
  );
  return Number.isNaN(left + top + width + height)
    ? undefined
    : rectangle(left, top, left + width, top + height);
}

export function readGeometry(line: XmlElement): { outline?: Point[]; baseline?: Point[] } {
  const box = readBox(line);
  // Before ALTO 4.2, BASELINE is a single y coordinate.
  const level = parseNumber(line.attributes.BASELINE);
  return {
    outline: parsePoints(line.child('Shape')?.child('Polygon')?.attributes.POINTS) ?? box,
    baseline:
      level === undefined ? parsePoints(line.attributes.BASELINE) : box?.slice(0, 2).map(([x]) => [x, level]),
  };
}
