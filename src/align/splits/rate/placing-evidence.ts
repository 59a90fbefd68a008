import { Edit } from '../../../text/edit-script.js';
import type { Alignment } from '../alignment.js';
import type { Settled } from '../settle/settle.js';
import { firstWhere, indexAfter, lengthOf, sizeOf } from '../spans.js';
import { walk } from '../steps.js';
import type { Placement, Span } from '../types.js';

/** Even the clearest match or cut is wrong about this often. */
const LEAST_DOUBT = 0.002;
/** A higher score makes a placement no surer. */
const FULL_SCORE = 60;
/** Lines within `neighbours` are neighbours. What lies within `lines` or `symbols` counts as the same page. */
const AROUND = { neighbours: 3, lines: 40, symbols: 3000 };
/** Free text shorter than this looks like a note or a word that some line should have had. */
const SCRAP_LENGTH = 40;
/** More symbols than this that are left over in a line say no more. */
const MOST_LEFT_OVER = 3;
/** A line this short without text is just a speck. */
const SPECK_LENGTH = 4;

/** Gathers the features that come from where a line's pieces stand among all others. */
export function placingEvidence(alignment: Alignment<Settled>, index: number) {
  const { lines, cuts } = alignment.problem;
  const placements = alignment.ofLine(index);
  const sides = new Sides();
  let chance = 1;
  let cutChance = 1;
  let score = Infinity;
  let reordered = false;
  for (let k = 0; k < placements.length; k++) {
    const placement = placements[k];
    chance *= Math.min(1, placement.chance);
    cutChance *= Math.min(1, placement.cutChance);
    score = Math.min(score, placement.score);
    reordered ||= k > 0 && isSwapped(alignment, placements[k - 1], placement);
    const before = alignment.before(placement);
    const after = alignment.after(placement);
    sides.add(cuts.isFirm(placement.start), before?.end === placement.start ? before : undefined, index, -1);
    sides.add(cuts.isFirm(placement.end), after?.start === placement.end ? after : undefined, index, 1);
  }
  const leftOver = placements.reduce((rest, { from, to }) => rest - (to - from), lines[index].symbols.length);
  const hasScrap = leftOver > 0 && placements.some((placement) => adjoinsScrap(alignment.free, placement));
  const blanks = blankLinesAround(alignment, index);
  const isNeighbour = (line: number) =>
    Math.abs(line - index) <= AROUND.neighbours && lines[line].symbols.length > SPECK_LENGTH;
  return {
    /** These are the log odds that a piece is not this line's and that a cut lies elsewhere, from `settle`. */
    pieceDoubt: doubt(chance),
    cutDoubt: doubt(cutChance),
    /** `score` is that of the line's weakest piece. Support is the score of the pieces that adjoin its own. */
    score: strength(score),
    support: sides.support / placements.length,
    weakSupport: sides.weakest,
    unread: Number(lines[index].symbols.length === 0),
    length: Math.log(sizeOf(placements)),
    pieces: Math.log(placements.length),
    /** A cut is loose if no line takes its other side. */
    looseCuts: Math.min(2, sides.loose),
    /** A line is whole if it starts and ends where the transcription breaks its lines too. */
    isWhole: Number(sides.areFirm),
    /** A line is enclosed if it has all the text between the line before it and the line after it. */
    enclosed: Number(isEnclosed(alignment, placements)),
    /** This weighs the OCR that is left over while a scrap adjoins the line's text, as it may be a reading of that. */
    misreadScrap: hasScrap ? Math.log1p(Math.min(MOST_LEFT_OVER, leftOver)) : 0,
    /** A twin is a line without text that fits this line's text about as well. */
    twin: Number(blanks.some((other) => isRival(alignment, other, placements[0]))),
    /** Neighbours without text suggest that the transcript lacks this part of the page. */
    blankNeighbours: Math.log1p(blanks.filter(isNeighbour).length),
    /** The more text is free, the more of it fits by chance. */
    freeText: Math.log1p(alignment.freeSize / SCRAP_LENGTH),
    scraps: Math.log1p(scrapsAround(alignment.free, placements[0]) / 2),
    /** A line is reordered if it has two pieces the other way round that are near each other in one item. */
    reordered: Number(reordered),
  };
}

const doubt = (chance: number): number => Math.log((1 - chance + LEAST_DOUBT) / (chance + LEAST_DOUBT));
const strength = (score: number): number => Math.log(2 + Math.max(0, Math.min(FULL_SCORE, score)));

/** Sums up the cuts of a line's pieces. */
class Sides {
  support = 0;
  weakest = Infinity;
  loose = 0;
  areFirm = true;

  add(isFirm: boolean, touching: Placement | undefined, line: number, direction: number): void {
    const linesOn = touching ? (touching.line - line) * direction : -1;
    const support = linesOn >= 0 && linesOn <= 2 ? strength(touching!.score) : 0;
    this.support += support;
    this.weakest = Math.min(this.weakest, support);
    if (!touching && !isFirm) this.loose++;
    this.areFirm &&= isFirm;
  }
}

function isSwapped({ problem: { cuts } }: Alignment, first: Placement, second: Placement): boolean {
  return (
    second.start < first.start &&
    first.start - second.end < SCRAP_LENGTH &&
    !cuts.hasFirm(second.end, first.start + 1)
  );
}

function isEnclosed(alignment: Alignment, placements: readonly Placement[]): boolean {
  const first = placements[0];
  const last = placements.at(-1)!;
  const before = alignment.before(first) ?? { line: first.line - 1, end: alignment.bounds.start };
  const after = alignment.after(last) ?? { line: last.line + 1, start: alignment.bounds.end };
  return (
    before.end === first.start &&
    before.line === first.line - 1 &&
    after.start === last.end &&
    after.line === last.line + 1
  );
}

function adjoinsScrap(free: Span[], { start, end }: Span): boolean {
  const next = indexAfter(free, start);
  return free
    .slice(Math.max(0, next - 1), next + 1)
    .some((span) => (span.end === start || span.start === end) && lengthOf(span) < SCRAP_LENGTH);
}

function scrapsAround(free: Span[], placement: Span): number {
  const start = placement.start - AROUND.symbols;
  const end = placement.end + AROUND.symbols;
  let scraps = 0;
  for (let k = indexAfter(free, start); k < free.length && free[k].start < end; k++)
    if (Math.min(end, free[k].end) - Math.max(start, free[k].start) < SCRAP_LENGTH) scraps++;
  return scraps;
}

function isRival(alignment: Alignment, line: number, placement: Placement): boolean {
  const { problem } = alignment;
  const length = lengthOf(placement);
  const to = problem.lines[line].symbols.length;
  if (Math.abs(to - length) > length / 4) return false;
  const editsOf = (tried: Placement) => {
    let edits = 0;
    walk(problem, tried, (step) => (edits += Number(step !== Edit.keep)));
    return edits;
  };
  const edits = editsOf({ line, from: 0, to, start: placement.start, end: placement.end, score: 0 });
  return edits < length / 2 && edits <= editsOf(placement) + 1;
}

function blankLinesAround({ blankLines }: Alignment, index: number): number[] {
  const from = (line: number) => firstWhere(blankLines.length, (k) => blankLines[k] >= line);
  return blankLines.slice(from(index - AROUND.lines), from(index + AROUND.lines + 1));
}
