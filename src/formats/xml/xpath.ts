import type * as xmldom from '@xmldom/xmldom';
import type * as xpath from 'xpath';
import { describeError, InputError } from '../../base/errors.js';
import { load } from '../../base/load.js';
import { XmlElement } from './element.js';

/** A Leaf stands for a text or an attribute, for which our tree has no objects. */
export interface Leaf {
  text: string;
  owner: XmlElement;
  clear(): void;
}

/** Elements without a namespace get this one, so that a prefix in an expression is harmless for them too. */
const NO_NAMESPACE = 'urn:nmalign:none';
/** Only these functions, node tests and operators of XPath 1.0 may stand before a bracket. */
const BEFORE_BRACKET =
  `last position count id local-name namespace-uri name string concat starts-with contains
  substring-before substring-after substring string-length normalize-space translate boolean not true false lang
  number sum floor ceiling round node text comment processing-instruction and or div mod`.split(/\s+/);
/** These are the values that `compareDocumentPosition` returns. */
const [PRECEDING, FOLLOWING] = [2, 4];

/** Throws if the expression is not XPath 1.0, or gives a number, a string or a truth value. */
export function checkXPath(expression: string): void {
  // The library notices an unknown function only once a node reaches it.
  const calls = expression.replace(/"[^"]*"|'[^']*'/g, '""').matchAll(/([a-z](?:[\w-]*\w)?)\s*\(/gi);
  const unknown = [...calls].find(([, name]) => !BEFORE_BRACKET.includes(name));
  if (unknown)
    throw new InputError(`"${expression}" is not XPath 1.0, which has no function ${unknown[1]}()`);
  new XPathTree(new XmlElement('root', {})).find(expression);
}

/** An XPathTree is a copy of our tree as a DOM, in which names have no prefixes. */
export class XPathTree {
  private readonly document: xmldom.Document;
  private readonly originals = new Map<unknown, { original: XmlElement | Leaf; position: number }>();
  private readonly namespaces = new Map<string, string>();

  constructor(private readonly root: XmlElement) {
    const { DOMException, DOMImplementation } = load<typeof xmldom>('@xmldom/xmldom');
    this.document = this.register(new DOMImplementation().createDocument(null, ''), root);
    try {
      // HTML comes in a nameless element.
      this.copy(!root.name && root.children.length === 1 ? root.children[0] : root, this.document);
    } catch (cause) {
      if (!(cause instanceof DOMException)) throw cause;
      throw new InputError(`has a name that XPath cannot handle (${cause.message})`, { cause });
    }
  }

  /** Returns the matches in document order. */
  find(expression: string): (XmlElement | Leaf)[] {
    let result;
    try {
      result = load<typeof xpath>('xpath')
        .parse(expression)
        .evaluate({
          node: this.document as unknown as Node,
          namespaces: (prefix) => this.namespaces.get(prefix) ?? this.root.namespace ?? NO_NAMESPACE,
          allowAnyNamespaceForNoPrefix: true,
        });
    } catch (cause) {
      throw new InputError(`"${expression}" is not XPath 1.0 (${describeError(cause)})`, { cause });
    }
    if (!('toArray' in result))
      throw new InputError(`"${expression}" gives a value, not a part of the document`);
    return (result as xpath.XPathNodeSet)
      .toArray()
      .flatMap((node) => this.originals.get(node)?.original ?? []);
  }

  private copy(element: XmlElement, parent: xmldom.Node): void {
    const namespace = element.namespace || NO_NAMESPACE;
    if (element.prefix) this.namespaces.set(element.prefix, namespace);
    const node = this.register(this.document.createElementNS(namespace, domName(element.localName)), element);
    parent.appendChild(node);
    for (const [name, text = ''] of Object.entries(element.attributes)) {
      if (/^xmlns(:|$)|:xmlns$/.test(name)) continue;
      const prefix = name.slice(0, Math.max(0, name.indexOf(':')));
      const uri = prefix ? element.namespaceOf(prefix) || NO_NAMESPACE : null;
      if (uri) this.namespaces.set(prefix, uri);
      const attribute = this.document.createAttributeNS(uri, domName(name.slice(name.indexOf(':') + 1)));
      attribute.value = attribute.nodeValue = text;
      const clear = () => element.setAttribute(name, undefined);
      node.setAttributeNodeNS(this.register(attribute, { text, owner: element, clear }));
    }
    this.copyText(node, { text: element.text, owner: element, clear: () => element.clearText() });
    for (const child of element.children) {
      this.copy(child, node);
      this.copyText(node, { text: child.tail, owner: element, clear: () => child.clearTail() });
    }
  }

  private copyText(parent: xmldom.Node, leaf: Leaf): void {
    if (leaf.text) parent.appendChild(this.register(this.document.createTextNode(leaf.text), leaf));
  }

  /** Numbers a node for xpath's sorting. xmldom's `compareDocumentPosition` would walk the siblings on each call. */
  private register<Copy extends xmldom.Node>(node: Copy, original: XmlElement | Leaf): Copy {
    const { originals } = this;
    const position = originals.size;
    originals.set(node, { original, position });
    node.compareDocumentPosition = (other) =>
      (originals.get(other)?.position ?? Infinity) < position ? PRECEDING : FOLLOWING;
    return node;
  }
}

/** Replaces a name that HTML allows but a DOM refuses. */
function domName(name: string): string {
  return /^[\p{L}_][\p{L}\p{M}\d_.-]*$/u.test(name) ? name : '_';
}
