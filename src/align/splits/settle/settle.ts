import { Alignment } from '../alignment.js';
import type { Ruler } from '../learn/widths.js';
import type { Placement } from '../types.js';
import { WEIGHTS } from '../weights.js';
import { Choices } from './choices.js';
import type { Edge } from './edges.js';
import { addClosings, goesOn, Joints } from './joints.js';
import { Lattice } from './lattice.js';

/** A placement is joined with this many before it in the text, since those between may be dropped. */
const JOINED = 3;
/** A start that lies this many nats behind the best of its placement is given up: no box makes up for that. */
const BEAM = 12;

export interface Settled extends Placement {
  /** This is the posterior probability that the line has this piece at all. */
  chance: number;
  /** Given that it has, this is the probability that the piece starts and ends at the right positions. */
  cutChance: number;
}

/**
 * Weighs all ways to move the cuts and to drop placements in one lattice, by the symbols, the order and the boxes.
 * Returns the best path's placements, each with its posterior probabilities.
 */
export function settle(alignment: Alignment, ruler: Ruler): Alignment<Settled> {
  const all = alignment.placements.map((placement) => new Choices(alignment, ruler, placement));
  const { path, chanceOf } = latticeOf(alignment, all).solve();
  const chosen = (edges: Edge[], first: number) => {
    let at = -1;
    let any = 0;
    for (let n = 0; n < edges.length; n++) {
      if (path.has(first + n)) at = n;
      any += chanceOf(first + n);
    }
    return at < 0 ? undefined : { edge: edges[at], chance: chanceOf(first + at), any };
  };
  const settled: Settled[] = [];
  let startChance = 1;
  all.forEach((choices) => {
    const first = chosen(choices.starts, choices.firstStart);
    const final = chosen(choices.ends, choices.firstEnd);
    const last = settled.at(-1);
    if (!first || !final || (last && last.end > first.edge.position)) return;
    let placed = choices.placementOf(first.edge, final.edge);
    let chance = Math.min(1, first.any);
    if (last && goesOn(alignment.problem, last, placed)) {
      // The two placements are one piece, so it does not matter where they meet.
      placed = { ...placed, from: last.from, start: last.start, score: last.score + placed.score };
      chance *= settled.pop()!.chance;
    } else startChance = first.chance / first.any;
    const { line, from, to, start, end, score } = placed;
    settled.push({
      line,
      from,
      to,
      start,
      end,
      score,
      chance,
      cutChance: (startChance * final.chance) / final.any,
    });
  });
  return new Alignment(alignment.problem, settled);
}

function latticeOf(alignment: Alignment, all: Choices[]): Lattice {
  const lattice = new Lattice();
  /** This node stands for all paths whose last placement is too far back for a joint. */
  let afar = 0;
  for (let k = 0; k <= all.length + JOINED; k++) {
    const next = lattice.addNodes(1);
    lattice.addArc(afar, next, 0);
    if (k > JOINED) addClosings(lattice, alignment, all[k - JOINED - 1], next);
    afar = next;
    if (k < all.length) addChoices(lattice, all[k], new Joints(lattice, alignment, all, k, JOINED), afar);
  }
  return lattice;
}

function addChoices(lattice: Lattice, choices: Choices, joints: Joints, afar: number): void {
  const { forward } = lattice;
  const { starts, ends } = choices;
  const firstStart = (choices.firstStart = lattice.addNodes(starts.length));
  const firstEnd = (choices.firstEnd = lattice.addNodes(ends.length));
  let floor = -Infinity;
  for (let s = 0; s < starts.length; s++) {
    const merit = choices.meritOf(starts[s]);
    // No joint scores more than a perfect link.
    joints.lead(
      starts[s],
      firstStart + s,
      afar,
      floor === -Infinity ? floor : floor - WEIGHTS.placing - merit,
    );
    floor = Math.max(floor, forward[firstStart + s] + merit - BEAM);
  }
  for (let s = 0; s < starts.length; s++) {
    if (forward[firstStart + s] + choices.meritOf(starts[s]) < floor) continue;
    for (let e = 0; e < ends.length; e++)
      lattice.addArc(firstStart + s, firstEnd + e, choices.scoreOf(starts[s], ends[e]));
  }
}
