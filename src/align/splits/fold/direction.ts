import type { Normalizer } from '../../../text/normalize.js';
import type { SeedIndex } from '../place/seeds.js';
import type { ReadLine } from '../types.js';
import { foldLines } from './ocr-lines.js';

const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Samaritan}]/u;

/** An engine may store a right-to-left line in logical order, or with its words or its letters from the left. */
const ORDERS = [
  (text: string) => text,
  (text: string) => text.split(/\s+/).reverse().join(' '),
  (text: string) => (text.match(/\p{N}+|\P{M}\p{M}*/gu) ?? []).reverse().join(''),
];

/** Lists the texts of a page's lines as they are and, if any runs from right to left, in the other orders too. */
export function possibleReadings(texts: string[]): string[][] {
  if (!texts.some((text) => RIGHT_TO_LEFT.test(text))) return [texts];
  return ORDERS.map((order) => texts.map((text) => (RIGHT_TO_LEFT.test(text) ? order(text) : text)));
}

/** Returns the lines in whichever of those orders lets seeds cover the most of them. */
export function inLogicalOrder(lines: readonly ReadLine[], normalizer: Normalizer, seeds: () => SeedIndex) {
  const readings = possibleReadings(lines.map(({ text }) => text));
  if (readings.length === 1) return lines;
  const tried = readings.map((texts) => {
    const ordered = lines.map((line, k) => ({ ...line, text: texts[k] }));
    const hits = foldLines(ordered, normalizer).map(
      ({ symbols }) => seeds().find(symbols, 0)[0]?.covered ?? 0,
    );
    return { ordered, covered: hits.reduce((sum, covered) => sum + covered) };
  });
  return tried.reduce((best, one) => (one.covered > best.covered ? one : best)).ordered;
}
