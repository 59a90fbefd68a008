import { countCodePoints } from '../../text/code-points.js';
import { compileNormalization } from '../../text/normalize.js';
import type { Match, MatchOptions } from '../types.js';
import { Helpers, type StartHelper } from './helpers.js';
import { Picker } from './picker.js';

export interface WholeLineOptions extends MatchOptions {
  /** One for each thread besides the calling one. */
  helpers?: StartHelper[];
}

/** Gives each line at most one whole item, best pair first. docs/alignment.md has the method. */
export function matchWholeLines(
  list1: readonly string[],
  list2: readonly string[],
  options: WholeLineOptions,
): Match[] {
  const { texts, queries } = prepare(list1, list2, options);
  const helpers = options.helpers?.length ? new Helpers(texts, options.helpers) : undefined;
  const picker = new Picker(texts, queries, helpers);
  const matches = list1.map((): Match => ({ pieces: [], text: '', score: 0, confidence: 0 }));
  try {
    for (let pair; (pair = picker.next());) {
      const { line, item, score } = pair;
      if (options.approve && !options.approve({ line, ...wholeItem(list2, item, score) })) {
        picker.reject(pair);
      } else {
        picker.assign(pair);
        matches[line] = wholeItem(list2, item, score);
      }
    }
  } finally {
    helpers?.stop();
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
