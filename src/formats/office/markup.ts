import { OPTIONAL_HYPHEN } from '../invisibles.js';
import { setStyled, type Style } from '../running/styles.js';
import type { Typesetter } from '../running/typesetter.js';
import type { XmlElement } from '../xml/element.js';

/** Only these properties of a style change the text that is read. */
export interface Look {
  hidden?: boolean;
  letters?: Style['letters'];
  font?: string;
}

/** These fonts draw other signs in the places of the letters. */
const SYMBOL_FONT = /^(Symbol|Wingdings|Webdings|(ITC )?Zapf ?Dingbats|MT Extra)( ?\d)?$/i;

/** A longer chain of styles that are based on each other is taken for a loop. */
const MOST_ANCESTORS = 32;

/** Returns an attribute's value, whatever its prefix. */
export function attribute(element: XmlElement | undefined, localName: string): string | undefined {
  for (const name in element?.attributes) {
    if (name.slice(name.indexOf(':') + 1) === localName) return element.attributes[name];
  }
  return undefined;
}

/** Returns the element at the end of a path of children, whatever their prefixes. */
export function below(element: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((parent, name) => parent?.children.find((child) => child.localName === name), element);
}

export function byAttribute(
  elements: XmlElement[] = [],
  localName: string,
): Map<string | undefined, XmlElement> {
  return new Map(elements.map((element) => [attribute(element, localName) ?? '', element]));
}

/** Lists a style, and then the styles that it is based on. */
export function lineage(
  style: XmlElement | undefined,
  parentOf: (style: XmlElement) => XmlElement | undefined,
): XmlElement[] {
  const styles: XmlElement[] = [];
  for (; style && styles.length < MOST_ANCESTORS; style = parentOf(style)) styles.push(style);
  return styles;
}

/** Adds text as the word processor shows it. */
export function setTyped(setter: Typesetter, typed: string, { hidden, letters, font = '' }: Look): void {
  if (hidden || !typed) return;
  const text = typed.replaceAll('\u00ad', OPTIONAL_HYPHEN).replaceAll('\u2011', '-');
  if (SYMBOL_FONT.test(font) && text.trim()) setter.choose([text], true);
  else setStyled(setter, { letters }, () => setter.add(text));
}
