import type { XmlElement } from '../xml/element.js';
import { BREAKS, isAside, isBlock, isUnprinted, LINES } from './vocabulary.js';

/**
 * Many editions put `lb` at the end of the line before, so that a block's edge or a page break may part it from its own
 * line. This class finds the last such tag after each `lb` that has a `@facs`. The `lb` takes effect there.
 */
export class EarlyBreaks {
  readonly moved = new Set<XmlElement>();
  readonly atStart = new Map<XmlElement, XmlElement>();
  readonly atEnd = new Map<XmlElement, XmlElement>();
  private waiting?: { lb: XmlElement; tags?: Map<XmlElement, XmlElement>; element?: XmlElement };

  constructor(
    root: XmlElement,
    private readonly skipped: ReadonlySet<XmlElement>,
  ) {
    this.visit(root);
  }

  private visit(element: XmlElement): void {
    const { localName: name, attributes } = element;
    if (this.skipped.has(element) || isUnprinted(element)) return;
    if (name === 'lb') return void (this.waiting = attributes.facs ? { lb: element } : undefined);
    if (isAside(element)) {
      const outer = this.waiting;
      this.waiting = undefined;
      this.visitContent(element);
      this.waiting = outer;
      return;
    }
    if (LINES.has(name) && attributes.facs) this.waiting = undefined;
    const endsLine = BREAKS.has(name) || (name !== 'note' && isBlock(element));
    if (endsLine) this.pass(this.atStart, element);
    this.visitContent(element);
    if (endsLine) this.pass(this.atEnd, element);
  }

  private visitContent(element: XmlElement): void {
    this.read(element.text);
    for (const child of element.children) {
      this.visit(child);
      this.read(child.tail);
    }
  }

  private pass(tags: Map<XmlElement, XmlElement>, element: XmlElement): void {
    this.waiting &&= { lb: this.waiting.lb, tags, element };
  }

  private read(text: string): void {
    if (!this.waiting || !/\S/.test(text)) return;
    const { lb, tags, element } = this.waiting;
    if (tags?.set(element!, lb)) this.moved.add(lb);
    this.waiting = undefined;
  }
}
