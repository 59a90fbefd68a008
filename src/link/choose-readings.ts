// The aligner follows one reading of each `choice` or `app`. A break must go into the one that the page has.
import { foldLines } from '../align/splits/fold/ocr-lines.js';
import type { Alternation } from '../formats/tei/tracer.js';
import type { XmlElement } from '../formats/xml/element.js';
import type { PlacedLine } from '../merge/place-lines.js';
import { Edit, editScript } from '../text/edit-script.js';
import type { Normalizer } from '../text/normalize.js';
import { type ChosenReadings, type Edition, noteAround } from './edition.js';
import type { Placement } from './placement.js';
import { linesOf, type Stretch, SURE } from './stretches.js';

/** A line counts as an alternation's neighbour if at most so many characters stand between them. */
const REACH = 200;
/** The lines that touch an alternation may be cut wrongly, so this many are taken on each side. */
const NEIGHBOURS = 3;
/** An alternation is judged only if its neighbours are at most so many lines apart. */
const MOST_LINES = 100;
/**
 * Each letter of a reading costs this much besides the edits. It is above the share of letters that match by chance, so
 * that a long reading does not win by covering a line which the edition lacks.
 */
const LETTER_COST = 0.4;

/** Returns the readings that fit the OCR better than those in which the edition was read. */
export function chooseReadings(
  edition: Edition,
  placement: Placement,
  normalizer: Normalizer,
): ChosenReadings {
  const lines = placement.pages.flatMap((page) => page.lines);
  const numbers = new Map(lines.map((line, number) => [line, number]));
  const isUnmatched = (line?: PlacedLine) => line && !placement.stretchOf(line);
  const symbolsOf = (text: string) => foldLines([{ text }], normalizer)[0].symbols;

  /** Gives the OCR that the stretches span. At an open end, it goes on as far as the lines are unmatched. */
  function ocrOf(stretches: Stretch[], isOpen: { start: boolean; end: boolean }): string {
    const own = stretches.flatMap(linesOf).map((line) => numbers.get(line)!);
    let [first, last] = [Math.min(...own), Math.max(...own)];
    if (last - first > MOST_LINES) return '';
    while (isOpen.start && last - first < MOST_LINES && isUnmatched(lines[first - 1])) first--;
    while (isOpen.end && last - first < MOST_LINES && isUnmatched(lines[last + 1])) last++;
    const isOtherText = (line: PlacedLine) => placement.stretchOf(line)?.isNote === !stretches[0].isNote;
    return lines
      .slice(first, last + 1)
      .flatMap((line) => (isOtherText(line) ? [] : line.text))
      .join(' ');
  }

  function bestOf({ element, readings, chosen }: Alternation): number {
    const { start, end, isNote } = rangeOf(element, edition);
    const around = placement.stretches
      .slice(Math.max(0, placement.indexFrom(start) - NEIGHBOURS), placement.indexFrom(end) + NEIGHBOURS)
      .filter((one) => one.isNote === isNote && one.to >= start - REACH && one.from <= end + REACH);
    if (around.length === 0) return chosen;
    // No break falls into an alternation inside a sure line, so its reading is not worth another run.
    if (around.some(({ from, to, line }) => from < start && end < to && line.confidence >= SURE))
      return chosen;
    const [{ from }, { to }] = [around[0], around.at(-1)!];
    const isOpen = { start: from >= start, end: to <= end };
    const read = symbolsOf(ocrOf(around, isOpen));
    if (read.length === 0) return chosen;
    const costs = readings.map((reading) => {
      let symbols = symbolsOf(edition.text.slice(from, start) + reading + edition.text.slice(end, to));
      // The scans may begin or end inside the reading.
      if (isOpen.start !== isOpen.end)
        symbols = isOpen.end ? symbols.slice(0, read.length) : symbols.slice(-read.length);
      const edits = editScript(symbols, read).filter((edit) => edit !== Edit.keep);
      return edits.length + LETTER_COST * symbols.length;
    });
    const least = Math.min(...costs);
    return costs[chosen] === least ? chosen : costs.indexOf(least);
  }

  const chosen = new Map<number, number>();
  for (const alternation of edition.tracer.alternations) {
    const best = bestOf(alternation);
    if (best !== alternation.chosen) chosen.set(edition.startOf(alternation.element), best);
  }
  return chosen;
}

function rangeOf(element: XmlElement, edition: Edition) {
  const note = noteAround(element);
  const extent = edition.map.extentOf(element);
  const [start, end] = [extent.start, extent.end].map((offset) => edition.positionOf(offset, note));
  return { start, end, isNote: note !== undefined };
}
