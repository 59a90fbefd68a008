import { formatConfidence } from '../values.js';
import type { Attributes, XmlElement } from '../xml/element.js';
import type { ScoredText } from './text-equiv.js';
import { SINCE } from './upgrade.js';

/** The schema puts these elements after a new first TextEquiv. */
const FROM_TEXT_EQUIV_ON = {
  line: new Set(['TextEquiv', 'TextStyle', 'UserDefined', 'Labels']),
  region: new Set(['TextEquiv', 'TextStyle']),
};

/** PAGE 2013 allows neither 0 nor 1. */
const CONFIDENCE_IN_2013 = { least: 0.000001, most: 0.999999 };

/** Adds a TextEquiv before the others of a word, line or region. */
export function addTextEquiv(parent: XmlElement, attributes: Partial<Attributes> = {}): XmlElement {
  const later = FROM_TEXT_EQUIV_ON[/^(TextLine|Word)$/.test(parent.localName) ? 'line' : 'region'];
  const before = parent.children.find((child) => later.has(child.localName));
  return parent.add('TextEquiv', attributes, before);
}

/** Sets the text and confidence of a TextEquiv, in the form of that version of PAGE. */
export function writeReading(textEquiv: XmlElement, { text, confidence }: ScoredText, version: number): void {
  const unicode = textEquiv.child('Unicode') ?? textEquiv.add('Unicode');
  if (unicode.textContent !== text) {
    unicode.setText(text);
    textEquiv.removeChildren((child) => child.localName === 'PlainText');
  }
  if (version === SINCE.conf && confidence !== undefined) {
    confidence = Math.min(CONFIDENCE_IN_2013.most, Math.max(CONFIDENCE_IN_2013.least, confidence));
  }
  if (version >= SINCE.conf) textEquiv.setAttribute('conf', formatConfidence(confidence));
  else if (!textEquiv.child('PlainText')) textEquiv.add('PlainText', {}, unicode);
}
