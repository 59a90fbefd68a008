import { parseHtml } from '../html/parse.js';
import { parseNote } from '../note.js';
import type { FormatReader, Line, Page, ReaderOptions, Point, Region } from '../types.js';
import {
  areSpaceless,
  collapseBlanks,
  meanOfKnown,
  parseConfidence,
  parsePoints,
  rectangle,
  trimBlanks,
} from '../values.js';
import type { XmlElement } from '../xml/element.js';
import { prune } from '../xml/select.js';
import { numbersOf, propertyOf, unquoted } from './title.js';

const classed = (names: string) =>
  new RegExp(
    String.raw`<[a-z][^<>]{0,2000}?\sclass\s*=\s*["']?(?:[^"'<>=]{0,200}\s)?ocrx?_(?:${names})(?![\w-])`,
    'i',
  );
const LINE_OR_WORD = classed('line|word|header|footer|caption|textfloat|pageno');
const PAGE = classed('page');
/** Tesseract gives all these classes to lines. Other engines give all but the first two to blocks of lines. */
const LINE_CLASSES = /^(ocr_line|ocrx_line|ocr_header|ocr_footer|ocr_caption|ocr_textfloat|ocr_pageno)$/;
/** Tesseract lists the letters that it did not choose under these ids. */
const CHOICES_ID = /^(lstm_choices|timestep|symbol)_?\d/;

/** A merge records in these properties what it put into a line. */
export const MARKS = {
  source: 'x_nmalign_source',
  confidence: 'x_nmalign_conf',
  ocrText: 'x_nmalign_ocr',
  note: 'x_nmalign_note',
};

export const hocrReader: FormatReader = {
  format: 'hOCR',
  selects: true,
  recognises: (root, text) => root !== '' && (LINE_OR_WORD.test(text) || isBlankPage(text)),
  read(text, options) {
    const top = parseHtml(text);
    prune(top, options, (element) => !/^(ocr_page)?$/.test(kindOf(element)));
    return pagesOf(top).map((page) => readPage(page, options));
  },
};

/** A page that has text but no lines is read as HTML. */
function isBlankPage(text: string): boolean {
  const start = text.search(PAGE);
  return start >= 0 && !/>\s*[^<\s]/.test(text.slice(start).replace(/<script\b[^]*/i, ''));
}

export function pagesOf(top: XmlElement): XmlElement[] {
  const pages = top.descendants().filter((element) => kindOf(element) === 'ocr_page');
  return pages.length > 0 ? pages : [top];
}

/** Lists a page's lines with their ids and texts, but without geometry. */
export function linesOf(page: XmlElement): { line: Line; element: XmlElement; region?: Region }[] {
  const lines: ReturnType<typeof linesOf> = [];
  function collect(parent: XmlElement, region?: Region): void {
    for (const element of parent.children) {
      const kind = kindOf(element);
      if (kind === 'ocr_page') continue;
      const isLeaf = isLine(element) && !element.descendants().some(isLine);
      const line = isLine(element) ? readLine(element) : undefined;
      if (line && (isLeaf || line.text || line.blankedText)) lines.push({ line, element, region });
      if (!isLeaf) collect(element, kind ? { id: element.attributes.id ?? '', type: kind } : region);
    }
  }
  collect(page);
  return lines;
}

function readPage(page: XmlElement, { geometry }: ReaderOptions): Page {
  const lines = linesOf(page).map(({ line, element, region }) => ({
    ...line,
    ...(geometry && readGeometry(element)),
    region,
  }));
  const [, , width, height] = numbersOf(page, 'bbox');
  const image = propertyOf(page, 'image') ?? propertyOf(page, 'file');
  return { image: image?.replace(/^(["'])(.*)\1$/, '$2') || undefined, width, height, lines };
}

/** Returns the element's hOCR class, or an empty string. */
export function kindOf({ attributes }: XmlElement): string {
  return /(?<!\S)ocrx?_\w+/.exec(attributes.class ?? '')?.[0] ?? '';
}

export const isWord = (element: XmlElement) => /_word$/.test(kindOf(element));

/** A block that directly contains words counts as a line too. */
export function isLine(element: XmlElement): boolean {
  const kind = kindOf(element);
  return LINE_CLASSES.test(kind) || (kind !== '' && !isWord(element) && element.children.some(isWord));
}

function readLine(element: XmlElement): Line {
  const [id, text] = [element.attributes.id ?? '', collapseBlanks(visibleText(element))];
  if (element.attributes.title?.includes('x_nmalign_')) {
    const [source, ocrText, note] = [MARKS.source, MARKS.ocrText, MARKS.note].map((name) =>
      unquoted(propertyOf(element, name)),
    );
    const confidence = parseConfidence(propertyOf(element, MARKS.confidence));
    if (source !== undefined)
      return { id, text, inserted: { ...parseNote(note, text), text, confidence, source, ocrText } };
    if (!text) return { id, text, blankedText: ocrText };
  }
  const scored = [element, ...element.descendants().filter(isWord)];
  const [own, ...ofWords] = scored.map((part) => parseConfidence(propertyOf(part, 'x_wconf'), 100));
  return { id, text, confidence: own ?? meanOfKnown(ofWords) };
}

/** Returns an element's text, without nested lines and without the readings that the engine rejected. */
export function visibleText(element: XmlElement, inWord = false): string {
  // Letters with boxes of their own are indented within their word.
  const tidy = (text: string) => (inWord && element.children.length > 0 ? trimBlanks(text) : text);
  let text = tidy(element.text);
  element.children.forEach((child, at) => {
    const before = element.children[at - 1];
    const meets = before?.tail === '' && isWord(before) && isWord(child);
    if (child.localName === 'br' || (meets && !areSpaceless(text, child.textContent))) text += ' ';
    const isHidden = isLine(child) || child.localName === 'del' || CHOICES_ID.test(child.attributes.id ?? '');
    if (!isHidden) text += visibleText(child, inWord || isWord(child));
    text += tidy(child.tail);
  });
  return text;
}

export function readGeometry(line: XmlElement): Pick<Line, 'outline' | 'baseline' | 'orientation'> {
  const [left, top, right, bottom] = numbersOf(line, 'bbox');
  const polygon = parsePoints(propertyOf(line, 'poly'));
  const [orientation] = numbersOf(line, 'textangle');
  if (bottom === undefined) return { outline: polygon, orientation };
  // hOCR gives a baseline as a slope and an offset from the box's bottom left corner.
  const [slope, offset] = numbersOf(line, 'baseline');
  const onBaseline = (x: number): Point => [x, Math.round(bottom + offset + slope * (x - left))];
  return {
    outline: polygon ?? rectangle(left, top, right, bottom),
    baseline: offset === undefined ? undefined : [left, right].map(onBaseline),
    orientation,
  };
}
