import { SaxesParser } from 'saxes';
import { LIMITS } from '../../base/limits.js';
import { declareEntities } from './entities.js';
import { XmlElement } from './element.js';

export interface XmlDocument {
  /** What stands between the XML declaration and the root: comments, a doctype, instructions. */
  prolog: string;
  root: XmlElement;
}

const DECLARATION = /^<\?xml\s[^>]*>\s*/;

/** Parses decoded text. Throws on anything ill-formed, with the line and column. */
export function parseXml(text: string): XmlDocument {
  // Editors leave blank lines before the declaration, where XML allows none.
  const source = text.replace(/^\s+(?=<\?xml\s)/, '');
  // Elements resolve their namespace when asked, which is much faster than doing so for each.
  const parser = new SaxesParser({ xmlns: false, defaultXMLVersion: '1.0', forceXMLVersion: true });
  const top = new XmlElement('', {});
  let open = top;
  let lastClosed: XmlElement | undefined;
  let depth = 0;
  let gapStart = 0;

  /** Files the source since the previous tag, and gives the tag that was just read. */
  function takeTag(): string {
    const end = parser.position;
    const start = source.lastIndexOf('<', end - 1);
    if (lastClosed) lastClosed.rawTail = source.slice(gapStart, start);
    else open.rawText = source.slice(gapStart, start);
    gapStart = end;
    return source.slice(start, end);
  }

  function addText(data: string): void {
    if (lastClosed) lastClosed.tail += data;
    else open.text += data;
  }

  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('doctype', (doctype) => declareEntities(doctype, parser.ENTITIES));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.xmlDepth) throw new Error(`nested deeper than the limit of ${LIMITS.xmlDepth}`);
    const element = new XmlElement(name, attributes);
    element.rawStartTag = takeTag();
    element.parent = open;
    open.children.push(element);
    open = element;
    lastClosed = undefined;
  });
  parser.on('closetag', ({ isSelfClosing }) => {
    if (!isSelfClosing) open.rawEndTag = takeTag();
    lastClosed = open;
    open = open.parent!;
    depth--;
  });
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '');
    throw new Error(`not well-formed XML at line ${parser.line}, column ${parser.column}: ${cause}`);
  });
  parser.write(source).close();

  const [root] = top.children;
  root.parent = undefined;
  root.rawTail = source.slice(gapStart);
  return { prolog: top.rawText.replace(DECLARATION, ''), root };
}

/** The document as text to be saved in UTF-8. */
export function serializeXml({ prolog, root }: XmlDocument): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${prolog}${root}${root.rawTail || '\n'}`;
}
