import { describeError, InputError } from './errors.js';

/** JSON whose objects are Maps, because plain objects move keys like "1" to the front. */
export type OrderedJson = null | boolean | number | string | OrderedJson[] | Map<string, OrderedJson>;

const STRING_AND_COLON = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g;

export function parseOrderedJson(text: string): OrderedJson {
  try {
    // Parsed once as given, so that an error tells the true position.
    JSON.parse(text);
  } catch (cause) {
    throw new InputError(`not valid JSON: ${describeError(cause)}`, { cause });
  }
  const markedKeys = text.replace(STRING_AND_COLON, (all, _, colon) => (colon ? `"_${all.slice(1)}` : all));
  return JSON.parse(markedKeys, (_, value) =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? new Map(Object.entries(value as object).map(([key, member]) => [key.slice(1), member]))
      : value,
  );
}

/** Spaced as Python writes it, and so as it stands in other processors' provenance. */
export function stringifyOrderedJson(value: OrderedJson): string {
  if (Array.isArray(value)) return `[${value.map(stringifyOrderedJson).join(', ')}]`;
  if (!(value instanceof Map)) return JSON.stringify(value);
  const members = [...value].map(
    ([key, member]) => `${JSON.stringify(key)}: ${stringifyOrderedJson(member)}`,
  );
  return `{${members.join(', ')}}`;
}
