import { Edit } from '../../../text/edit-script.js';
import { lengthOf } from '../spans.js';
import { Break, startsWord } from '../fold/breaks.js';
import { letterCount } from './junk.js';
import type { Problem } from '../problem.js';
import type { Placement } from '../types.js';
import { walk } from '../steps.js';

/** A right and a wrong symbol score about this much. That spares a new DP pass when a placement is cut up. */
export const ROUGHLY = { right: 1.9, wrong: -1.8 };

/** Words at an edge are doubtful unless they have this many symbols read right for each one read wrong. */
const RIGHT_PER_WRONG = 4;
/** A note or a second column shows as this many letters beside a placement, or errors in its doubtful words. */
const OTHER_TEXT = { letters: 2, errors: 12 };
/** Those letters are counted only within this many symbols, since a line may be a whole book. */
const LOOK_BESIDE = 160;

/** At a joint, both the line and the text start a word. It counts the right and wrong symbols before it. */
interface Joint {
  row: number;
  position: number;
  right: number;
  wrong: number;
}

const worth = ({ right, wrong }: Joint) => right - RIGHT_PER_WRONG * wrong;
const scoreOf = ({ right, wrong }: Joint) => right * ROUGHLY.right + wrong * ROUGHLY.wrong;

/**
 * Trims doubtful words off a placement, for a later round to decide. Where a line goes on with a note or another
 * column, its first placement tends to run on into words that fit only by chance, and that belong elsewhere.
 */
export function surePart(problem: Problem, placement: Placement): Placement {
  const { line } = placement;
  const ocr = problem.lines[line];
  const hasOtherText = (from: number, to: number, errors: number) =>
    errors >= OTHER_TEXT.errors || letterCount(ocr, { line, from, to }) >= OTHER_TEXT.letters;

  const joints = jointsOf(problem, placement);
  const [start, end] = [joints[0], joints.at(-1)!];
  let last = joints.slice(1).reduceRight((best, one) => (worth(one) > worth(best) ? one : best));
  if (!hasOtherText(end.row, end.row + LOOK_BESIDE, end.wrong - last.wrong)) last = end;
  const isEarlier = ({ row, position }: Joint) => row < last.row && position < last.position;
  let first = joints.reduce((best, one) => (isEarlier(one) && worth(one) < worth(best) ? one : best));
  if (!hasOtherText(Math.max(0, start.row - LOOK_BESIDE), start.row, first.wrong)) first = start;

  const score = placement.score - scoreOf(end) + scoreOf(last) - scoreOf(first);
  return { line, from: first.row, to: last.row, start: first.position, end: last.position, score };
}

/** Trims the text for which the OCR has nothing off each edge that faces a line without a placement. It may be that line's. */
export function readPart(
  problem: Problem,
  placement: Placement,
  isBlank: (line: number) => boolean,
): Placement {
  const { line, from, to } = placement;
  const [before, after] = [isBlank(line - 1), isBlank(line + 1)];
  if (!before && !after) return placement;
  let { start, end } = placement;
  walk(problem, placement, (step, row, position) => {
    if (step !== Edit.insert && row === from && before) start = position;
    if (step === Edit.insert && row === to && after) end = Math.min(end, position);
  });
  const { breaks } = problem.text;
  while (breaks[start] === Break.never) start--;
  while (breaks[end] === Break.never) end++;
  const score = placement.score - ROUGHLY.wrong * (lengthOf(placement) - (end - start));
  return start < end ? { line, from, to, start, end, score } : placement;
}

/** Lists the joints of a placement, including its start and its end. */
function jointsOf(problem: Problem, placement: Placement): Joint[] {
  const { line, from, to, start, end } = placement;
  const { breaks } = problem.lines[line];
  const joints = [{ row: from, position: start, right: 0, wrong: 0 }];
  let right = 0;
  let wrong = 0;
  walk(problem, placement, (step, row, position) => {
    const isInside = row > from && row < to && position > start && position < end;
    if (isInside && startsWord(breaks[row]) && startsWord(problem.text.breaks[position]))
      joints.push({ row, position, right, wrong });
    if (step === Edit.keep) right++;
    else wrong++;
  });
  joints.push({ row: to, position: end, right, wrong });
  return joints;
}
