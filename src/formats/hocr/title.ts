// hOCR keeps its data in `title`, as in `bbox 0 0 90 20; x_wconf 93`.
import { collapseBlanks } from '../values.js';
import type { XmlElement } from '../xml/element.js';

/** Most readers split a title at every `;` and blank, whatever the quotes. */
const UNSAFE = /[%;"'\\\s]/g;

const propertiesOf = ({ attributes }: XmlElement): string[] =>
  attributes.title?.match(/(?:"[^"]*"|[^;])+/g)?.map(collapseBlanks) ?? [];

export function propertyOf(element: XmlElement, name: string): string | undefined {
  return propertiesOf(element)
    .find((property) => property.startsWith(`${name} `))
    ?.slice(name.length + 1);
}

export function numbersOf(element: XmlElement, name: string): number[] {
  const numbers = propertyOf(element, name)?.split(' ').map(Number) ?? [];
  return numbers.every(Number.isFinite) ? numbers : [];
}

/** Sets properties without changing their order. The value `undefined` removes a property. */
export function setProperties(element: XmlElement, values: Record<string, string | undefined>): void {
  const old = propertiesOf(element).filter(Boolean);
  const properties = new Map(old.map((property) => [property.split(' ')[0], property]));
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) properties.delete(name);
    else properties.set(name, `${name} ${value}`);
  }
  const title = [...properties.values()].join('; ');
  if (title !== old.join('; ')) element.setAttribute('title', title || undefined);
}

/** Quotes and percent-encodes any text, so that it can be the value of a property. */
export function quoted(text: string | undefined): string | undefined {
  const encode = (character: string) => (character === "'" ? '%27' : encodeURIComponent(character));
  return text === undefined ? undefined : `"${text.replace(UNSAFE, encode)}"`;
}

export function unquoted(value: string | undefined): string | undefined {
  const decode = (codes: string) => Buffer.from(codes.replaceAll('%', ''), 'hex').toString();
  return value?.replace(/^"|"$/g, '').replace(/(%[0-9A-F]{2})+/g, decode);
}
