// This module reads and writes the values of PDF (ISO 32000-1, 7.3). Bytes are held in strings, one character each.
import { damaged } from '../errors.js';

/** Numbers, names, strings, keywords and references such as `12 0 R` stay as they are written. */
export type Value = string | Value[] | Dictionary;
/** The keys have their slash. */
export type Dictionary = Map<string, Value>;

const BLANKS = /(?:[\0\t\n\f\r ]+|%[^\r\n]*)*/y;
const TOKEN =
  /\d+[\0\s]+\d+[\0\s]+R(?![^\0\s()<>[\]{}/%])|<<|>>|[[\]{}(]|<[^<>]*>|\/[^\0\t\n\f\r ()<>[\]{}/%]*|[^\0\t\n\f\r ()<>[\]{}/%]+|[)>]/y;
const STRING_SYNTAX = /\\[^]|[()]/g;
const DEEPEST = 100;

export class Parser {
  constructor(
    private readonly text: string,
    public position = 0,
  ) {}

  /** Gives undefined at the end of the text, also if that cuts off the value. */
  value(depth = 0): Value | undefined {
    if (depth > DEEPEST) throw damaged('its values are nested too deeply');
    const token = this.token();
    if (token !== '[' && token !== '<<') return token;
    const items: Value[] = [];
    for (let item; (item = this.value(depth + 1)) !== (token === '[' ? ']' : '>>'); items.push(item))
      if (item === undefined) return undefined;
    if (token === '[') return items;
    return new Map(items.flatMap((key, at) => (at % 2 ? [] : [[String(key), items[at + 1] ?? 'null']])));
  }

  private token(): string | undefined {
    this.take(BLANKS);
    const start = this.position;
    const token = this.take(TOKEN);
    if (token !== '(') return token;
    for (let open = 1; open > 0;) {
      const sign = this.take(STRING_SYNTAX);
      if (sign === undefined) return undefined;
      open += Number(sign === '(') - Number(sign === ')');
    }
    return this.text.slice(start, this.position);
  }

  /** Moves past the next match of a sticky or global pattern. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text)?.[0];
    if (match !== undefined) this.position = pattern.lastIndex;
    return match;
  }
}

export function spell(value: Value): string {
  if (typeof value === 'string') return value;
  return Array.isArray(value)
    ? `[${value.map(spell).join(' ')}]`
    : `<<${[...value].flat().map(spell).join(' ')}>>`;
}

/** Makes a dictionary from keys without their slash. */
export function dictionary(entries: Record<string, Value | number>): Dictionary {
  return new Map(
    Object.entries(entries).map(([key, value]) => [
      `/${key}`,
      typeof value === 'number' ? decimal(value) : value,
    ]),
  );
}

/** PDF has no exponents. */
export const decimal = (value: number, digits = 3): string => String(Number(value.toFixed(digits)));

export const isReference = (value: Value | undefined): value is string =>
  typeof value === 'string' && /^\d.*R$/s.test(value);
