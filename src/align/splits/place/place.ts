import { Edit } from '../../../text/edit-script.js';
import { startsWord } from '../fold/breaks.js';
import { bestChain } from './chain.js';
import { letterCount } from './junk.js';
import { Alignment } from '../alignment.js';
import type { Problem } from '../problem.js';
import { indexAfter, overlap } from '../spans.js';
import { walk } from '../steps.js';
import { readPart, ROUGHLY, surePart } from './sure-part.js';
import type { Fragment, OcrLine, Placement } from '../types.js';

/** A placement needs these scores in the first rounds. A weaker one waits until its neighbours are known. */
const LEAST_SCORES = [15, 5];
/** Hardly any fragment scores more than this for each of its symbols. */
const MOST_PER_SYMBOL = 3;
/** A round adds one piece to each gap in a line, so this is plenty even for a row of a table. */
const MOST_ROUNDS = 8;
/** A placement can change the prospects of this many lines on either side. */
const INFLUENCE = 2;
/** A placement is good if it scores `perSymbol` for up to `symbols` of its line. It vouches for `reach` lines. */
const GOOD = { perSymbol: 0.6, symbols: 45, reach: 8 };
/** A line this short may have had no chance in the first round. */
const SHORT_LINE = 12;
/** Longer lines are placed in parts, since dynamic programming takes time quadratic in the length. */
const LONGEST_FRAGMENT = 160;

/** Places the lines in rounds: the sure ones first, then what is left of the lines in what is left of the text. */
export function placeLines(problem: Problem, known: readonly Placement[] = []): Alignment {
  let alignment = new Alignment(problem, known);
  let isOpen: Uint8Array = new Uint8Array(problem.lines.length).fill(1);
  let isHopeful = hopefulLines(problem, alignment.placements);
  for (let round = 0; round < MOST_ROUNDS && alignment.free.length > 0 && isOpen.includes(1); round++) {
    const leastScore = LEAST_SCORES[round] ?? -Infinity;
    const leftovers: Fragment[] = [];
    for (let line = 0; line < isOpen.length; line++)
      if (isOpen[line] && (round === 0 || isHopeful(line))) addFragments(alignment, line, leftovers);
    const mayScore = ({ from, to }: Fragment) => (to - from) * MOST_PER_SYMBOL >= leastScore;
    const fragments = leftovers.filter(mayScore);
    const chain = bestChain(problem, alignment, fragments).flatMap((placement) =>
      splitAtItems(problem, placement),
    );
    isHopeful = hopefulLines(problem, [...alignment.placements, ...chain]);
    const due = chain.filter(({ line, score }) => score >= leastScore && isHopeful(line));
    const won = withoutConflicts(round === 0 ? sureParts(problem, due, known) : due);
    if (won.length > 0) alignment = new Alignment(problem, alignment.placements.concat(won));
    else if (round >= LEAST_SCORES.length) break;
    if (round === 0) continue;
    isOpen = linesAround(chain, INFLUENCE, problem.lines.length);
    for (const fragment of leftovers) if (!mayScore(fragment)) isOpen[fragment.line] = 1;
  }
  return alignment;
}

/** The first round takes only what is beyond doubt, since the shortest lines have had no say in it. */
function sureParts(problem: Problem, found: Placement[], known: readonly Placement[]): Placement[] {
  const isPlaced = linesAround([...known, ...found], 0, problem.lines.length);
  const isBlank = (line: number) =>
    isPlaced[line] === 0 && problem.lines[line].symbols.length * MOST_PER_SYMBOL < LEAST_SCORES[0];
  return found.map((placement) => readPart(problem, surePart(problem, placement), isBlank));
}

/** Tells whether a placement of a draft is beyond doubt, so that only its edges may still move. */
export function isFirmlyPlaced({ problem }: Alignment, { line, from, to, score }: Placement): boolean {
  return score >= LEAST_SCORES[0] && problem.lines[line].symbols.length - (to - from) <= 1;
}

/** Rules out long lines far from any good placement: the transcript lacks that part, so they match by chance. */
function hopefulLines({ lines }: Problem, placements: Placement[]): (line: number) => boolean {
  const lengthOfLine = (line: number) => lines[line].symbols.length;
  const isGood = ({ line, score }: Placement) =>
    score >= GOOD.perSymbol * Math.min(GOOD.symbols, lengthOfLine(line));
  const nearGood = linesAround(placements.filter(isGood), GOOD.reach, lines.length);
  return (line) => lines.length <= GOOD.reach || lengthOfLine(line) <= SHORT_LINE || nearGood[line] === 1;
}

/** Adds the unplaced fragments of a line. Punctuation left over beside its text is taken for specks. */
function addFragments(alignment: Alignment, index: number, fragments: Fragment[]): void {
  const line = alignment.problem.lines[index];
  for (const fragment of alignment.leftovers(index))
    if (!alignment.hasText(index) || letterCount(line, fragment) > 0) addShortened(fragment, line, fragments);
}

function addShortened({ line, from, to }: Fragment, { breaks }: OcrLine, parts: Fragment[]): void {
  while (to - from > LONGEST_FRAGMENT) {
    const middle = from + LONGEST_FRAGMENT / 2;
    const cut =
      middle + Math.max(0, breaks.subarray(middle, middle + LONGEST_FRAGMENT / 4).findIndex(startsWord));
    parts.push({ line, from, to: cut });
    from = cut;
  }
  parts.push({ line, from, to });
}

/** Splits a placement at firm breaks, so that each item must earn its own score. An unread item is left out. */
function splitAtItems(problem: Problem, placement: Placement): Placement[] {
  const { cuts } = problem;
  const { line, from, start, end } = placement;
  if (!cuts.hasFirm(start + 1, end)) return [placement];
  const parts: Placement[] = [];
  let part = { line, from, to: from, start, end: start, score: 0 };
  walk(problem, placement, (step, row, position) => {
    if (step === Edit.keep || step === Edit.substitute) {
      if (part.from === part.to) part.from = row;
      part.to = row + 1;
    }
    part.score += step === Edit.keep ? ROUGHLY.right : ROUGHLY.wrong;
    if (step === Edit.delete || (position + 1 < end && !cuts.isFirm(position + 1))) return;
    if (part.from < part.to)
      parts.push({
        line,
        from: part.from,
        to: part.to,
        start: part.start,
        end: position + 1,
        score: part.score,
      });
    part = { line, from: 0, to: 0, start: position + 1, end, score: 0 };
  });
  return parts;
}

/** Resolves overlaps: where placements claim the same text, the better one keeps it. */
function withoutConflicts(placements: Placement[]): Placement[] {
  const kept: Placement[] = [];
  for (const placement of placements.sort((a, b) => b.score - a.score)) {
    const next = indexAfter(kept, placement.start);
    if (!kept[next] || !overlap(kept[next], placement)) kept.splice(next, 0, placement);
  }
  return kept;
}

/** Marks each line that is within reach of a placement with 1. */
function linesAround(placements: Placement[], reach: number, count: number): Uint8Array {
  const isNear = new Uint8Array(count);
  for (const { line } of placements) isNear.fill(1, Math.max(0, line - reach), line + reach + 1);
  return isNear;
}
