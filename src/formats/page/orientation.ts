import { parseNumber } from '../values.js';
import type { XmlElement } from '../xml/element.js';

/** Adds `@readingOrientation` to the nearest `@orientation`, which in OCR-D already includes the outer ones. */
export function orientationOf(line: XmlElement): number | undefined {
  const [outer, inner] = ['orientation', 'readingOrientation'].map((name) =>
    parseNumber(line.inherited(name)),
  );
  return inner ? (outer ?? 0) + inner : outer;
}
