import type { Attributes, XmlElement } from './element.js';
import { escapeAttribute } from './escape.js';
import type { SourceMap } from './source-map.js';

const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;
const END_OF_TAG = /\s*\/?>$/;

/** Values are written in ASCII, which fits whatever encoding the file declares. */
const escaped = (value: string) =>
  escapeAttribute(value).replace(/['\P{ASCII}]/gu, (character) => `&#${character.codePointAt(0)};`);

const listOf = (attributes: Partial<Attributes>) =>
  Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escaped(value)}"`))
    .join('');

/** Writes an element with the prefix of the one that will hold it. */
export function markupFor(
  { prefix }: XmlElement,
  localName: string,
  attributes: Partial<Attributes>,
  content = '',
): string {
  const name = prefix ? `${prefix}:${localName}` : localName;
  return `<${name}${listOf(attributes)}${content ? `>${content}</${name}>` : '/>'}`;
}

/** Additions edit a document only by inserting into its source, so that all of that is kept. */
export class Additions {
  private readonly insertions: { at: number; text: string }[] = [];

  constructor(private readonly map: SourceMap) {}

  /** Markup that is inserted at one offset stands in the order of the calls. */
  insert(at: number, text: string): void {
    this.insertions.push({ at, text });
  }

  /** Adds those of the attributes that the element lacks. */
  addAttributes(element: XmlElement, attributes: Partial<Attributes>): void {
    const missing = Object.entries(attributes).filter(([name]) => element.attributes[name] === undefined);
    const { start } = this.map.extentOf(element);
    this.insert(start + element.rawStartTag!.search(END_OF_TAG), listOf(Object.fromEntries(missing)));
  }

  /** Adds a value to an attribute that holds a list. */
  addValue(element: XmlElement, name: string, value: string): void {
    const found = [...element.rawStartTag!.matchAll(ATTRIBUTE)].find((attribute) => attribute[1] === name);
    if (!found) return this.addAttributes(element, { [name]: value });
    const closingQuote = this.map.extentOf(element).start + found.index + found[0].length - 1;
    this.insert(closingQuote, (element.attributes[name] ? ' ' : '') + escaped(value));
  }

  toString(): string {
    const { source } = this.map;
    let passed = 0;
    const parts = this.insertions
      .toSorted((a, b) => a.at - b.at)
      .map(({ at, text }) => source.slice(passed, (passed = at)) + text);
    return parts.join('') + source.slice(passed);
  }
}
