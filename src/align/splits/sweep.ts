import { Break, startsWord } from './breaks.js';
import type { Problem } from './problem.js';
import { gapCost, junkCost, matchScore, slotOf, SLOTS } from './symbol-scores.js';
import { HYPHEN } from './symbols.js';
import type { Folded, Fragment, OcrLine, Span } from './types.js';
import { WEIGHTS } from './weights.js';

/** For each place of a window, the best alignment that leaves the window there. */
export interface Exits {
  score: Float64Array;
  /** Where it entered the window, and the OCR symbols it covers, all counted in the direction of the sweep. */
  entered: Int32Array;
  firstRow: Int32Array;
  endRow: Int32Array;
}

export interface SweepTask {
  fragment: Fragment;
  window: Span;
  /** The score of entering at each place of the window, counted in the direction of the sweep. */
  entry: Float64Array;
  /** Run from the ends of both to their starts. */
  backward?: boolean;
}

/**
 * Aligns a fragment of a line with a window of the transcript. The alignment may enter and leave the window
 * anywhere, and may leave OCR symbols at both ends unexplained.
 */
export function sweep(problem: Problem, { fragment, window, entry, backward = false }: SweepTask): Exits {
  const line = problem.lines[fragment.line];
  const { strictness } = line;
  const read = inDirection(line, fragment.from, fragment.to, backward);
  const printed = inDirection(problem.text, window.start, window.end, backward);
  const [rows, columns] = [read.symbols.length, printed.symbols.length];
  const junk = junkCosts(line, fragment);
  const [junkBefore, junkAfter] = backward
    ? [junk.after.reverse(), junk.before.reverse()]
    : [junk.before, junk.after];

  const skip = new Float64Array(columns);
  const runOn = new Float64Array(columns);
  for (let j = 0; j < columns; j++) {
    skip[j] = strictness * gapCost(printed.symbols[j]);
    runOn[j] = printed.breaks[j] === Break.item ? WEIGHTS.runOn : 0;
  }
  const start = skipAtEdge(entry, skip, runOn);

  const score = new Float64Array(columns + 1).fill(-Infinity);
  const origin = new Int32Array(columns + 1);
  const best = new Float64Array(columns + 1).fill(-Infinity);
  const bestOrigin = new Int32Array(columns + 1);
  const bestRow = new Int32Array(columns + 1);
  const { substitutions } = problem;
  const { symbols, wordStarts } = printed;
  const startScore = start.score;
  for (let i = 0; i < rows; i++) {
    const symbol = read.symbols[i];
    const same = matchScore(symbol);
    const others = slotOf(symbol) * SLOTS;
    const extra = strictness * gapCost(symbol);
    const atWordStart = read.wordStarts[i] ? WEIGHTS.sameSpacing : -WEIGHTS.otherSpacing;
    const inWord = read.wordStarts[i] ? -WEIGHTS.otherSpacing : 0;
    const before = junkBefore[i];
    const after = junkAfter[i + 1];
    let diagonal = -Infinity;
    let diagonalOrigin = 0;
    let left = -Infinity;
    let leftOrigin = 0;
    for (let j = 0; j < columns; j++) {
      let value = diagonal - runOn[j];
      let from = diagonalOrigin;
      if (startScore[j] - before > value) {
        value = startScore[j] - before;
        from = j * rows + i;
      }
      if (symbols[j] === symbol) value += same;
      else {
        const other = substitutions[others + slotOf(symbols[j])];
        value += other < 0 ? other * strictness : other;
      }
      value += wordStarts[j] ? atWordStart : inWord;
      if (value - after > best[j + 1]) {
        best[j + 1] = value - after;
        bestOrigin[j + 1] = from;
        bestRow[j + 1] = i + 1;
      }
      diagonal = score[j + 1];
      diagonalOrigin = origin[j + 1];
      if (diagonal - extra > value) {
        value = diagonal - extra;
        from = diagonalOrigin;
      }
      left -= skip[j] + runOn[j];
      if (left > value) {
        value = left;
        from = leftOrigin;
      }
      score[j + 1] = left = value;
      origin[j + 1] = leftOrigin = from;
    }
  }

  const end = skipAtEdge(best, skip, runOn);
  const exits = {
    score: end.score,
    entered: new Int32Array(columns + 1),
    firstRow: new Int32Array(columns + 1),
    endRow: new Int32Array(columns + 1),
  };
  for (let j = 0; j <= columns; j++) {
    const packed = bestOrigin[end.source[j]];
    exits.entered[j] = start.source[Math.floor(packed / rows)];
    exits.firstRow[j] = packed % rows;
    exits.endRow[j] = bestRow[end.source[j]];
  }
  return exits;
}

function inDirection(text: Folded, start: number, end: number, backward: boolean) {
  const symbols = text.symbols.slice(start, end);
  const breaks = text.breaks.slice(start, end + 1);
  const wordStarts = new Uint8Array(symbols.length);
  for (let k = 0; k < symbols.length; k++) wordStarts[k] = startsWord(breaks[k]) ? 1 : 0;
  if (backward) for (const array of [symbols, breaks, wordStarts]) array.reverse();
  return { symbols, breaks, wordStarts };
}

/** Lets each score move on over printed symbols that the OCR lost at the edge of its line. */
function skipAtEdge(scores: Float64Array, skip: Float64Array, runOn: Float64Array) {
  const score = scores.slice();
  const source = new Int32Array(scores.length);
  let [open, openedAt] = [-Infinity, 0];
  for (let j = 1; j < scores.length; j++) {
    // The edge of a line never lies beyond the edge of an item.
    if (runOn[j - 1] > 0) open = -Infinity;
    if (scores[j - 1] - WEIGHTS.edgeGapOpen > open)
      [open, openedAt] = [scores[j - 1] - WEIGHTS.edgeGapOpen, j - 1];
    open -= (skip[j - 1] * WEIGHTS.edgeGap) / WEIGHTS.gap;
    source[j] = open > score[j] ? openedAt : j;
    score[j] = Math.max(open, score[j]);
  }
  return { score, source };
}

/** What it costs to leave the symbols before, or after, each place of the fragment unexplained. */
function junkCosts(line: OcrLine, { from, to }: Fragment) {
  const length = to - from;
  const [before, after] = [new Float64Array(length + 1), new Float64Array(length + 1)];
  for (let k = 0; k < length; k++) before[k + 1] = before[k] + junkCost(line.symbols[from + k]);
  for (let k = 0; k <= length; k++) after[k] = before[length] - before[k];
  for (let k = 1; k < length; k++) {
    const atSpace = startsWord(line.breaks[from + k]);
    const parting = atSpace ? WEIGHTS.junkAtSpace : WEIGHTS.junkInWord;
    before[k] += parting;
    const hyphen = line.symbols[from + k] === HYPHEN;
    after[k] += hyphen && k === length - 1 ? -after[k] : hyphen ? WEIGHTS.junkAtSpace : parting;
  }
  for (let k = 0; k <= length; k++) {
    before[k] *= line.strictness;
    after[k] *= line.strictness;
  }
  return { before, after };
}
