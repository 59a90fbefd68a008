import { countCodePoints } from '../../text/code-points.js';
import { compileNormalization } from '../../text/normalize.js';
import { type Match, type MatchOptions, noMatch } from '../types.js';
import { Picker } from './picker.js';

/** Gives each line at most one whole item, greedily, best pair first. docs/alignment.md has the method. */
export function matchWholeLines(
  list1: readonly string[],
  list2: readonly string[],
  options: MatchOptions,
): Match[] {
  const { texts, queries } = prepare(list1, list2, options);
  const picker = new Picker(texts, queries);
  const matches = list1.map(noMatch);
  for (let pair; (pair = picker.next());) {
    const { line, item, score } = pair;
    if (options.approve && !options.approve({ line, ...wholeItem(list2, item, score) })) {
      picker.reject(pair);
    } else {
      picker.assign(pair);
      matches[line] = wholeItem(list2, item, score);
    }
  }
  return matches;
}

function prepare(
  list1: readonly string[],
  list2: readonly string[],
  { normalization, cutoff = 0 }: MatchOptions,
) {
  const normalizer = compileNormalization(normalization);
  const distinct = [...new Set(list2)];
  const indexes = new Map(distinct.map((text, index) => [text, index]));
  const texts = {
    lines: normalizer.normalize(list1),
    queries: normalizer.normalize(distinct),
    lengths: distinct.map(countCodePoints),
    cutoff,
  };
  return { texts, queries: list2.map((text) => indexes.get(text)!) };
}

function wholeItem(items: readonly string[], index: number, score: number): Match {
  const text = items[index];
  return { pieces: [{ index, start: 0, end: countCodePoints(text) }], text, score, confidence: score };
}
