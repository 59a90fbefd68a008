import { meanOfKnown } from '../values.js';
import type { XmlElement } from '../xml/element.js';
import { isLine, type PageLayout } from './layout.js';
import { joinsOf } from './references.js';
import { readingOf, readTextEquiv, textEquivsOf, type ScoredText } from './text-equiv.js';
import { addTextEquiv, writeReading } from './write-text.js';

/** Rebuilds the text of each region from its lines and subregions, innermost first. */
export function rebuildRegionTexts(layout: PageLayout, version: number, changed: Set<XmlElement>): void {
  const isJoined = joinsOf(layout.page);
  const separator = (before: XmlElement, after: XmlElement) =>
    isJoined(before, after) || isJoined(before.childrenNamed('Word').at(-1), after.child('Word')) ? '' : '\n';

  /** Tells whether a line in the element has or had text. If none does, the region's own text is kept. */
  function rebuild(element: XmlElement): boolean {
    if (isLine(element)) return changed.has(element) || readingOf(element).text !== '';
    const inside = layout.partsOf(element);
    if (!inside.map(rebuild).includes(true)) return false;
    const parts = inside.filter(holdsText);
    if (!holdsText(element) || parts.length === 0) return true;
    const readings = parts.map(currentReading);
    const text = readings
      .map(({ text }, at) => (at > 0 ? separator(parts[at - 1], parts[at]) : '') + text)
      .join('');
    const confidence = meanOfKnown(readings.map((reading) => reading.confidence));
    const textEquiv = textEquivsOf(element)[0] ?? addTextEquiv(element);
    writeReading(textEquiv, { text: text.trim() && text, confidence }, version);
    return true;
  }
  rebuild(layout.page);
}

function holdsText(element: XmlElement): boolean {
  return isLine(element) || element.localName === 'TextRegion' || element.child('TextEquiv') !== undefined;
}

function currentReading(part: XmlElement): ScoredText {
  return isLine(part) ? readingOf(part) : readTextEquiv(textEquivsOf(part)[0]);
}
