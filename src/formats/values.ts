import { InputError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { isSpaceless } from '../text/letters.js';
import type { Point } from './types.js';

const isBlank = (unit: number) => unit === 0x20 || unit === 0x09 || unit === 0x0d || unit === 0x0a;

/** Trims ASCII blanks. Unlike `trim`, it keeps no-break and ideographic spaces, which are text. */
export function trimBlanks(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Splits text into lines or pages, and stops before too many of them fill the memory. */
export function splitWithinLimit(text: string, separator: RegExp): string[] {
  const parts = text.split(separator, LIMITS.linesPerFile + 1);
  if (parts.length > LIMITS.linesPerFile)
    throw new InputError(`has more lines than the limit of ${LIMITS.linesPerFile}`);
  return parts;
}

export function nonBlankLines(text: string): string[] {
  return splitWithinLimit(text, /[\r\n]+/)
    .map(trimBlanks)
    .filter(Boolean);
}

/** Joins the text of one line, which an XML editor may have indented or wrapped. */
export function asOneLine(text: string): string {
  return /[\r\n]/.test(text) ? nonBlankLines(text).join(' ') : trimBlanks(text);
}

/** Collapses white space as a browser does. */
export function collapseBlanks(text: string): string {
  return trimBlanks(text.replace(/[ \t\r\n]+/g, ' '));
}

export function parseNumber(value: string | undefined): number | undefined {
  const number = value?.trim() ? Number(value) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** Converts a value from 0 to `scale` into one from 0 to 1. A value out of range counts as unknown. */
export function parseConfidence(value: string | undefined, scale = 1): number | undefined {
  const number = parseNumber(value);
  return number !== undefined && number >= 0 && number <= scale ? number / scale : undefined;
}

/** Writes at most six decimals: finer digits are noise, and an exponent would trouble some readers. */
export function formatConfidence(confidence: number | undefined): string | undefined {
  return confidence === undefined ? undefined : String(Number(confidence.toFixed(6)));
}

export function meanOfKnown(values: (number | undefined)[]): number | undefined {
  const known = values.filter((value) => value !== undefined);
  return known.length > 0 ? known.reduce((sum, value) => sum + value) / known.length : undefined;
}

/** Reads `x,y x,y` and `x y x y`, and returns undefined unless there are two points or more. */
export function parsePoints(value: string | undefined): Point[] | undefined {
  const numbers = value?.match(/[^\s,()]+/g)?.map(Number) ?? [];
  if (numbers.length < 4 || numbers.length % 2 === 1 || !numbers.every(Number.isFinite)) return undefined;
  const points: Point[] = [];
  for (let at = 0; at < numbers.length; at += 2) points.push([numbers[at], numbers[at + 1]]);
  return points;
}

export function rectangle(left: number, top: number, right: number, bottom: number): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export function boundsOf(points: Point[]): [left: number, top: number, right: number, bottom: number] {
  const bounds: ReturnType<typeof boundsOf> = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < points.length; at++) {
    const { 0: x, 1: y } = points[at];
    if (x < bounds[0]) bounds[0] = x;
    if (y < bounds[1]) bounds[1] = y;
    if (x > bounds[2]) bounds[2] = x;
    if (y > bounds[3]) bounds[3] = y;
  }
  return bounds;
}

/** Tells whether two words meet in a script that has no blanks. */
export function areSpaceless(before: string, after: string): boolean {
  return [[...before.slice(-2)].at(-1), [...after.slice(0, 2)][0]].every((letter) =>
    isSpaceless(letter ?? ''),
  );
}
