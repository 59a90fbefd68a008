import { InputError } from '../../base/errors.js';

const PLAIN_ENTITY = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"<]*)"|'([^'<]*)')\s*>/g;
const CHARACTER_REFERENCE = /&#(x[0-9a-fA-F]{1,5}|\d{1,6});/g;
/** All entity references of a document together may expand to this many characters. */
const EXPANSION_LIMIT = 10_000_000;

/**
 * Declares the doctype's own plain-text entities, which editions use for special letters. External and nested entities
 * stay undefined, so nothing is fetched and nothing multiplies.
 */
export function declareEntities(doctype: string, entities: Record<string, string>): void {
  let expanded = 0;
  for (const [, name, doubleQuoted, singleQuoted] of doctype.matchAll(PLAIN_ENTITY)) {
    const literal = doubleQuoted ?? singleQuoted;
    if (name in entities || literal.replace(CHARACTER_REFERENCE, '').includes('&')) continue;
    const value = literal.replace(CHARACTER_REFERENCE, (_, code) => String.fromCodePoint(Number(`0${code}`)));
    Object.defineProperty(entities, name, {
      get() {
        if ((expanded += value.length) <= EXPANSION_LIMIT) return value;
        throw new InputError(`its entities expand to more than the limit of ${EXPANSION_LIMIT} characters`);
      },
    });
  }
}
