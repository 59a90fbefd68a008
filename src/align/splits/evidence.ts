import { Edit, editScript } from '../../text/edit-script.js';
import { Break } from './breaks.js';
import { letterCount } from './junk.js';
import type { Layout } from './layout.js';
import type { Problem } from './problem.js';
import type { Settled } from './settle.js';
import { lengthOf, within } from './spans.js';
import { UNKNOWN } from './symbols.js';
import type { Placement } from './types.js';

/** Even the clearest cut is wrong about this often. */
const LEAST_DOUBT = 0.003;
/** Lines on either side that count as neighbours, and as the same page. */
const NEIGHBOURS = 3;
const PAGE_LINES = 40;
/** Symbols on either side that count as the same page. */
const PAGE_SYMBOLS = 3000;
/** Free text shorter than this looks like a note or a word that some line should have had. */
const SCRAP_LENGTH = 40;
/** A line this short without text is just a speck. */
const SPECK_LENGTH = 4;

/** What speaks for and against the text of a line. Counts enter by their logarithm. */
export interface Evidence {
  /** The gain of its weakest placement. */
  gain: number;
  length: number;
  /** The share of symbols read wrong, times the line's strictness. */
  misread: number;
  /** 1 if no letter differs or is left over. */
  faultless: number;
  /** 1 if another line reads the same, so that the text may be that one's. */
  twin: number;
  /** Neighbours without text: the transcript may lack this part of the page. */
  blankNeighbours: number;
  /** The logarithm of the chance that a cut lies elsewhere. */
  cutDoubt: number;
  /** Cuts whose other side no line takes, up to 2. */
  looseCuts: number;
  leftoverLetters: number;
  scraps: number;
}

/** For a line that has placements. */
export function evidenceOf(problem: Problem, layout: Layout<Settled>, index: number): Evidence {
  const line = problem.lines[index];
  const placements = layout.ofLine(index);
  const length = sum(placements, lengthOf);
  const edits = sum(placements, (placement) => editCount(problem, placement));
  const leftoverLetters = sum(layout.leftovers(index), (fragment) => letterCount(line, fragment));
  const leastGain = placements.reduce((least, { gain }) => Math.min(least, gain), Infinity);
  const cutChance = placements.reduce((product, placement) => product * placement.cutChance, 1);
  const isTwin = (other: number) => {
    const { symbols } = problem.lines[other];
    return symbols.length === line.symbols.length && symbols.every((symbol, k) => symbol === line.symbols[k]);
  };
  const isBlank = (other: number) =>
    layout.ofLine(other).length === 0 && problem.lines[other].symbols.length > SPECK_LENGTH;
  const page = { start: placements[0].start - PAGE_SYMBOLS, end: placements[0].end + PAGE_SYMBOLS };
  return {
    gain: Math.log(2 + Math.max(0, leastGain)),
    length: Math.log(length),
    misread: (line.strictness * edits) / (length + 2),
    faultless: Number(edits + leftoverLetters === 0),
    twin: Number(linesAround(problem, index, PAGE_LINES).some(isTwin)),
    blankNeighbours: Math.log1p(linesAround(problem, index, NEIGHBOURS).filter(isBlank).length),
    cutDoubt: Math.log(1 - cutChance + LEAST_DOUBT),
    looseCuts: Math.min(
      2,
      sum(placements, (placement) => looseCuts(problem, layout, placement)),
    ),
    leftoverLetters: Math.log1p(leftoverLetters),
    scraps: Math.log1p(within(layout.free, page).filter((span) => lengthOf(span) < SCRAP_LENGTH).length / 2),
  };
}

function sum<T>(list: readonly T[], value: (item: T) => number): number {
  return list.reduce((total, item) => total + value(item), 0);
}

function linesAround({ lines }: Problem, index: number, reach: number): number[] {
  const around: number[] = [];
  for (let other = Math.max(0, index - reach); other <= Math.min(lines.length - 1, index + reach); other++) {
    if (other !== index) around.push(other);
  }
  return around;
}

function editCount({ lines, text }: Problem, { line, from, to, start, end }: Placement): number {
  const printed = text.symbols.subarray(start, end);
  const edits = editScript(lines[line].symbols.subarray(from, to), printed).filter(
    (step) => step !== Edit.keep,
  );
  return Math.max(0, edits.length - printed.filter((symbol) => symbol === UNKNOWN).length);
}

function looseCuts({ text }: Problem, layout: Layout, placement: Placement): number {
  const [left, right] = layout.beside(placement);
  const isLoose = (position: number, other?: number) =>
    position !== other && text.breaks[position] !== Break.item;
  return Number(isLoose(placement.start, left?.end)) + Number(isLoose(placement.end, right?.start));
}
