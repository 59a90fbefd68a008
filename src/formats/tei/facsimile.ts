import type { Page, Point } from '../types.js';
import { parseNumber, parsePoints, rectangle } from '../values.js';
import type { XmlElement } from '../xml/element.js';

/** A Facsimile resolves the surfaces, graphics and zones that the text points to with `@facs`. */
export class Facsimile {
  private readonly byReference = new Map<string | undefined, XmlElement>();

  constructor(root: XmlElement) {
    for (const element of root.descendants()) {
      const id = element.attributes['xml:id'];
      if (id) this.byReference.set(`#${id}`, element);
    }
  }

  /** Returns the image of the page that a `pb` or a surface begins. */
  imageOf(element: XmlElement): Omit<Page, 'lines'> {
    const { facs } = element.attributes;
    if (facs && !facs.startsWith('#')) return { image: facs };
    const target = this.byReference.get(facs) ?? element;
    const graphic = target.localName === 'graphic' ? target : target.child('graphic');
    const pixels = (size?: string) => parseNumber(size?.replace(/px$/, ''));
    return {
      image: graphic?.attributes.url,
      width: parseNumber(target.attributes.lrx) ?? pixels(graphic?.attributes.width),
      height: parseNumber(target.attributes.lry) ?? pixels(graphic?.attributes.height),
    };
  }

  outlineOf(element: XmlElement): Point[] | undefined {
    const { attributes } = this.byReference.get(element.attributes.facs) ?? element;
    const [left, top, right, bottom] = ['ulx', 'uly', 'lrx', 'lry'].map(
      (name) => parseNumber(attributes[name]) ?? NaN,
    );
    const hasBox = !Number.isNaN(left + top + right + bottom);
    return parsePoints(attributes.points) ?? (hasBox ? rectangle(left, top, right, bottom) : undefined);
  }
}
