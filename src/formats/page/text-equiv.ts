import { asOneLine, meanOfKnown, parseConfidence, parseNumber } from '../values.js';
import type { XmlElement } from '../xml/element.js';

export interface ScoredText {
  text: string;
  confidence?: number;
}

/** An element without text takes its text from these children. */
const PARTS: Partial<Record<string, { name: string; separator: string }>> = {
  TextLine: { name: 'Word', separator: ' ' },
  Word: { name: 'Glyph', separator: '' },
};

/** Sorts by rising `@index`. Elements without one come last, in document order. */
export function sortedByIndex(elements: XmlElement[]): XmlElement[] {
  if (elements.length < 2) return elements;
  const index = (element: XmlElement) => parseNumber(element.attributes.index) ?? Number.MAX_VALUE;
  return elements.toSorted((a, b) => index(a) - index(b));
}

/** Lists an element's TextEquivs, the preferred one first. */
export function textEquivsOf(element: XmlElement): XmlElement[] {
  return sortedByIndex(element.childrenNamed('TextEquiv'));
}

export function readTextEquiv(textEquiv: XmlElement | undefined): ScoredText {
  return {
    text: textEquiv?.child('Unicode')?.textContent || textEquiv?.child('PlainText')?.textContent || '',
    confidence: parseConfidence(textEquiv?.attributes.conf),
  };
}

/** Returns the source that a merge recorded on this TextEquiv, if a merge inserted it. */
export function insertionSource(textEquiv: XmlElement | undefined): string | undefined {
  const { dataType, dataTypeDetails } = textEquiv?.attributes ?? {};
  return dataType === 'other' && dataTypeDetails?.includes('/') ? dataTypeDetails : undefined;
}

/** Reads one TextEquiv of a line or word. Its words or glyphs supply a missing text or confidence. */
export function readingOf(element: XmlElement, textEquiv = textEquivsOf(element).at(0)): ScoredText {
  const own = readTextEquiv(textEquiv);
  const text = asOneLine(own.text);
  const kind = PARTS[element.localName];
  if (!kind || (text && own.confidence !== undefined)) return { text, confidence: own.confidence };
  const parts = element
    .childrenNamed(kind.name)
    .map((part) => readingOf(part))
    .filter((part) => part.text);
  return {
    text: text || parts.map((part) => part.text).join(kind.separator),
    confidence: own.confidence ?? meanOfKnown(parts.map((part) => part.confidence)),
  };
}

/** This matches the last TextEquiv in plain XML, if it has a confidence and a text without references. */
const LAST_READING =
  /TextEquiv[^<>]*? conf="([^"]*)"[^<>]*>\s*<[\w:]*Unicode>([^<&\s]+)<\/[\w:]*Unicode>\s*<\/[\w:]*TextEquiv>(?![^]*TextEquiv)/y;

/** Reads a Word. One that is not yet parsed mostly stays so, as that would take as long as the rest of a merge. */
export function readWord(word: XmlElement): ScoredText {
  if (!word.parseContent) return readingOf(word);
  const { rawText } = word;
  LAST_READING.lastIndex = rawText.indexOf('TextEquiv', rawText.lastIndexOf('Glyph>'));
  const found = LAST_READING.exec(rawText);
  return found ? { text: found[2], confidence: parseConfidence(found[1]) } : readingOf(word);
}
