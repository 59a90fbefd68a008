import { Break } from './breaks.js';
import { type BestCut, bestCut } from './cuts.js';
import { type Edges, edgesOf, REACH } from './edges.js';
import { blankCost } from './junk.js';
import { Layout } from './layout.js';
import { linksOf } from './links.js';
import type { Problem } from './problem.js';
import { sizeOf } from './spans.js';
import type { Fragment, Placement } from './types.js';
import { WEIGHTS } from './weights.js';

/** Dropping a placement can make its neighbours worthless too, but seldom theirs. */
const MOST_PASSES = 5;

export interface Settled extends Placement {
  /** The chance that it starts and ends at the right places. */
  cutChance: number;

  /** How much worse the page would be explained without it, in nats. */
  gain: number;
}

/** Moves each cut to its best place, now that both sides of it are known, and drops what does not earn its place. */
export function settle(posed: Problem, layout: Layout): Layout<Settled> {
  const problem = {
    ...posed,
    anyCut: posed.anyCut * (1 + WEIGHTS.agreement * agreement(posed, layout) ** 2),
  };
  const known = new Map<Placement, Edges>();
  for (let pass = 1; ; pass++) {
    const edges = layout.placements.map((placement) => {
      const room = roomInLine(problem, layout, placement);
      const old = known.get(placement)?.room;
      if (old?.from !== room.from || old.to !== room.to)
        known.set(placement, edgesOf(problem, placement, room));
      return known.get(placement)!;
    });
    const cuts = [bestCut(problem, undefined, edges[0])];
    edges.forEach((left, k) => cuts.push(bestCut(problem, left, edges[k + 1], cuts[k].start.position)));
    const settled = edges.map((_, k) => weigh(problem, layout, { edges, cuts }, k));
    const kept = layout.placements.filter((_, k) => !isWorst(settled, k));
    if (kept.length === settled.length || pass === MOST_PASSES)
      return new Layout(problem, joinBridged(settled, cuts));
    layout = new Layout(problem, kept);
  }
}

/** The share of the placed symbols that lie in whole items: how far both sides are broken into the same lines. */
function agreement({ text }: Problem, { placements }: Layout): number {
  const isWhole = ({ start, end }: Placement) =>
    text.breaks[start] === Break.item && text.breaks[end] === Break.item;
  return sizeOf(placements.filter(isWhole)) / (sizeOf(placements) || 1);
}

function roomInLine(problem: Problem, layout: Layout, placement: Placement): Fragment {
  const { line } = placement;
  const rank = layout.rankOf(placement);
  const [before, after] = [layout.inReadingOrder[rank - 1], layout.inReadingOrder[rank + 1]];
  return {
    line,
    from: Math.max(placement.from - REACH, before?.line === line ? before.to : 0),
    to: Math.min(
      placement.to + REACH,
      after?.line === line ? after.from : problem.lines[line].symbols.length,
    ),
  };
}

/** The placement `k` with its new edges, compared with leaving its text to its neighbours. */
function weigh(
  problem: Problem,
  layout: Layout,
  { edges, cuts }: { edges: Edges[]; cuts: BestCut[] },
  k: number,
): Settled {
  const { placement, room, score } = edges[k];
  const [before, after] = [cuts[k], cuts[k + 1]];
  const links = linksOf(layout, placement, placement);
  const closing = bestCut(problem, edges[k - 1], edges[k + 1]);
  // If the neighbours would close the gap, they would have a perfect link of their own.
  const parting =
    closing.end.position === closing.start.position && links.parting > 0 ? WEIGHTS.placing : links.parting;
  const link = links.atStart(placement.start) + links.atEnd(placement.end) - parting;
  const withIt = score + before.score + after.score + link - WEIGHTS.placing;
  const blank = blankCost(problem.lines[placement.line], room, layout.ofLine(placement.line).length > 1);
  const withoutIt = closing.score - blank;
  return {
    line: placement.line,
    from: Math.min(before.start.row, placement.to - 1),
    to: Math.max(after.end.row, placement.from + 1),
    start: before.start.position,
    end: after.end.position,
    score: score + before.start.score + after.end.score,
    cutChance: before.startChance * after.endChance,
    gain: withIt - withoutIt,
  };
}

/** Of two worthless neighbours only one goes at a time, since the other may then gain. */
function isWorst(settled: Settled[], k: number): boolean {
  const { gain } = settled[k];
  return gain < 0 && !(settled[k - 1]?.gain <= gain) && !(settled[k + 1]?.gain < gain);
}

function joinBridged(settled: Settled[], cuts: BestCut[]): Settled[] {
  const joined: Settled[] = [];
  for (const [k, next] of settled.entries()) {
    if (!cuts[k].bridged) {
      joined.push(next);
      continue;
    }
    const last = joined.at(-1)!;
    [last.to, last.end] = [next.to, next.end];
    last.score += next.score;
    last.gain += next.gain;
    last.cutChance *= next.cutChance;
  }
  return joined;
}
