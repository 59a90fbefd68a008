import type { XmlDocument } from './document.js';
import type { XmlElement } from './element.js';
import { declareEntities } from './entities.js';

/** An Extent tells where an element stands in the source. Offsets count UTF-16 units, and ends are exclusive. */
export interface Extent {
  start: number;
  contentStart: number;
  /** The element's `text` ends here, at its first child or its end tag. */
  textEnd: number;
  contentEnd: number;
  end: number;
  tailEnd: number;
}

/** An Atom is text that no tag can be put into: a character, a reference to an entity, or a CDATA section. */
export interface Atom {
  text: string;
  start: number;
  end: number;
}

const TOKEN = /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[([^]*?)\]\]>|&([^;]+);|([^])/gu;

/** A SourceMap finds the parts of a tree in the text that it was parsed from. It must be made before the tree is edited. */
export class SourceMap {
  private readonly extents = new Map<XmlElement, Extent>();
  private readonly entities: Record<string, string> = Object.assign(Object.create(null), {
    lt: '<',
    gt: '>',
    amp: '&',
    quot: '"',
    apos: "'",
  });

  constructor(
    readonly source: string,
    { prolog, root }: XmlDocument,
  ) {
    declareEntities(prolog, this.entities);
    this.measure(root, source.length - root.rawTail.length - String(root).length);
  }

  extentOf(element: XmlElement): Extent {
    return this.extents.get(element)!;
  }

  /** Lists the atoms of an element's text or tail, without comments and processing instructions. */
  atomsOf(element: XmlElement, side: 'text' | 'tail'): Atom[] {
    const { contentStart, textEnd, end, tailEnd } = this.extentOf(element);
    const [from, to] = side === 'text' ? [contentStart, textEnd] : [end, tailEnd];
    const atoms: Atom[] = [];
    for (const found of this.source.slice(from, to).matchAll(TOKEN)) {
      const text = found[3] ?? found[1] ?? (found[2] && this.meaningOf(found[2]));
      const start = from + found.index;
      if (text) atoms.push({ text, start, end: start + found[0].length });
    }
    return atoms;
  }

  private meaningOf(entity: string): string {
    return entity[0] === '#' ? String.fromCodePoint(Number(`0${entity.slice(1)}`)) : this.entities[entity];
  }

  /** Returns the offset after the element's tail. */
  private measure(element: XmlElement, start: number): number {
    const contentStart = start + element.rawStartTag!.length;
    const textEnd = contentStart + element.rawText.length;
    const contentEnd = element.children.reduce((at, child) => this.measure(child, at), textEnd);
    const end = contentEnd + element.rawEndTag.length;
    const tailEnd = end + element.rawTail.length;
    this.extents.set(element, { start, contentStart, textEnd, contentEnd, end, tailEnd });
    return tailEnd;
  }
}
