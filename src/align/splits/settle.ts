import { cutCost, lineEnd, looseCost } from './costs.js';
import type { Layout } from './layout.js';
import type { Problem } from './problem.js';
import { indexAfter } from './spans.js';
import { sweep } from './sweep.js';
import type { Placement, Span } from './types.js';
import { WEIGHTS } from './weights.js';

/** How far a cut may move, in symbols. */
const REACH = 24;

export interface Settled extends Placement {
  /** The chances that the placement starts and ends at the right place. */
  startChance: number;
  endChance: number;
}

/** A place where a placement could start or end. */
interface Option {
  position: number;
  /** The matching place in the OCR line. */
  row: number;
  score: number;
}

/** Moves each cut to its best place, now that the lines on both sides of it are known. */
export function settleCuts(problem: Problem, layout: Layout): Settled[] {
  const all = layout.placements as Settled[];
  for (let k = 0; k <= all.length; k++) {
    const [left, right] = [all[k - 1], all[k]];
    const room = { start: left ? left.start : 0, end: right ? right.end : problem.text.symbols.length };
    const ends = left ? options(problem, layout, left, 'end', room) : [];
    const starts = right ? options(problem, layout, right, 'start', room) : [];
    settle(problem, { left, ends, right, starts });
  }
  return all;
}

function options(
  problem: Problem,
  layout: Layout,
  placement: Placement,
  side: 'start' | 'end',
  room: Span,
): Option[] {
  const { line } = placement;
  const siblings = layout.ofLine(line);
  const index = siblings.indexOf(placement);
  const fragment = {
    line,
    from: Math.max(placement.from - REACH, siblings[index - 1]?.to ?? 0),
    to: Math.min(placement.to + REACH, siblings[index + 1]?.from ?? problem.lines[line].symbols.length),
  };
  const passage = problem.passages[indexAfter(problem.passages, placement.start)];
  const backward = side === 'start';
  const window = backward
    ? { start: Math.max(room.start, passage.start, placement.start - REACH), end: placement.end }
    : { start: placement.start, end: Math.min(room.end, passage.end, placement.end + REACH) };
  const entry = new Float64Array(window.end - window.start + 1).fill(-Infinity);
  entry[0] = 0;
  const exits = sweep(problem, { fragment, window, entry, backward });
  const found: Option[] = [];
  for (let column = Math.max(1, entry.length - 1 - 2 * REACH); column < entry.length; column++) {
    const position = backward ? window.end - column : window.start + column;
    const row = backward ? fragment.to - exits.endRow[column] : fragment.from + exits.endRow[column];
    if (exits.score[column] > -Infinity) found.push({ position, row, score: exits.score[column] });
  }
  const top = Math.max(...found.map(({ score }) => score));
  return found.filter(({ score, position }) => score > top - 25 || position === placement[side]);
}

function settle(
  problem: Problem,
  { left, ends, right, starts }: { left?: Settled; ends: Option[]; right?: Settled; starts: Option[] },
) {
  const none = [{ position: NaN, row: 0, score: 0 }];
  const pairs: { end: Option; start: Option; score: number }[] = [];
  for (const end of left ? ends : none) {
    const ending = left ? cutCost(problem, end.position, lineEnd(problem.lines[left.line], end.row)) : 0;
    for (const start of right ? starts : none) {
      if (start.position < end.position) continue;
      let cost = ending;
      if (start.position !== end.position) {
        if (left) cost += looseCost(problem, end.position);
        if (right) cost += cutCost(problem, start.position, 'unknown') + looseCost(problem, start.position);
      } else if (left!.line === right!.line && left!.to === right!.from && ending < Infinity) cost = 0;
      pairs.push({ end, start, score: end.score + start.score - cost });
    }
  }
  const best = pairs.reduce((a, b) => (b.score > a.score ? b : a));
  let [total, sameEnd, sameStart] = [0, 0, 0];
  for (const { end, start, score } of pairs) {
    const weight = Math.exp((score - best.score) / WEIGHTS.temperature);
    total += weight;
    if (end === best.end) sameEnd += weight;
    if (start === best.start) sameStart += weight;
  }
  if (left)
    Object.assign(left, {
      end: best.end.position,
      to: Math.max(left.from + 1, best.end.row),
      score: best.end.score,
      endChance: sameEnd / total,
    });
  if (right)
    Object.assign(right, {
      start: best.start.position,
      from: Math.min(right.to - 1, best.start.row),
      startChance: sameStart / total,
    });
}
