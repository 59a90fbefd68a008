import type * as Saxes from 'saxes';
import { InputError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { load } from '../../base/load.js';
import { XmlElement } from './element.js';
import { declareEntities } from './entities.js';
import { parsePlainXml } from './plain.js';

export interface XmlDocument {
  /** The prolog is what stands between the XML declaration and the root: comments, a doctype, instructions. */
  prolog: string;
  root: XmlElement;
}

const DECLARATION = /^<\?xml\s[^>]*>\s*/;

/**
 * Parses decoded text. Throws on anything ill-formed, with the line and column.
 * The content of elements named `rarelyRead` is checked now, but built only if it is asked for.
 */
export function parseXml(text: string, rarelyRead?: string): XmlDocument {
  // Editors leave blank lines before the declaration, where XML allows none.
  const source = text.replace(/^\s+(?=<\?xml\s)/, '');
  const { before, root } = parsePlainXml(source, rarelyRead) ?? parseAnyXml(source);
  return { prolog: before.replace(DECLARATION, ''), root };
}

export const parseAnyXml = (source: string) => new TreeBuilder(source).build();

/** Serialises a document. The text must be saved in UTF-8, as its declaration says. */
export function serializeXml({ prolog, root }: XmlDocument): string {
  // The nameless element around HTML already holds the whole source.
  if (!root.name) return String(root);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${prolog}${root}${root.rawTail || '\n'}`;
}

class TreeBuilder {
  // Elements resolve their namespace when asked, which is much faster than doing so for each.
  private readonly parser = new (load<typeof Saxes>('saxes').SaxesParser)({
    xmlns: false,
    defaultXMLVersion: '1.0',
    forceXMLVersion: true,
  });
  private readonly top = new XmlElement('', {});
  private open = this.top;
  /** This is the latest child of the open element. */
  private lastClosed: XmlElement | undefined = undefined;
  private depth = 0;
  /** The latest tag ends at this offset in the source. */
  private gapStart = 0;

  constructor(private readonly source: string) {
    const { parser } = this;
    parser.on('text', (data) => this.addText(data));
    parser.on('cdata', (data) => this.addText(data));
    parser.on('doctype', (doctype) => declareEntities(doctype, parser.ENTITIES));
    parser.on('opentag', ({ name, attributes }) => this.enter(new XmlElement(name, attributes)));
    parser.on('closetag', ({ isSelfClosing }) => this.leave(isSelfClosing));
    parser.on('error', ({ message }) => {
      const cause = message.replace(/^\d+:\d+: |\.$/g, '');
      throw new InputError(`not well-formed XML at line ${parser.line}, column ${parser.column}: ${cause}`);
    });
  }

  build() {
    this.parser.write(this.source).close();
    const [root] = this.top.children;
    root.parent = undefined;
    root.rawTail = this.source.slice(this.gapStart);
    return { before: this.top.rawText, root };
  }

  private enter(element: XmlElement): void {
    if (++this.depth > LIMITS.xmlDepth)
      throw new InputError(`nested deeper than the limit of ${LIMITS.xmlDepth}`);
    element.rawStartTag = this.takeTag();
    element.parent = this.open;
    this.open.children.push(element);
    this.open = element;
    this.lastClosed = undefined;
  }

  private leave(isSelfClosing: boolean): void {
    if (!isSelfClosing) this.open.rawEndTag = this.takeTag();
    this.lastClosed = this.open;
    this.open = this.open.parent!;
    this.depth--;
  }

  private addText(data: string): void {
    if (this.lastClosed) this.lastClosed.tail += data;
    else this.open.text += data;
  }

  /** Stores the source since the previous tag as raw text or tail, and returns the tag that was just read. */
  private takeTag(): string {
    const end = this.parser.position;
    const start = this.source.lastIndexOf('<', end - 1);
    const gap = this.source.slice(this.gapStart, start);
    if (this.lastClosed) this.lastClosed.rawTail = gap;
    else this.open.rawText = gap;
    this.gapStart = end;
    return this.source.slice(start, end);
  }
}
