import { Edit } from '../../../text/edit-script.js';
import { isHyphen } from '../../../text/letters.js';
import { Break, hasBlank, isInsideWord, startsWord } from '../fold/breaks.js';
import { isSign } from '../fold/symbols.js';
import type { Alignment } from '../alignment.js';
import { signAt, symbolAfter } from '../place/junk.js';
import { lengthOf } from '../spans.js';
import { walk } from '../steps.js';
import type { Placement } from '../types.js';
import { kindOfCut } from './cut-costs.js';
import { count, emptyCounts, estimate, NOTHING, pairOf, spacingOf, type Counts } from './counts.js';

/** A line's error rate is smoothed towards its page's, which counts as much as this many symbols. */
const PAGE_WEIGHT = 15;
/** Beyond this share of errors a reading is no better than chance. */
const MOST_NOISE = 0.6;
/** A line that found no text is expected to be at least this noisy. */
const UNPLACED_NOISE = 0.2;

/**
 * Most symbols are read right, and counting those in an array is far faster than in a map. The array takes 256 kB, so
 * it is allocated once for each thread. `readRight` lists the entries in use, and `observe` clears both before it
 * returns, so no call affects the next.
 */
const timesRight = new Int32Array(0x10000);
const readRight: number[] = [];

/** Counts what the placed lines show. `noises` holds the error rate that each line is expected to have. */
export function observe(alignment: Alignment): { counts: Counts; noises: number[] } {
  const { lines, text } = alignment.problem;
  const counts = emptyCounts();
  const [errors, symbols] = [lines.map(() => 0), lines.map(() => 0)];
  const places = new Int32Array(Break.item + 1);
  const spacings = new Int32Array(4);
  for (const placement of alignment.placements) {
    for (let at = placement.start + 1; at < placement.end; at++) places[text.breaks[at]]++;
    countCuts(counts, alignment, placement);
    if (placement.from === placement.to) continue;
    errors[placement.line] += countReadings(counts, spacings, alignment, placement);
    symbols[placement.line] += lengthOf(placement);
  }
  places.forEach((amount, place) => count(counts.places, kindOfCut(place), amount));
  spacings.forEach((amount, spacing) => count(counts.spacings, spacing, amount));
  for (const symbol of readRight.splice(0)) {
    count(counts.readings, pairOf(symbol, symbol), timesRight[symbol]);
    timesRight[symbol] = 0;
  }
  const [allErrors, allSymbols] = [errors, symbols].map((list) => list.reduce((sum, one) => sum + one, 0));
  const noises = lines.map(({ noise }, line) => {
    const ofPage = estimate(allErrors, allSymbols, noise, PAGE_WEIGHT);
    if (symbols[line] === 0) return Math.max(UNPLACED_NOISE, noise, 1.3 * ofPage);
    return estimate(errors[line], symbols[line], ofPage, PAGE_WEIGHT);
  });
  return { counts, noises: noises.map((noise) => Math.min(noise, MOST_NOISE)) };
}

/** Adds a placement's aligned symbols and blanks to the counts, and returns its number of errors. */
function countReadings(
  { readings, finalMarks }: Counts,
  spacings: Int32Array,
  { problem }: Alignment,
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
    if (printed !== NOTHING && position === placement.end - 1 && isSign(printed)) count(finalMarks, read);
    if (printed !== NOTHING && read !== NOTHING && row > placement.from)
      spacings[spacingOf(hasBlank(text.breaks[position]), hasBlank(line.breaks[row]))]++;
  });
  return errors;
}

function countCuts(counts: Counts, alignment: Alignment, placement: Placement): void {
  const { text, lines } = alignment.problem;
  const { end, line, to } = placement;
  const next = alignment.after(placement);
  const place = text.breaks[end];
  const isShared = next?.start === end;
  // Where no line takes the other side, the cut may be wrong, so it is not counted.
  if (!isShared && place < Break.wrap) return;
  count(counts.places, kindOfCut(place));
  if (isShared && next.line === line) return;
  count(counts.cuts, kindOfCut(place));
  if (placement.from === to) return;
  const read = symbolAfter(lines[line], to);
  if (isInsideWord(place)) {
    count(counts.afterBrokenWord, read);
    const sign = signAt(lines[line], to);
    if (isHyphen(sign)) count(counts.hyphenSigns, sign.charCodeAt(0));
  } else if (startsWord(place) && !isSign(text.symbols[end - 1])) count(counts.afterWholeWord, read);
}
