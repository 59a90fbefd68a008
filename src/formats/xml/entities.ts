import { InputError } from '../../base/errors.js';

const PLAIN_ENTITY = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"<]*)"|'([^'<]*)')\s*>/g;
const CHARACTER_REFERENCE = /&#(x[0-9a-fA-F]{1,5}|\d{1,6});/g;
const ENTITY_REFERENCE = /&([^#;&]+);/g;
/** An entity that is made of others may have this many characters. */
const NESTED_LIMIT = 1000;
/** All entity references of a document together may expand to this many characters. */
const EXPANSION_LIMIT = 10_000_000;

/**
 * Declares the doctype's own plain-text entities, which editions use for special letters. One may refer to earlier ones
 * if it stays short. All others stay undefined, so nothing is fetched and nothing multiplies.
 */
export function declareEntities(doctype: string, entities: Record<string, string>): void {
  let expanded = 0;
  for (const [, name, doubleQuoted, singleQuoted] of doctype.matchAll(PLAIN_ENTITY)) {
    const literal = doubleQuoted ?? singleQuoted;
    const value = name in entities ? undefined : valueOf(literal, entities);
    if (value === undefined) continue;
    Object.defineProperty(entities, name, {
      get() {
        if ((expanded += value.length) <= EXPANSION_LIMIT) return value;
        throw new InputError(`its entities expand to more than the limit of ${EXPANSION_LIMIT} characters`);
      },
    });
  }
}

function valueOf(literal: string, entities: Record<string, string>): string | undefined {
  const withCharacters = (text: string) =>
    text.replace(CHARACTER_REFERENCE, (_, code) => String.fromCodePoint(Number(`0${code}`)));
  // Splitting puts the names of the references at the odd places.
  const parts = literal.split(ENTITY_REFERENCE);
  let value = '';
  for (const [at, part] of parts.entries()) {
    const isKnown = at % 2 === 1 ? part in entities : !part.replace(CHARACTER_REFERENCE, '').includes('&');
    if (!isKnown) return undefined;
    value += at % 2 === 1 ? entities[part] : withCharacters(part);
    if (parts.length > 1 && value.length > NESTED_LIMIT) return undefined;
  }
  return value;
}
