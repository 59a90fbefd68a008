import { escapeAttribute, escapeText } from './escape.js';

export type Attributes = Record<string, string>;

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
const FINAL_INDENT = /\r?\n[ \t]*$/;

/** The attribute name that declares the last prefix is cached, because a newly built string is slow as a key. */
let declared = { prefix: '', attribute: 'xmlns' };
function declarationOf(prefix: string): string {
  if (prefix !== declared.prefix) declared = { prefix, attribute: prefix ? `xmlns:${prefix}` : 'xmlns' };
  return declared.attribute;
}

/**
 * An XmlElement remembers how it was written, so that whatever is not edited comes out as it went in: comments, quotes,
 * entities and white space. The `raw` fields hold that source, and are meant for parsers and editors only.
 */
export class XmlElement {
  readonly prefix: string;
  readonly localName: string;
  parent: XmlElement | undefined = undefined;
  /** The tail is the character data between this element and its next sibling, or its parent's end. */
  tail = '';
  /** The raw start tag becomes undefined once the attributes are edited. */
  rawStartTag: string | undefined = undefined;
  rawText = '';
  rawTail = '';
  /** The raw end tag is empty for `<element/>`. */
  rawEndTag = '';
  /** While this is set, `rawText` holds the whole content, which this function parses on first access. */
  parseContent: ((content: string) => XmlElement) | undefined = undefined;
  private parsedChildren: XmlElement[] = [];
  private parsedText = '';

  constructor(
    /** The names of the element and of its attributes include their prefixes. */
    readonly name: string,
    readonly attributes: Readonly<Partial<Attributes>>,
  ) {
    const colon = name.indexOf(':');
    this.prefix = colon > 0 ? name.slice(0, colon) : '';
    this.localName = colon < 0 ? name : name.slice(colon + 1);
  }

  get children(): XmlElement[] {
    return this.parsed().parsedChildren;
  }

  set children(children: XmlElement[]) {
    this.parsed().parsedChildren = children;
  }

  /** The text is the character data before the first child. */
  get text(): string {
    return this.parsed().parsedText;
  }

  set text(text: string) {
    this.parsed().parsedText = text;
  }

  get namespace(): string | undefined {
    return this.namespaceOf(this.prefix);
  }

  /** Tells whether the element is in the namespace of its parent. */
  get sharesNamespace(): boolean {
    const { prefix, parent } = this;
    // A child mostly has its parent's prefix and does not redeclare it, so no namespace has to be looked up.
    const isAlike = prefix === parent?.prefix && this.attributes[declarationOf(prefix)] === undefined;
    return isAlike || this.namespace === parent?.namespace;
  }

  namespaceOf(prefix: string): string | undefined {
    return prefix === 'xml' ? XML_NAMESPACE : this.inherited(declarationOf(prefix));
  }

  /** Returns an attribute of this element, or else of the nearest ancestor that has it. */
  inherited(attribute: string): string | undefined {
    return this.attributes[attribute] ?? this.parent?.inherited(attribute);
  }

  /** Returns the value of an attribute in a namespace, whatever its prefix. */
  attributeIn(namespace: string, localName: string): string | undefined {
    const name = Object.keys(this.attributes).find(
      (key) =>
        key.endsWith(`:${localName}`) && this.namespaceOf(key.slice(0, key.indexOf(':'))) === namespace,
    );
    return name && this.attributes[name];
  }

  /** Returns the first child of that name in this element's own namespace. */
  child(localName: string): XmlElement | undefined {
    const { children } = this;
    for (let at = 0; at < children.length; at++)
      if (children[at].localName === localName && children[at].sharesNamespace) return children[at];
    return undefined;
  }

  /** Lists the children of that name in this element's own namespace. */
  childrenNamed(localName: string): XmlElement[] {
    return this.children.filter((child) => child.localName === localName && child.sharesNamespace);
  }

  /** Lists the descendants of that name, or all of them, in document order and in any namespace. */
  descendants(localName?: string, found: XmlElement[] = []): XmlElement[] {
    for (const child of this.children) {
      if (localName === undefined || child.localName === localName) found.push(child);
      child.descendants(localName, found);
    }
    return found;
  }

  get textContent(): string {
    if (this.children.length === 0) return this.text;
    return this.children.reduce((text, child) => text + child.textContent + child.tail, this.text);
  }

  /** The value `undefined` removes the attribute. */
  setAttribute(name: string, value: string | undefined): void {
    const attributes: Partial<Attributes> = this.attributes;
    if (attributes[name] === value) return;
    if (value === undefined) delete attributes[name];
    else attributes[name] = value;
    this.rawStartTag = undefined;
  }

  /** Replaces the whole content. */
  setText(text: string): void {
    this.children = [];
    this.text = text;
    this.rawText = escapeText(text);
  }

  clearText(): void {
    this.text = this.rawText = '';
  }

  clearTail(): void {
    this.tail = this.rawTail = '';
  }

  /** Makes an element with this one's prefix, unless `name` has its own. It is not yet added to the children. */
  create(name: string, attributes: Partial<Attributes> = {}): XmlElement {
    const qualified = name.includes(':') || !this.prefix ? name : `${this.prefix}:${name}`;
    const child = new XmlElement(qualified, Object.assign({}, attributes));
    child.parent = this;
    return child;
  }

  /** Adds a child before `before`, or else last. It gets a line of its own where the document is indented. */
  add(name: string, attributes?: Partial<Attributes>, before?: XmlElement): XmlElement {
    return this.insert(this.create(name, attributes), before);
  }

  /** Puts elements, which may be children already, in this order before `before`, in place of the `replaced` ones. */
  arrange(elements: XmlElement[], replaced: ReadonlySet<XmlElement>, before?: XmlElement): void {
    const moved = new Set(elements);
    const isTouched = (child: XmlElement) => moved.has(child) || replaced.has(child);
    const touched = this.children.filter(isTouched);
    const isDone = touched.length === elements.length && touched.every((child, at) => child === elements[at]);
    if (isDone && !(before && this.children.indexOf(before) < this.children.indexOf(touched.at(-1)!))) return;
    this.removeChildren(isTouched);
    for (const element of elements) this.insert(element, before);
  }

  private insert(child: XmlElement, before?: XmlElement): XmlElement {
    const at = before ? this.children.indexOf(before) : this.children.length;
    if (this.children.length === 0 && this.rawText === '') this.rawText = this.indent();
    const gap = this.gapBefore(at);
    const nextIndent = FINAL_INDENT.exec(gap)?.[0] ?? '';
    this.setGapBefore(at, gap.slice(0, gap.length - nextIndent.length) + this.childIndent());
    child.rawTail = nextIndent;
    child.parent = this;
    this.children.splice(at, 0, child);
    return child;
  }

  /** Removes children in one pass, with their indentation. Comments and text between them stay. */
  removeChildren(isRemoved: (child: XmlElement) => boolean): void {
    const all = this.children;
    this.children = [];
    for (const child of all) {
      if (!isRemoved(child)) {
        this.children.push(child);
        continue;
      }
      const at = this.children.length;
      this.setGapBefore(at, this.gapBefore(at).replace(FINAL_INDENT, '') + child.rawTail);
      if (at === 0) this.text += child.tail;
      else this.children[at - 1].tail += child.tail;
    }
  }

  toString(): string {
    let content = this.rawText;
    this.parsedChildren.forEach((child) => (content += child.toString() + child.rawTail));
    // In HTML an end tag may be left out.
    if (this.rawStartTag !== undefined && (this.rawEndTag || !content || !this.rawStartTag.endsWith('/>'))) {
      return this.rawStartTag + content + this.rawEndTag;
    }
    let opening = `<${this.name}`;
    for (const name in this.attributes) {
      const value = this.attributes[name];
      if (value !== undefined) opening += ` ${name}="${escapeAttribute(value)}"`;
    }
    return content || this.rawEndTag ? `${opening}>${content}</${this.name}>` : `${opening}/>`;
  }

  private parsed(): this {
    if (!this.parseContent) return this;
    const { children, text, rawText } = this.parseContent(this.rawText);
    Object.assign(this, { parseContent: undefined, parsedChildren: children, parsedText: text, rawText });
    for (const child of children) child.parent = this;
    return this;
  }

  private gapBefore(at: number): string {
    return at === 0 ? this.rawText : this.children[at - 1].rawTail;
  }

  private setGapBefore(at: number, raw: string): void {
    if (at === 0) this.rawText = raw;
    else this.children[at - 1].rawTail = raw;
  }

  /** Returns the line break and blanks before this element's start tag, as its first sibling has them. */
  private indent(): string {
    return this.parent ? this.parent.childIndent() : '\n';
  }

  private childIndent(): string {
    if (this.children.length > 0) return FINAL_INDENT.exec(this.rawText)?.[0] ?? '';
    const own = this.indent();
    const outer = this.parent?.indent() ?? own;
    return own && own + (own.slice(outer.length).replace(/[\r\n]/g, '') || '  ');
  }
}
