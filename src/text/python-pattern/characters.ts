import { fail, type Scanner } from './scanner.js';

/** Flags are the letters of the inline flags that are in force. */
export type Flags = string;

const UNICODE_CLASSES: Record<string, string> = {
  d: String.raw`\p{Nd}`,
  w: String.raw`\p{L}\p{N}_`,
  s: String.raw`\t-\r\x1c-\x20\x85\p{Z}`,
};
const ASCII_CLASSES: Record<string, string> = { d: '0-9', w: 'a-zA-Z0-9_', s: String.raw`\t-\r\x20` };
/** Python takes these kinds of i for one letter when it ignores case. JavaScript keeps the Turkish ones apart. */
const KINDS_OF_I = [0x49, 0x69, 0x130, 0x131];
const LAST_CODE_POINT = 0x10ffff;

/** Returns the members of `\d`, `\w` or `\s`, for use between brackets. */
export function classMembers(letter: string, flags: Flags): string {
  return (flags.includes('a') ? ASCII_CLASSES : UNICODE_CLASSES)[letter.toLowerCase()];
}

export function shorthandClass(letter: string, flags: Flags): string {
  return `[${letter === letter.toUpperCase() ? '^' : ''}${classMembers(letter, flags)}]`;
}

export function literal(codePoint: number, flags: Flags): string {
  return `[${range(codePoint, codePoint, flags)}]`;
}

function range(first: number, last: number, flags: Flags): string {
  const escape = (codePoint: number) => `\\u{${codePoint.toString(16)}}`;
  const hasI = flags.includes('i') && KINDS_OF_I.some((kind) => first <= kind && kind <= last);
  return `${escape(first)}-${escape(last)}${hasI ? KINDS_OF_I.map(escape).join('') : ''}`;
}

/** Reads an escape after its backslash, and returns the code point that it stands for. */
export function escapedCodePoint(scanner: Scanner): number {
  if (scanner.take('N')) fail(String.raw`\N{…} is not supported; write the character or \uXXXX`);
  if (!scanner.sees(/^[xuU]/))
    return scanner.controlOrOctal(/^[0-7]{1,3}/) ?? codeOf(scanner.needlesslyEscaped());
  const [escape] =
    scanner.match(/^(x\p{AHex}{2}|u\p{AHex}{4}|U\p{AHex}{8})/u) ??
    fail(`\\${scanner.next()} lacks hexadecimal digits`);
  const value = parseInt(escape.slice(1), 16);
  return value <= LAST_CODE_POINT ? value : fail(`\\${escape} is beyond Unicode`);
}

export function codeOf(character: string): number {
  return character.codePointAt(0)!;
}

/** Reads a character set after its `[`, and returns it as a JavaScript pattern. */
export function parseSet(scanner: Scanner, flags: Flags): string {
  const negated = scanner.take('^');
  const member = () =>
    scanner.take('\\') ? escapedCodePoint(scanner) : codeOf(scanner.next('a "[" is not closed'));
  const startsRange = () => scanner.match(/^-(?!\])/);
  let members = '';
  const complements: string[] = [];
  do {
    const letter = scanner.match(/^\\([dws])/i)?.[1];
    if (letter) {
      if (startsRange()) fail(`a range cannot start with \\${letter}`);
      if (letter === letter.toLowerCase()) members += classMembers(letter, flags);
      else complements.push(shorthandClass(letter, flags));
      continue;
    }
    const first = member();
    const last = startsRange() ? member() : first;
    if (last < first) fail(`the range ${String.fromCodePoint(first, codeOf('-'), last)} runs backwards`);
    members += range(first, last, flags);
  } while (!scanner.take(']'));

  if (complements.length === 0) return `[${negated ? '^' : ''}${members}]`;
  return `(?:(?${negated ? '!' : '='}[${members}]|${complements.join('|')})[^])`;
}
