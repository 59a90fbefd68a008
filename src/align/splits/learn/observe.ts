import { Edit } from '../../../text/edit-script.js';
import { isHyphen } from '../../../text/letters.js';
import { Break, hasBlank, isInsideWord, startsWord } from '../fold/breaks.js';
import { isSign } from '../fold/symbols.js';
import type { Layout } from '../layout.js';
import { signAt, symbolAfter } from '../place/junk.js';
import { lengthOf } from '../spans.js';
import { walk } from '../steps.js';
import type { Placement } from '../types.js';
import { kindOfCut } from './cut-costs.js';
import { count, type Counts, emptyTally, estimate, NOTHING, pairOf, spacingOf, type Tally } from './tally.js';

/** A line's own errors count against those of its page as if that were this many symbols long. */
const PAGE_WEIGHT = 15;
/** Beyond this share of errors a reading is no better than chance. */
const MOST_NOISE = 0.6;
/** A line that found no text is expected to be at least this noisy. */
const UNPLACED_NOISE = 0.2;

/** Most symbols are read right, and counting those here is far faster than in a map. Empty between calls. */
const timesRight = new Int32Array(0x10000);
const readRight: number[] = [];

export interface Observed {
  tally: Tally;
  /** For each line, the share of its symbols that are expected to be misread. */
  noises: number[];
}

/** Counts what the placed lines show. */
export function observe(layout: Layout): Observed {
  const { lines, text } = layout.problem;
  const tally = emptyTally();
  const [errors, symbols] = [lines.map(() => 0), lines.map(() => 0)];
  const places = new Int32Array(Break.item + 1);
  const spacings = new Int32Array(4);
  for (const placement of layout.placements) {
    for (let at = placement.start + 1; at < placement.end; at++) places[text.breaks[at]]++;
    countCuts(tally, layout, placement);
    if (placement.from === placement.to) continue;
    errors[placement.line] += countReadings(tally.readings, spacings, layout, placement);
    symbols[placement.line] += lengthOf(placement);
  }
  places.forEach((amount, place) => count(tally.places, kindOfCut(place), amount));
  spacings.forEach((amount, spacing) => count(tally.spacings, spacing, amount));
  for (const symbol of readRight.splice(0)) {
    count(tally.readings, pairOf(symbol, symbol), timesRight[symbol]);
    timesRight[symbol] = 0;
  }
  const [allErrors, allSymbols] = [errors, symbols].map((list) => list.reduce((sum, one) => sum + one, 0));
  const noises = lines.map(({ noise }, line) => {
    const ofPage = estimate(allErrors, allSymbols, noise, PAGE_WEIGHT);
    if (symbols[line] === 0) return Math.max(UNPLACED_NOISE, noise, 1.3 * ofPage);
    return estimate(errors[line], symbols[line], ofPage, PAGE_WEIGHT);
  });
  return { tally, noises: noises.map((noise) => Math.min(noise, MOST_NOISE)) };
}

/** Returns the number of errors. */
function countReadings(
  readings: Counts,
  spacings: Int32Array,
  { problem }: Layout,
  placement: Placement,
): number {
  const { text } = problem;
  const line = problem.lines[placement.line];
  let errors = 0;
  walk(problem, placement, (step, row, position) => {
    if (step === Edit.delete && line.breaks[row] === Break.never) return;
    if (step === Edit.insert && text.breaks[position] === Break.never) return;
    const printed = step === Edit.delete ? NOTHING : text.symbols[position];
    const read = step === Edit.insert ? NOTHING : line.symbols[row];
    if (step !== Edit.keep) {
      count(readings, pairOf(printed, read));
      errors++;
    } else if (timesRight[read]++ === 0) readRight.push(read);
    if (printed !== NOTHING && read !== NOTHING && row > placement.from)
      spacings[spacingOf(hasBlank(text.breaks[position]), hasBlank(line.breaks[row]))]++;
  });
  return errors;
}

function countCuts(tally: Tally, layout: Layout, placement: Placement): void {
  const { text, lines } = layout.problem;
  const { end, line, to } = placement;
  const next = layout.after(placement);
  const place = text.breaks[end];
  const isShared = next?.start === end;
  // Where no line goes on, the end may be wrong.
  if (!isShared && place < Break.wrap) return;
  count(tally.places, kindOfCut(place));
  if (isShared && next.line === line) return;
  count(tally.cuts, kindOfCut(place));
  if (placement.from === to) return;
  const read = symbolAfter(lines[line], to);
  if (isInsideWord(place)) {
    count(tally.afterBrokenWord, read);
    const sign = signAt(lines[line], to);
    if (isHyphen(sign)) count(tally.hyphenSigns, sign.charCodeAt(0));
  } else if (startsWord(place) && !isSign(text.symbols[end - 1])) count(tally.afterWholeWord, read);
}
