import { describeError, InputError } from './errors.js';

/** Objects are Maps in this form of JSON, because plain objects move keys like "1" to the front. */
export type OrderedJson = null | boolean | number | string | OrderedJson[] | Map<string, OrderedJson>;

const STRING_AND_COLON = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g;

export function parseOrderedJson(text: string): OrderedJson {
  try {
    // The text is first parsed unchanged, so that an error gives the true position.
    JSON.parse(text);
    const markedKeys = text.replace(STRING_AND_COLON, (all, _, colon) => (colon ? `"_${all.slice(1)}` : all));
    return JSON.parse(markedKeys, (_, value) =>
      typeof value === 'object' && value !== null && !Array.isArray(value)
        ? new Map(Object.entries(value as object).map(([key, member]) => [key.slice(1), member]))
        : value,
    );
  } catch (cause) {
    // A RangeError means that the nesting is too deep for the stack.
    if (!(cause instanceof SyntaxError || cause instanceof RangeError)) throw cause;
    throw new InputError(`not valid JSON: ${describeError(cause)}`, { cause });
  }
}

/** Writes JSON with Python's spacing, so that it matches the provenance that other processors write. */
export function stringifyOrderedJson(value: OrderedJson): string {
  if (Array.isArray(value)) return `[${value.map(stringifyOrderedJson).join(', ')}]`;
  if (!(value instanceof Map)) return JSON.stringify(value);
  const members = [...value].map(
    ([key, member]) => `${JSON.stringify(key)}: ${stringifyOrderedJson(member)}`,
  );
  return `{${members.join(', ')}}`;
}
