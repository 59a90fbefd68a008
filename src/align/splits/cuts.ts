import { Break } from './breaks.js';
import { cutCost, looseCost } from './costs.js';
import type { Edge, Edges } from './edges.js';
import type { Problem } from './problem.js';
import { WEIGHTS } from './weights.js';

/** Stands in for the neighbour that the first and the last placement lack. */
const edgeAt = (position: number): Edge => ({ position, row: 0, hyphen: false, score: 0 });
/** A choice this many nats behind the best has no chance worth counting. */
const NEGLIGIBLE = 12;

/** Where one placement ends and the next in the text starts. */
export interface Cut {
  end: Edge;
  start: Edge;
  score: number;
  /** The two are one piece of one line, so there is no cut. */
  bridged: boolean;
}

/** The best cut, and the chances that its end and its start are right. */
export interface BestCut extends Cut {
  endChance: number;
  startChance: number;
}

/** `leftStart` is where the left placement has come to start. */
export function bestCut(problem: Problem, left?: Edges, right?: Edges, leftStart = -1): BestCut {
  const cuts = likelyCuts(problem, left, right, leftStart);
  const best = cuts.reduce((a, b) => (b.score > a.score ? b : a));
  let [all, sameEnd, sameStart] = [0, 0, 0];
  for (const { end, start, score, bridged } of cuts) {
    const odds = Math.exp(score - best.score);
    all += odds;
    if (best.bridged ? bridged : end === best.end) sameEnd += odds;
    if (best.bridged ? bridged : start === best.start) sameStart += odds;
  }
  const { end, start, score, bridged } = best;
  return { end, start, score, bridged, endChance: sameEnd / all, startChance: sameStart / all };
}

function likelyCuts(
  problem: Problem,
  left: Edges | undefined,
  right: Edges | undefined,
  leftStart: number,
): Cut[] {
  const ends = left?.ends.filter(({ position }) => position > leftStart) ?? [edgeAt(-1)];
  const starts = right?.starts ?? [edgeAt(problem.text.symbols.length + 1)];
  const openings = starts.map(({ position }) =>
    right ? cutCost(problem, position, 'unseen') + looseCost(problem, position) : 0,
  );
  const linesApart = left && right ? right.placement.line - left.placement.line : NaN;
  const mayBridge =
    linesApart === 0 && left!.placement.from < right!.placement.from && left!.room.to >= right!.room.from;
  const cuts: Cut[] = [];
  let best = -Infinity;

  for (const end of ends) {
    if (end.score + starts[0].score < best - NEGLIGIBLE) break;
    const ending = left ? cutCost(problem, end.position, end.hyphen ? 'hyphen' : 'plain') : 0;
    const loose = left ? looseCost(problem, end.position) : 0;
    // Text between two lines that follow each other is more likely theirs, misread, than another's.
    const orphan = linesApart === 1 && loose > 0 ? WEIGHTS.orphan : 0;
    for (let k = 0; k < starts.length; k++) {
      const start = starts[k];
      if (end.score + start.score < best - NEGLIGIBLE) break;
      if (start.position < end.position) continue;
      const shared = start.position === end.position;
      const bridged =
        shared && mayBridge && ending < Infinity && problem.text.breaks[end.position] !== Break.item;
      const cost = bridged ? 0 : shared ? ending : ending + loose + orphan + openings[k];
      const score = end.score + start.score - cost;
      if (score < best - NEGLIGIBLE) continue;
      best = Math.max(best, score);
      cuts.push({ end, start, score, bridged });
    }
  }
  return cuts;
}
