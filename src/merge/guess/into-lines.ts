// This module breaks a text into lines of known widths, by dynamic programming as in Knuth and Plass (1981).
import { distance } from 'fastest-levenshtein';
import { SPACELESS_SCRIPT } from '../../text/letters.js';
import type { Range } from './flat-text.js';

export interface OpenLine {
  ocr: string;
  /** The OCR is sure of such a line, which therefore takes only a text that is much like its own. */
  isWellRead: boolean;
  /** The line would hold about so many characters. */
  capacity: number;
}

/** Costs count characters: a line's text costs as many as it is too long or too short, times `misfit`. */
const COST = {
  misfit: 1,
  /** Each character that stays outside the lines costs this, and so does each that an empty line would hold. */
  leftOver: 0.8,
  emptyLine: 0.4,
  /** An item of the transcription seldom ends within a line, and a line often ends with one. */
  itemEndInLine: 6,
  lineEndInItem: 2,
  /** Even garbled OCR has some letters right. Each of them beyond chance is worth this much. */
  sameLetter: -2,
};
/** Unrelated texts have about this share of their letters in common, by edit distance. */
const CHANCE = 0.15;
const LIKE_WELL_READ = 0.6;
/** A line's text has between these shares of its capacity. */
const FILL = { least: 0.4, most: 1.8 };
/** A hand may be wider or narrower than the height of its lines suggests. */
const SCALES = [0.7, 0.85, 1, 1.2, 1.45];
/** A larger table would take many seconds, and no page has such a run of unread lines. */
const MOST_CELLS = 200_000;
const WORD = new RegExp(`${SPACELESS_SCRIPT.source}\\p{M}*|(?:(?!${SPACELESS_SCRIPT.source})\\S)+`, 'gu');

/** Gives each line its range of the text, or none. The ranges are in order, and may leave words between them. */
export function breakIntoLines(text: string, lines: OpenLine[]): (Range | undefined)[] {
  const words = [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
    start: index,
    end: index + word.length,
  }));
  if (words.length * lines.length > MOST_CELLS) return lines.map(() => undefined);
  const costOf = readingCosts(text, words, lines);
  const tried = SCALES.map((scale) =>
    cheapest(
      words,
      lines.map(({ capacity }) => capacity),
      scale,
      costOf,
    ),
  );
  return tried.reduce((best, one) => (one.cost < best.cost ? one : best)).ranges;
}

type ReadingCost = (line: number, first: number, last: number) => number;

/** These costs do not depend on the scale, so each is worked out once. */
function readingCosts(text: string, words: Range[], lines: OpenLine[]): ReadingCost {
  const known = new Map<number, number>();
  const read = lines.map(({ ocr }) => ocr.toLowerCase().replace(/\s/g, ''));
  function cost(line: number, first: number, last: number): number {
    const part = text.slice(words[first].start, words[last].end);
    const letters = part.toLowerCase().replace(/\s/g, '');
    const longer = Math.max(letters.length, read[line].length);
    const same = longer - distance(letters, read[line]);
    if (lines[line].isWellRead && same < LIKE_WELL_READ * longer) return Infinity;
    const endsItem = /^\s*\n|^$/.test(text.slice(words[last].end, words[last + 1]?.start));
    return (
      COST.sameLetter * Math.max(0, same - CHANCE * longer) +
      COST.itemEndInLine * (part.split('\n').length - 1) +
      (endsItem ? 0 : COST.lineEndInItem)
    );
  }
  return (line, first, last) => {
    const key = (line * words.length + first) * words.length + last;
    if (!known.has(key)) known.set(key, cost(line, first, last));
    return known.get(key)!;
  };
}

function cheapest(words: Range[], capacities: number[], scale: number, costOf: ReadingCost) {
  // A cell has the least cost of so many lines and words, and the cell that it was reached from.
  const width = words.length + 1;
  const costs = new Float64Array((capacities.length + 1) * width).fill(Infinity, 1);
  const origins = new Int32Array(costs.length);
  for (let cell = 0; cell < costs.length; cell++) {
    const [line, first] = [Math.floor(cell / width), cell % width];
    const reach = (to: number, cost: number) => {
      if (costs[cell] + cost >= costs[to]) return;
      costs[to] = costs[cell] + cost;
      origins[to] = cell;
    };
    if (first < words.length) reach(cell + 1, COST.leftOver * (words[first].end - words[first].start + 1));
    if (line === capacities.length) continue;
    reach(cell + width, COST.emptyLine * capacities[line]);
    const capacity = scale * capacities[line];
    for (let last = first; last < words.length; last++) {
      const length = words[last].end - words[first].start;
      if (length > FILL.most * capacity) break;
      if (length < FILL.least * capacity) continue;
      reach(
        (line + 1) * width + last + 1,
        COST.misfit * Math.abs(length - capacity) + costOf(line, first, last),
      );
    }
  }
  const ranges = capacities.map((): Range | undefined => undefined);
  for (let cell = costs.length - 1; cell > 0; cell = origins[cell]) {
    const from = origins[cell];
    if (cell - from > width)
      ranges[Math.floor(from / width)] = {
        start: words[from % width].start,
        end: words[(cell % width) - 1].end,
      };
  }
  return { cost: costs.at(-1)!, ranges };
}
