import type { Page, Point } from '../types.js';
import { parseNumber, parsePoints, rectangle } from '../values.js';
import type { XmlElement } from '../xml/element.js';

const pointersIn = (list = '') => list.split(/\s+/).filter(Boolean);

/** A Facsimile resolves the surfaces, graphics and zones that the text points to with `@facs`. */
export class Facsimile {
  private readonly byReference = new Map<string, XmlElement>();
  /** A surface may point to its `pb` instead, as for the viewer EVT. */
  private readonly byPageBreak = new Map<string, XmlElement>();

  constructor(root: XmlElement) {
    for (const element of root.descendants()) {
      const { 'xml:id': id, corresp } = element.attributes;
      if (id) this.byReference.set(`#${id}`, element);
      if (element.localName === 'surface')
        for (const pointer of pointersIn(corresp)) this.byPageBreak.set(pointer, element);
    }
  }

  /** Lists what an element is linked to in this file. */
  targetsOf({ attributes }: XmlElement): XmlElement[] {
    const surface = this.byPageBreak.get(`#${attributes['xml:id']}`);
    const targets = pointersIn(attributes.facs).flatMap((pointer) => this.byReference.get(pointer) ?? []);
    return surface ? [...targets, surface] : targets;
  }

  /** Returns the image of the page that a `pb` or a surface begins. */
  imageOf(element: XmlElement): Omit<Page, 'lines'> {
    const { facs } = element.attributes;
    // The surface that points to the `pb` comes last, and is the one that has the lines.
    const target = this.targetsOf(element).at(-1);
    if (!target && facs && !facs.startsWith('#')) return { image: facs };
    const holder = target ?? element;
    const graphic = holder.localName === 'graphic' ? holder : holder.child('graphic');
    const pixels = (size?: string) => parseNumber(size?.replace(/px$/, ''));
    return {
      image: graphic?.attributes.url ?? (facs?.startsWith('#') ? undefined : facs),
      width: parseNumber(holder.attributes.lrx) ?? pixels(graphic?.attributes.width),
      height: parseNumber(holder.attributes.lry) ?? pixels(graphic?.attributes.height),
    };
  }

  /** Of several zones the last counts, since a link is added to the end of the list. */
  outlineOf(element: XmlElement): Point[] | undefined {
    const { attributes } = this.targetsOf(element).at(-1) ?? element;
    const [left, top, right, bottom] = ['ulx', 'uly', 'lrx', 'lry'].map(
      (name) => parseNumber(attributes[name]) ?? NaN,
    );
    const hasBox = !Number.isNaN(left + top + right + bottom);
    return parsePoints(attributes.points) ?? (hasBox ? rectangle(left, top, right, bottom) : undefined);
  }
}
