// This module aligns two readings of a line with affine gap costs (Gotoh, 1982), so that words mostly stay whole.
import { graphemes } from '../../text/graphemes.js';
import { isHyphen } from '../../text/letters.js';

export interface Grapheme {
  text: string;
  /** The offset counts UTF-16 units. */
  offset: number;
}

const BLANK = ' ';
const COSTS = {
  /** This is the cost of a letter that is misread, lost or invented. */
  letter: 1,
  /** Engines lose and invent blanks and punctuation more readily. */
  sign: 0.7,
  letterAsSign: 1.2,
  /** Each run of lost or invented letters costs this once, which keeps the letters of a word together. */
  gap: 0.3,
  /** Each side on which only one of two linked letters ends its word costs this, which breaks ties. */
  edge: 0.1,
};
/** With more pairs of letters than this, the text is no line of a page, and only the common prefix is linked. */
const MOST_PAIRS = 4_000_000;
const STEPS = [0, 1, 2];
const [LINK, SKIP_OLD, SKIP_NEW] = STEPS;

export function lettersOf(text: string): Grapheme[] {
  let end = 0;
  // A combining mark after a blank is no part of that blank. A lone direction mark is, since it is no word.
  const parts = text.split(/( \p{Cf}+(?= |$)| )/u).flatMap((part, at) => (at % 2 ? part : graphemes(part)));
  return parts.map((part) => ({ text: part, offset: (end += part.length) - part.length }));
}

/** Returns the alignment's cost, and for each new letter the index of the old one linked to it, or -1. */
export function linkLetters(old: readonly Grapheme[], fresh: readonly Grapheme[]) {
  const links = new Int32Array(fresh.length).fill(-1);
  if (old.length * fresh.length > MOST_PAIRS) {
    for (let at = 0; at < fresh.length && old[at]?.text === fresh[at].text; at++) links[at] = at;
    return { links, cost: Infinity };
  }
  const [rows, columns] = [describe(old), describe(fresh)];
  // For each pair of prefixes and each last step, `costs` has the least cost and `earlier` the step before it.
  const width = STEPS.length * (columns.length + 1);
  const earlier = new Uint8Array((rows.length + 1) * width);
  let [above, costs] = [new Float64Array(width), new Float64Array(width)];
  function reach(
    row: number,
    cell: number,
    step: number,
    from: Float64Array,
    fromCell: number,
    cost: number,
  ) {
    for (const last of STEPS) {
      const total = from[fromCell + last] + cost + (step === LINK || step === last ? 0 : COSTS.gap);
      if (total >= costs[cell + step]) continue;
      costs[cell + step] = total;
      earlier[row * width + cell + step] = last;
    }
  }
  for (let row = 0; row <= rows.length; row++) {
    [above, costs] = [costs, above.fill(Infinity)];
    if (row === 0) costs[LINK] = 0;
    for (let column = 0; column <= columns.length; column++) {
      const [cell, left] = [STEPS.length * column, STEPS.length * (column - 1)];
      if (row > 0 && column > 0)
        reach(row, cell, LINK, above, left, costOf(rows[row - 1], columns[column - 1]));
      if (row > 0) reach(row, cell, SKIP_OLD, above, cell, rows[row - 1].skip);
      if (column > 0) reach(row, cell, SKIP_NEW, costs, left, columns[column - 1].skip);
    }
  }
  const ends = costs.subarray(-STEPS.length);
  const cost = Math.min(...ends);
  for (let row = rows.length, column = columns.length, step = ends.indexOf(cost); row > 0 && column > 0;) {
    const before = earlier[row * width + STEPS.length * column + step];
    if (step !== SKIP_NEW) row--;
    if (step !== SKIP_OLD) column--;
    if (step === LINK) links[column] = row;
    step = before;
  }
  return { links, cost };
}

type Described = ReturnType<typeof describe>[number];

function describe(letters: readonly Grapheme[]) {
  const isEdge = (at: number) => (letters[at]?.text ?? BLANK) === BLANK;
  return letters.map(({ text }, at) => {
    const isSign = !/[\p{L}\p{N}\p{Co}]/u.test(text);
    // Neither case nor accents count, and `ſ` is `s`.
    const plain = text.normalize('NFKD').trim().toLowerCase();
    const key = text === BLANK ? text : isHyphen(text) ? '-' : plain;
    return {
      key: String.fromCodePoint(key.codePointAt(0) ?? 0),
      isSign,
      skip: isSign ? COSTS.sign : COSTS.letter,
      starts: isEdge(at - 1),
      ends: isEdge(at + 1),
    };
  });
}

function costOf(one: Described, other: Described): number {
  if (one.key === BLANK || other.key === BLANK) return one.key === other.key ? 0 : Infinity;
  const edges = Number(one.starts !== other.starts) + Number(one.ends !== other.ends);
  const misread = one.isSign === other.isSign ? COSTS.letter : COSTS.letterAsSign;
  return edges * COSTS.edge + (one.key === other.key ? 0 : misread);
}
