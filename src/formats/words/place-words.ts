import type { LineLayout, Point } from '../types.js';
import { areSpaceless, boundsOf, rectangle } from '../values.js';
import { across, cutOutline, extentOf } from './cut-outline.js';
import { inVisualOrder, isRightToLeft, opposite, writingDirection, type LineShape } from './direction.js';
import { linkWords, type LinkedWord, type MayTouch } from './link-words.js';
import { stretchesOf } from './stretches.js';
import type { Glyph, NewWord, OldWord } from './types.js';

/**
 * Returns the words of a line's new text in order, each with its outline and what it inherits from the old words.
 * `isReversed` is true if the old words are stored last word first.
 */
export function placeWords(line: LineShape, old: OldWord[], text: string, mayTouch?: MayTouch) {
  const { words, isReversed } = linkWords(old, text, mayTouch);
  const sharers = new Map<OldWord, LinkedWord[]>(old.map((word) => [word, []]));
  for (const word of words) for (const source of word.sources) sharers.get(source)!.push(word);
  const outlines = newOutlines(line, old, words, Boolean(isRightToLeft(text)));

  const share = (word: LinkedWord, source: OldWord) =>
    word.letters.filter(({ old }) => old?.word === source).length;
  const origins = new Map(
    words.map((word) => [word, greatest(word.sources, (source) => share(word, source))]),
  );
  const reusers = new Set(
    [...sharers].map(([source, all]) => {
      const parts = all.filter((word) => origins.get(word) === source);
      return greatest(parts, (word) => share(word, source));
    }),
  );
  const placed = words.map((word): NewWord => {
    const glyphs = word.letters.flatMap(({ old }) => old?.glyphs ?? []);
    const outline = outlines.get(word);
    const fit = glyphs.map(({ text }) => text).join('') === word.text && (!outline || holds(outline, glyphs));
    return {
      text: word.text,
      touches: word.touches,
      origin: origins.get(word),
      reusesElement: reusers.has(word),
      outline,
      glyphs: fit ? glyphs : [],
    };
  });
  return { words: placed, isReversed };
}

/** Gives each word of a text the box that it has, or would get. */
export function layoutFrom(shape: LineShape, old: OldWord[], lineText: string): LineLayout {
  const isPlaced = old.every(({ text, outline }) => outline && /^\S+$/.test(text));
  if (isPlaced && old.map(({ text }) => text).join(' ') === lineText)
    return { shape, words: old.map(({ text, outline }) => ({ text, outline, touches: false })) };
  const { words } = placeWords(shape, old, lineText, areSpaceless);
  return {
    shape,
    words: words.map(({ text, touches, outline, origin }) => ({
      text,
      touches,
      outline: outline ?? origin?.outline,
    })),
  };
}

/** Computes outlines for the words that do not simply keep the box of an old word. */
function newOutlines(line: LineShape, old: OldWord[], words: LinkedWord[], rightToLeft: boolean) {
  const outlines = new Map<LinkedWord, Point[]>();
  const oldPoints = pointsOf(old);
  const outline = line.outline ?? (oldPoints.length > 0 ? rectangle(...boundsOf(oldPoints)) : undefined);
  if (!outline) return outlines;

  const row = inVisualOrder(words, rightToLeft);
  const direction = asTheWordsRun(row, writingDirection({ ...line, outline }, rightToLeft));
  const stretches = stretchesOf(row, { direction, outline });
  row.forEach((word, at) => {
    const stretch = stretches[at];
    if (!stretch) return;
    const points = pointsOf(word.sources);
    const height = points.length > 0 ? extentOf(points, across(direction)) : undefined;
    outlines.set(word, cutOutline(outline, direction, stretch, height));
  });
  return outlines;
}

/** Reverses the direction if the OCR's boxes run against it. They know better than the script or the line's shape. */
function asTheWordsRun(row: LinkedWord[], direction: Point): Point {
  const middles = row.flatMap(({ letters }) => {
    const points = letters.flatMap(({ old }) => old?.glyphs[0]?.outline ?? old?.word?.outline ?? []);
    const [from, to] = extentOf(points, direction);
    return points.length > 0 ? from + to : [];
  });
  const votes = middles.slice(1).reduce((sum, middle, at) => sum + Math.sign(middle - middles[at]), 0);
  return votes < 0 ? opposite(direction) : direction;
}

/** Tells whether the outline's bounding box contains the glyphs, with a tolerance of one pixel. */
function holds(outline: Point[], glyphs: Glyph[]): boolean {
  const [left, top, right, bottom] = boundsOf(outline);
  return pointsOf(glyphs).every(([x, y]) => Math.max(left - x, top - y, x - right, y - bottom) <= 1);
}

const pointsOf = (words: Glyph[]): Point[] => words.flatMap(({ outline }) => outline ?? []);

function greatest<T>(items: T[], size: (item: T) => number): T | undefined {
  return items.reduce<T | undefined>(
    (best, item) => (best && size(best) >= size(item) ? best : item),
    undefined,
  );
}
