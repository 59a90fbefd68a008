import { fail, Scanner } from './scanner.js';
import type { Pattern } from './tree.js';

/** A Template consists of literal text and group numbers. */
export type Template = (string | number)[];

export function parseReplacement(replacement: string, pattern: Pattern): Template {
  const scanner = new Scanner(replacement);
  const template: Template = [];
  try {
    while (!scanner.done)
      template.push(scanner.take('\\') ? escape(scanner, pattern) : scanner.match(/^[^\\]+/)![0]);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    fail(`in the replacement "${replacement}", ${error.message}`);
  }
  return template;
}

function escape(scanner: Scanner, { groupCount, groupNumbers }: Pattern): string | number {
  if (scanner.take('\\')) return '\\';
  const codePoint = scanner.controlOrOctal();
  if (codePoint !== undefined) return String.fromCodePoint(codePoint);
  const group = (scanner.match(/^g<([^>]*)>/) ?? scanner.match(/^(\d\d?)/))?.[1];
  // Unlike a pattern, a replacement keeps a needless backslash.
  if (group === undefined) return `\\${scanner.needlesslyEscaped()}`;
  const number = /^\d+$/.test(group) ? Number(group) : groupNumbers.get(group);
  return number !== undefined && number <= groupCount ? number : fail(`there is no group ${group}`);
}
