// This module writes the `facsimile`. No white space is added outside the new elements, so removing them restores the file.
import { Facsimile } from '../formats/tei/facsimile.js';
import type { Point } from '../formats/types.js';
import { boundsOf, parseNumber } from '../formats/values.js';
import { type Additions, markupFor } from '../formats/xml/additions.js';
import type { Attributes, XmlElement } from '../formats/xml/element.js';
import { closest, type Edition } from './edition.js';
import { asUrl, fileNameOf, withoutEnding } from './image-url.js';
import type { ScanPage } from './stretches.js';

/** Two boxes show the same line if they share this much of the box around both. */
const SAME_BOX = 0.7;

export interface Zone {
  attributes: Partial<Attributes>;
  outline: Point[];
}

export interface NewSurface {
  page: ScanPage;
  id: string;
  /** This is the id of the page's `pb`, and where that stands. A page without a match has none. */
  pageBreak?: { id: string; offset: number; holder: XmlElement };
  zones: Zone[];
}

const isSurface = ({ localName }: XmlElement) => localName === 'surface';
const rounded = (value: number) => String(Math.round(value * 100) / 100);

/** This class knows the surfaces that the edition has, and adds those of the scans. */
export class Surfaces {
  readonly facsimile: Facsimile;
  private readonly byImage = new Map<string, XmlElement[]>();
  /** Some `lb` points to a zone of these surfaces. */
  private readonly linked = new Set<XmlElement | undefined>();
  private readonly lineEnd: string;

  constructor(private readonly edition: Edition) {
    const { root, map } = edition;
    this.facsimile = new Facsimile(root);
    this.lineEnd = /\r\n?|\n/.exec(map.source)?.[0] ?? '\n';
    for (const surface of root.descendants('facsimile').flatMap((one) => one.descendants('surface'))) {
      const urls = surface.childrenNamed('graphic').flatMap(({ attributes }) => attributes.url ?? []);
      const keys =
        urls.length > 0 ? urls.flatMap((url) => [url, stemOf(url)]) : [`#${surface.attributes['xml:id']}`];
      for (const key of keys) this.byImage.set(key, [...(this.byImage.get(key) ?? []), surface]);
    }
    for (const lb of root.descendants('lb'))
      for (const zone of this.facsimile.targetsOf(lb)) this.linked.add(closest(zone, isSurface));
  }

  /** Lists the surfaces that have the page's image, in any folder or format. One without an image is known by its `id`. */
  showing({ url, image }: ScanPage, id: string): XmlElement[] {
    const keys = url === undefined ? [`#${id}`] : [url, ...(image ? [stemOf(asUrl(image))] : [])];
    return [...new Set(keys.flatMap((key) => this.byImage.get(key) ?? []))];
  }

  hasLines(surface: XmlElement): boolean {
    return this.linked.has(surface);
  }

  /** Lists the surfaces on which an `lb` has a zone at the place of this outline. */
  withZoneAt(lb: XmlElement, outline: Point[], page: ScanPage): XmlElement[] {
    return this.facsimile.targetsOf(lb).flatMap((zone) => {
      const [surface, own] = [closest(zone, isSurface), this.facsimile.outlineOf(zone)];
      return surface && own && sharedPart(own, this.scaled(outline, page, surface)) >= SAME_BOX
        ? surface
        : [];
    });
  }

  extend(surface: XmlElement, { page, pageBreak, zones }: NewSurface, additions: Additions): void {
    additions.addAttributes(surface, { corresp: pageBreak && `#${pageBreak.id}` });
    const markup = zones.map(({ attributes, outline }) =>
      zoneIn(surface, attributes, this.scaled(outline, page, surface)),
    );
    additions.insert(this.edition.map.extentOf(surface).contentEnd, markup.join(''));
  }

  /** In a corpus, each surface goes into the `TEI` that has its text. A page without a match follows the page before it. */
  add(surfaces: NewSurface[], additions: Additions): void {
    const { root, map } = this.edition;
    const textOf = (one?: NewSurface) =>
      closest(one?.pageBreak?.holder, ({ localName }) => localName === 'TEI');
    const byText = new Map<XmlElement, NewSurface[]>();
    let text = textOf(surfaces.find(textOf)) ?? root;
    for (const surface of surfaces) {
      text = textOf(surface) ?? text;
      if (!byText.get(text)?.push(surface)) byText.set(text, [surface]);
    }
    for (const [tei, own] of byText) {
      const present = tei.childrenNamed('facsimile').findLast(({ rawEndTag }) => rawEndTag);
      if (present) {
        this.addTo(present, own, additions);
        continue;
      }
      const header = tei.child('teiHeader');
      const offset = header ? map.extentOf(header).end : map.extentOf(tei).contentStart;
      const content = this.indented(
        own.map((surface) => this.surfaceIn(tei, surface)),
        2,
      );
      additions.insert(offset, markupFor(tei, 'facsimile', {}, content));
    }
  }

  /** A surface goes before the first one whose `pb` comes later in the text. */
  private addTo(facsimile: XmlElement, surfaces: NewSurface[], additions: Additions): void {
    const { edition } = this;
    const pageStarts = new Map(
      edition.root
        .descendants('pb')
        .flatMap((pb) => this.facsimile.targetsOf(pb).map((target) => [target, edition.startOf(pb)])),
    );
    let offset = Infinity;
    for (const surface of surfaces) {
      offset = surface.pageBreak?.offset ?? offset;
      const next = facsimile.children.find(
        (child) => pageStarts.get(child)! > offset || child.localName === 'back',
      );
      const at = next ? edition.startOf(next) : edition.map.extentOf(facsimile).contentEnd;
      additions.insert(at, this.surfaceIn(facsimile, surface));
    }
  }

  private surfaceIn(holder: XmlElement, { page, id, pageBreak, zones }: NewSurface): string {
    const { url, width, height, unit } = page;
    const box =
      width && height ? { ulx: '0', uly: '0', lrx: rounded(width), lry: rounded(height) } : undefined;
    const size = box && !unit ? { width: `${box.lrx}px`, height: `${box.lry}px` } : undefined;
    const content = [
      ...(url === undefined ? [] : [markupFor(holder, 'graphic', { url, ...size })]),
      ...zones.map(({ attributes, outline }) => zoneIn(holder, attributes, outline)),
    ];
    const attributes = { 'xml:id': id, corresp: pageBreak && `#${pageBreak.id}`, ...box };
    return markupFor(holder, 'surface', attributes, this.indented(content, 3));
  }

  private indented(elements: string[], depth: number): string {
    const newLine = (level: number) => this.lineEnd + '  '.repeat(level);
    return elements.map((element) => newLine(depth) + element).join('') + newLine(depth - 1);
  }

  /** A surface that the edition has may have coordinates of its own. */
  private scaled(outline: Point[], page: ScanPage, surface: XmlElement): Point[] {
    const [left, top] = [surface.attributes.ulx, surface.attributes.uly].map(
      (value) => parseNumber(value) ?? 0,
    );
    const { width: right, height: bottom } = this.facsimile.imageOf(surface);
    if (!(right && bottom && page.width && page.height)) return outline;
    const [xScale, yScale] = [(right - left) / page.width, (bottom - top) / page.height];
    return outline.map(([x, y]) => [left + x * xScale, top + y * yScale]);
  }
}

const stemOf = (url: string) => withoutEnding(fileNameOf(url));

/** Each zone has a box, since EVT reads nothing else. An outline that is no box is written too. */
function zoneIn(holder: XmlElement, attributes: Partial<Attributes>, outline: Point[]): string {
  const [left, top, right, bottom] = boundsOf(outline);
  const isBox = outline.every(([x, y]) => (x === left || x === right) && (y === top || y === bottom));
  const [ulx, uly, lrx, lry] = [left, top, right, bottom].map(rounded);
  const points = isBox ? undefined : outline.map((point) => point.map(rounded).join(',')).join(' ');
  return markupFor(holder, 'zone', { ...attributes, ulx, uly, lrx, lry, points });
}

function sharedPart(one: Point[], other: Point[]): number {
  const [a, b] = [boundsOf(one), boundsOf(other)];
  const area = (inner: typeof Math.min, outer: typeof Math.min) =>
    Math.max(0, inner(a[2], b[2]) - outer(a[0], b[0]) + 1) *
    Math.max(0, inner(a[3], b[3]) - outer(a[1], b[1]) + 1);
  return area(Math.min, Math.max) / area(Math.max, Math.min);
}
