import { MAX_COLUMNS } from '../../../text/kernel/dp-layout.js';
import { Break } from '../fold/breaks.js';
import { blankCost } from './junk.js';
import type { Alignment } from '../alignment.js';
import { lagOf, Links, rewardOver } from './links.js';
import type { Problem } from '../problem.js';
import type { Fragment, Placement, Span } from '../types.js';
import { WEIGHTS } from '../weights.js';
import { windowsFor } from './windows.js';

/** The beam keeps this many paths, each at most `width` nats behind the best that ends in its window. */
const BEAM = { paths: 32, width: 10 };
/** This many of the best paths are followed without a seed, until they have placed nothing for `FOLLOWED_LINES`. */
const LEADERS = 2;
const FOLLOWED_LINES = 12;

/** A path is one way to place the fragments so far. */
interface Path {
  score: number;
  placement?: Placement;
  previous?: Path;
  /** The path's last placement ends at this position. */
  position: number;
  /** This cost is due if the next placement does not start at `position`. */
  loose: number;
  /** The last placement earned `link` from a placement of an earlier round, and has `rank` among those placements. */
  link: number;
  rank: number;
}

interface Step {
  problem: Problem;
  alignment: Alignment;
  fragment: Fragment;
  links: Links;
  /** The paths are sorted best first. */
  paths: Path[];
  /** These paths may jump to any position. The first is the best once its loose cut is paid. */
  jumpers: Path[];
  /** A link with each jumper loses this much. */
  lags: number[];
}

/** For each column of the current window, these hold the path that enters there, its score, and the exit score. */
const sources = new Array<Path>(MAX_COLUMNS + 1);
const entryScores = new Float64Array(MAX_COLUMNS + 1);
const exitScores = new Float64Array(MAX_COLUMNS + 1);

/**
 * Finds the best placements in the free text for fragments in reading order, by Viterbi's algorithm with a beam. A
 * fragment gets one placement or none. Placements that do not follow each other may overlap.
 */
export function bestChain(
  problem: Problem,
  alignment: Alignment,
  fragments: readonly Fragment[],
): Placement[] {
  let paths: Path[] = [
    {
      score: 0,
      placement: undefined,
      previous: undefined,
      position: alignment.bounds.start,
      loose: 0,
      link: 0,
      rank: -problem.surplus,
    },
  ];
  for (const fragment of fragments) {
    const leaders = paths.slice(0, LEADERS);
    const isNear = ({ placement }: Path) => fragment.line - (placement?.line ?? 0) <= FOLLOWED_LINES;
    const expected = leaders.filter(isNear).map(({ position }) => position);
    const windows = windowsFor(problem, alignment, fragment, paths[0].position, expected);
    if (windows.length === 0) continue;
    const best = bestToLeave(paths);
    const links = new Links(alignment, fragment);
    // Another path can overtake the best only through a link with its own last placement.
    const mayLead = (path: Path) =>
      path !== best &&
      path.score - path.loose + WEIGHTS.placing - lagOf(links.rank - path.rank) - path.link >
        best.score - best.loose;
    const jumpers = leaders.filter(mayLead);
    jumpers.unshift(best);
    const lags = jumpers.map(({ rank }) => lagOf(links.rank - rank));
    const step = { problem, alignment, fragment, links, paths, jumpers, lags };
    paths = paths.slice();
    for (let k = 0; k < windows.length; k++) extend(step, windows[k], paths);
  }
  const placements: Placement[] = [];
  for (let path = bestToLeave(paths); path.placement; path = path.previous!) placements.push(path.placement);
  return placements.reverse();
}

const bestToLeave = (paths: Path[]): Path =>
  paths.reduce((best, path) => (path.score - path.loose > best.score - best.loose ? path : best));

/** Inserts a path into the beam, which stays sorted and keeps only the best path that ends at each position. */
function keep(paths: Path[], path: Path): void {
  let at = 0;
  while (at < paths.length && paths[at].position !== path.position) at++;
  if (at === BEAM.paths) at--;
  if (at < paths.length && paths[at].score >= path.score) return;
  for (; at > 0 && paths[at - 1].score < path.score; at--) paths[at] = paths[at - 1];
  paths[at] = path;
}

/** Adds the paths that place the fragment in the window. */
function extend(step: Step, window: Span, extended: Path[]): void {
  const { problem, alignment, fragment, links, paths } = step;
  const { cuts, dpPass } = problem;
  const columns = window.end - window.start;
  // Scores in the window are relative to the best path.
  const base = paths[0].score;
  links.moveTo(window);
  setEntries(step, window, base);
  for (let place = 0; place <= columns; place++) dpPass.entry[place] = entryScores[place];
  dpPass.run(problem.lines[fragment.line], fragment, window, false);

  const prior =
    blankCost(problem, fragment, alignment.hasText(fragment.line)) - WEIGHTS.placing - links.parting;
  // A placement of an earlier round has paid for the cut before it, and ending there makes that cut no longer loose.
  const touching = links.right ? links.right.start : -1;
  // A path below the floor cannot catch up, even by a perfect link with the next fragment.
  let floor = -WEIGHTS.placing;
  if (extended.length === BEAM.paths) floor = Math.max(floor, extended[BEAM.paths - 1].score - base);
  const { leaving, hyphenated } = dpPass;
  const mostGained = prior + links.mostAtEnd + WEIGHTS.loose;
  for (let place = columns; place > 0; place--) {
    exitScores[place] = -Infinity;
    if (leaving[place] + mostGained <= floor && hyphenated[place] + mostGained <= floor) continue;
    const end = window.start + place;
    const hyphen = dpPass.hasHyphen(place);
    const cut = end === touching ? cuts.loose(end) : -cuts.atEnd(end, hyphen);
    const read = (hyphen ? hyphenated[place] : leaving[place]) + prior;
    if (read + cut + links.mostAtEnd <= floor) continue;
    const score = (exitScores[place] = read + (links.atEnd(end) + cut));
    if (score - BEAM.width > floor) floor = score - BEAM.width;
  }
  for (let place = 1; place <= columns; place++) {
    if (exitScores[place] <= floor) continue;
    if (extended.length === BEAM.paths && base + exitScores[place] <= extended[BEAM.paths - 1].score)
      continue;
    const { entered, firstRow, endRow } = dpPass.traceTo(place);
    const end = window.start + place;
    keep(extended, {
      score: base + exitScores[place],
      placement: {
        line: fragment.line,
        from: fragment.from + firstRow,
        to: fragment.from + endRow,
        start: window.start + entered,
        end,
        score: dpPass.scoreAt(place) - entryScores[entered],
      },
      previous: sources[entered],
      position: end,
      loose: end === touching ? 0 : cuts.loose(end),
      link: links.atEnd(end),
      rank: links.rank,
    });
  }
}

/** Finds for each column of the window the best score of starting there, and the path that gives it. */
function setEntries(
  { problem, links, paths, jumpers, lags }: Step,
  { start, end }: Span,
  base: number,
): void {
  const { text, cuts } = problem;
  const touching = links.left ? links.left.end : -1;
  for (let place = 0; place <= end - start; place++) entryScores[place] = -Infinity;
  const { breaks } = text;
  for (let at = start; at < end; at++) {
    if (at !== touching && breaks[at] < Break.syllable) continue;
    const opening = at === touching ? cuts.loose(at) : -cuts.loose(at) - cuts.at(at);
    for (let k = 0; k < jumpers.length; k++) {
      const path = jumpers[k];
      const { position, placement } = path;
      // A placement has only one link onward, so this link replaces the one that it had.
      const isUsed = at < position && placement !== undefined && at >= placement.start;
      const relinked = isUsed ? -Infinity : rewardOver(at - position, lags[k]) - path.link;
      const kept = k === 0 ? links.atStart(at) : -Infinity;
      offer(at - start, path.score - base - path.loose + opening + (kept > relinked ? kept : relinked), path);
    }
  }
  for (let k = 0; k < paths.length; k++) {
    const { position, score, rank, link } = paths[k];
    if (position >= start && position < end)
      offer(position - start, score - base + rewardOver(0, lagOf(links.rank - rank)) - link, paths[k]);
  }
}

function offer(place: number, score: number, path: Path): void {
  if (score <= entryScores[place]) return;
  entryScores[place] = score;
  sources[place] = path;
}
