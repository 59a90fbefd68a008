import { countCodePoints } from '../../text/code-points.js';
import { LineSet } from '../../text/kernel/line-set.js';
import { compileNormalization } from '../../text/normalize.js';
import type { Match, MatchOptions } from '../types.js';
import { Picker } from './picker.js';

/** Gives each line at most one whole item, best pair first. docs/alignment.md has the method. */
export function matchWholeLines(
  list1: readonly string[],
  list2: readonly string[],
  options: MatchOptions,
): Match[] {
  const { normalization, cutoff = 0, approve } = options;
  const normalizer = compileNormalization(normalization);
  const { texts, queries } = distinct(list2);
  const lines = new LineSet(normalizer.normalize(list1), normalizer.normalize(texts));
  const picker = new Picker({ lines, texts, queries, cutoff });

  const matches = list1.map((): Match => ({ pieces: [], text: '', score: 0, confidence: 0 }));
  for (let pair; (pair = picker.next());) {
    const { line, item, score } = pair;
    if (approve && !approve({ line, ...wholeItem(list2, item, score) })) {
      picker.reject(pair);
    } else {
      picker.assign(pair);
      matches[line] = wholeItem(list2, item, score);
    }
  }
  return matches;
}

function wholeItem(items: readonly string[], index: number, score: number): Match {
  const text = items[index];
  return { pieces: [{ index, start: 0, end: countCodePoints(text) }], text, score, confidence: score };
}

function distinct(items: readonly string[]) {
  const indexes = new Map<string, number>();
  for (const text of items) if (!indexes.has(text)) indexes.set(text, indexes.size);
  return { texts: [...indexes.keys()], queries: items.map((text) => indexes.get(text)!) };
}
