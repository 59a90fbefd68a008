import { InputError } from '../../base/errors.js';
import type { XmlElement } from '../xml/element.js';
import { sortedByIndex } from './text-equiv.js';

export function pageElementOf(root: XmlElement): XmlElement {
  const page = root.child('Page');
  if (!page) throw new InputError('is PAGE without a <Page> element');
  return page;
}

/** A PageLayout knows the reading order of a page's regions, table cells and lines. */
export class PageLayout {
  /** This maps each region that the ReadingOrder lists to its position there. */
  private readonly ranks = new Map<XmlElement, number>();

  constructor(readonly page: XmlElement) {
    const byId = regionsById(page);
    const readingOrder = page.child('ReadingOrder');
    for (const id of readingOrder ? listedIds(readingOrder) : []) {
      for (const region of byId.get(id) ?? []) this.ranks.set(region, this.ranks.size);
      byId.delete(id);
    }
  }

  /**
   * Lists every line, and each innermost region without lines, in reading order. The regions in the ReadingOrder come
   * first, each with the unlisted regions inside it. The rest follow in document order.
   */
  leaves(): XmlElement[] {
    const unlistedLeaves = (element: XmlElement): XmlElement[] => {
      const parts = element.localName === 'TextLine' ? [] : this.partsOf(element);
      if (parts.length === 0) return element === this.page ? [] : [element];
      return parts.filter((part) => !this.ranks.has(part)).flatMap(unlistedLeaves);
    };
    return [...this.ranks.keys(), this.page].flatMap(unlistedLeaves);
  }

  /** Lists the subregions and lines directly in a region, in reading order. */
  partsOf(region: XmlElement): XmlElement[] {
    const rank = (part: XmlElement) => this.ranks.get(part) ?? this.ranks.size;
    const lines = orderedLines(region).values();
    return region.children
      .filter((child) => isLine(child) || isRegion(child))
      .map((part) => (isLine(part) ? lines.next().value! : part))
      .sort((a, b) => rank(a) - rank(b));
  }
}

export function isLine(element: XmlElement): boolean {
  return element.localName === 'TextLine' && element.sharesNamespace;
}

/** Any element that holds lines counts as a region, such as the TableCell of Transkribus. */
function isRegion(element: XmlElement): boolean {
  const { localName, children } = element;
  if (localName === 'TextLine') return false;
  const holdsLines =
    /Region$|^TableCell$/.test(localName) || children.some((child) => isLine(child) || isRegion(child));
  return holdsLines && element.sharesNamespace;
}

function regionsById(parent: XmlElement, found = new Map<string, XmlElement[]>()) {
  for (const region of parent.children.filter(isRegion)) {
    const id = region.attributes.id ?? '';
    if (!found.get(id)?.push(region)) found.set(id, [region]);
    regionsById(region, found);
  }
  return found;
}

function listedIds(group: XmlElement): string[] {
  const { regionRef } = group.attributes;
  return [...(regionRef ? [regionRef] : []), ...sortedByIndex(group.children).flatMap(listedIds)];
}

function orderedLines(region: XmlElement): XmlElement[] {
  const lines = region.children.filter(isLine);
  if (lines.every((line) => line.attributes.index !== undefined)) return sortedByIndex(lines);
  // As in OCR-D, lines are taken to be written from the top down.
  return region.inherited('textLineOrder') === 'bottom-to-top' ? lines.reverse() : lines;
}
