import { InputError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { sniffOpening } from './sniff.js';
import { parseNumber } from './values.js';
import { parseXml } from './xml/document.js';
import type { XmlElement } from './xml/element.js';

const NAMESPACE = 'NDLOCRDATASET';
const USUAL_ROOT = 'OCRDATASET';
const PAGE_TAG = /<(?:[\w.-]{1,40}:)?PAGE\s[^<>]*IMAGENAME/;

interface NdlLine {
  text: string;
  box: { x: number; y: number; width: number; height: number };
  type: string;
  inlineType?: string;
}

interface NdlPage {
  image: string;
  width?: number;
  height?: number;
  /** The lines are in document order, whatever their `ORDER` attributes say. */
  lines: NdlLine[];
}

/** Tells whether a text is the XML of the National Diet Library's NDLOCR, whose root may have any name. */
export function isNdl(text: string): boolean {
  const { root } = sniffOpening(text);
  return root === USUAL_ROOT || (root !== '' && PAGE_TAG.test(text));
}

export function readNdl(text: string): NdlPage[] {
  const { root } = parseXml(text);
  return (isNamed(root, 'PAGE') ? [root] : descendantsNamed(root, 'PAGE')).map(readPage);
}

function readPage(page: XmlElement, index: number): NdlPage {
  const { IMAGENAME: image, WIDTH, HEIGHT } = page.attributes;
  if (image === undefined) throw new InputError(`PAGE ${index + 1} has no IMAGENAME`);
  const elements = descendantsNamed(page, 'LINE');
  if (elements.length > LIMITS.linesPerPage) {
    throw new InputError(`page "${image}" has more lines than the limit of ${LIMITS.linesPerPage}`);
  }
  const lines = elements.map((line, at) => readLine(line, `LINE ${at + 1} of page "${image}"`));
  return { image, width: parseNumber(WIDTH), height: parseNumber(HEIGHT), lines };
}

function readLine(line: XmlElement, where: string): NdlLine {
  const number = (name: string, least = -Infinity) => {
    const written = line.attributes[name];
    if (written === undefined) throw new InputError(`${where} has no ${name}`);
    const value = parseNumber(written);
    if (value === undefined) throw new InputError(`${where}: ${name}="${written}" is not a number`);
    if (value < least) throw new InputError(`${where}: ${name}="${written}" is negative`);
    return value;
  };
  const { STRING: text = '', TYPE: type } = line.attributes;
  // A line of unknown type would have no score, and a page of such lines would look perfect.
  if (type === undefined) throw new InputError(`${where} has no TYPE`);
  if (text.length > LIMITS.lineLength) {
    throw new InputError(`${where} is longer than the limit of ${LIMITS.lineLength} characters`);
  }
  const box = { x: number('X'), y: number('Y'), width: number('WIDTH', 0), height: number('HEIGHT', 0) };
  const inline = line.children.find((child) => isNamed(child, 'INLINE'));
  return { text, box, type, inlineType: inline && (inline.attributes.TYPE ?? '') };
}

function descendantsNamed(element: XmlElement, name: string): XmlElement[] {
  return element.descendants(name).filter((descendant) => isNamed(descendant, name));
}

function isNamed(element: XmlElement, name: string): boolean {
  return element.localName === name && (element.namespace || NAMESPACE) === NAMESPACE;
}
