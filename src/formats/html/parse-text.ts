import type * as Parse5 from 'parse5';
import { InputError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { load } from '../../base/load.js';
import { XmlElement } from '../xml/element.js';
import { escapeText } from '../xml/escape.js';
import { refuseCutOff } from './parse.js';

const EMPTY_TAG = /<([a-z][^\s/<>]*)((?:\s+[^\s=<>/]+(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'))?)*)\s*\/>/gi;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i;

/** Parses HTML or XHTML as a browser does. The result is a nameless element around it all, for reading only. */
export function parseHtmlText(text: string): XmlElement {
  refuseCutOff(text);
  const { parse, defaultTreeAdapter } = load<typeof Parse5>('parse5');
  let [depth, elements] = [0, 0];
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush() {
      if (++depth > LIMITS.xmlDepth)
        throw new InputError(`nested deeper than the limit of ${LIMITS.xmlDepth}`);
      // The standard opens a formatting element anew in each block, so a small file can make a huge tree.
      if (++elements > text.length + LIMITS.xmlDepth)
        throw new InputError('leaves too many of its tags open');
    },
    onItemPop: () => void depth--,
  };
  const top = new XmlElement('', {});
  // An XPath is written for the tables as the file has them.
  copyContent(parse(asHtml(text), { treeAdapter }), top, /<tbody/i.test(text) ? '' : 'tbody');
  return top;
}

/** In HTML, XHTML's `<title/>` would take in the rest of the file, and CDATA would be a comment. */
function asHtml(text: string): string {
  return text
    .replace(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/g, (_, data) => escapeText(data))
    .replace(EMPTY_TAG, (tag, name, attributes) =>
      VOID.test(name) ? tag : `<${name}${attributes}></${name}>`,
    );
}

function copyContent(
  node: Parse5.DefaultTreeAdapterTypes.ParentNode,
  parent: XmlElement,
  unwrapped: string,
): void {
  for (const child of node.childNodes) {
    const last = parent.children.at(-1);
    if ('value' in child) {
      if (last) last.tail += child.value;
      else parent.text += child.value;
    } else if ('tagName' in child && child.tagName === unwrapped) copyContent(child, parent, unwrapped);
    else if ('tagName' in child) {
      const attributes = child.attrs.map(({ prefix, name, value }) => [
        prefix ? `${prefix}:${name}` : name,
        value,
      ]);
      const element = new XmlElement(child.tagName, Object.fromEntries(attributes));
      element.parent = parent;
      parent.children.push(element);
      copyContent(child, element, unwrapped);
    }
  }
}
