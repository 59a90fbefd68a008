import { cutCost, jumpCost, lineEnd, looseCost } from './costs.js';
import type { Layout } from './layout.js';
import type { Problem } from './problem.js';
import { lengthOf } from './spans.js';
import { sweep } from './sweep.js';
import type { Fragment, Placement, Span } from './types.js';
import { WEIGHTS } from './weights.js';
import { windowsFor } from './windows.js';

/** Paths kept after each fragment. */
const BEAM = 16;
/** The best paths whose continuation is tried even without a seed. */
const LEADERS = 2;
/** Lines this close can follow each other in a column of notes. */
const NEARBY_LINES = 4;

/** One way to place the fragments so far. */
interface Path {
  score: number;
  /** Where its last placement ends. */
  position: number;
  /** Due if the next placement does not start there. */
  loose: number;
  placement?: Placement;
  previous?: Path;
}

/**
 * The best way through the free text for fragments in reading order (Viterbi's algorithm with a beam).
 * A fragment gets one placement or none. Placements far apart in the order may overlap.
 */
export function bestChain(problem: Problem, layout: Layout, fragments: readonly Fragment[]): Placement[] {
  let paths: Path[] = [{ score: 0, position: problem.passages[0]?.start ?? 0, loose: 0 }];
  for (const fragment of fragments) {
    const expected = paths.slice(0, LEADERS).map(({ position }) => position);
    const step = { problem, layout, fragment, paths };
    const longer = windowsFor(problem, layout, fragment, expected).flatMap((window) => extend(step, window));
    paths = prune([...paths, ...longer]);
  }
  const placements: Placement[] = [];
  for (let path = bestToLeave(paths); path.placement; path = path.previous!) placements.push(path.placement);
  return placements.reverse();
}

const bestToLeave = (paths: Path[]): Path =>
  paths.reduce((best, path) => (path.score - path.loose > best.score - best.loose ? path : best));

function prune(paths: Path[]): Path[] {
  const kept = new Map<number, Path>();
  for (const path of paths.sort((a, b) => b.score - a.score)) {
    if (!kept.has(path.position)) kept.set(path.position, path);
    if (kept.size === BEAM) break;
  }
  return [...kept.values()];
}

interface Step {
  problem: Problem;
  layout: Layout;
  fragment: Fragment;
  paths: Path[];
}

/** The paths that place the fragment in the window. */
function extend(step: Step, window: Span): Path[] {
  const { problem, layout, fragment, paths } = step;
  const { entry, sources } = entries(step, window);
  const exits = sweep(problem, { fragment, window, entry });
  const line = problem.lines[fragment.line];
  const follower = layout.startingAt(window.end);
  const partial = layout.ofLine(fragment.line).length > 0;
  const floor = paths[0].score - WEIGHTS.farJump - WEIGHTS.cutInLines;
  const extended: Path[] = [];
  for (let column = 1; column < entry.length; column++) {
    const end = window.start + column;
    const to = fragment.from + exits.endRow[column];
    const touches = follower !== undefined && end === window.end;
    const lead = follower ? follower.line - fragment.line : -1;
    const ending = touches
      ? (lead >= 0 && lead <= NEARBY_LINES ? WEIGHTS.beforeNext : 0) + looseCost(problem, end)
      : -cutCost(problem, end, lineEnd(line, to));
    const score =
      exits.score[column] +
      ending +
      (partial ? WEIGHTS.leftoverRefund * (fragment.to - fragment.from) * line.strictness : WEIGHTS.matched);
    if (!(score > floor)) continue;
    const entered = exits.entered[column];
    const placement = {
      line: fragment.line,
      from: fragment.from + exits.firstRow[column],
      to,
      start: window.start + entered,
      end,
      score: exits.score[column] - entry[entered],
    };
    extended.push({
      score,
      position: end,
      loose: touches ? 0 : looseCost(problem, end),
      placement,
      previous: sources[entered],
    });
  }
  return extended;
}

/** For each place of the window, the best score of starting there, and the path that gives it. */
function entries({ problem, layout, fragment, paths }: Step, window: Span) {
  const entry = new Float64Array(lengthOf(window) + 1).fill(-Infinity);
  const sources = new Array<Path>(entry.length);
  const offer = (column: number, score: number, path: Path) => {
    if (score <= entry[column]) return;
    entry[column] = score;
    sources[column] = path;
  };
  const best = bestToLeave(paths);
  const [before] = layout.around(fragment, 1).before;
  const leader = layout.endingAt(window.start);
  const jumpers = new Set([best, ...paths.slice(0, 3)]);
  for (let column = 0; column < entry.length; column++) {
    const start = window.start + column;
    const touches = leader !== undefined && column === 0;
    const opening = touches
      ? -looseCost(problem, start)
      : cutCost(problem, start, 'unknown') + looseCost(problem, start);
    for (const path of jumpers) {
      const stale = path.placement
        ? fragment.line - path.placement.line > NEARBY_LINES && before && before.line > path.placement.line
        : before;
      offer(
        column,
        path.score -
          path.loose -
          opening -
          (stale
            ? Math.max(WEIGHTS.farJump - 2, jumpCost(start - path.position))
            : jumpCost(start - path.position)),
        path,
      );
    }
    if (before) offer(column, best.score - best.loose - opening - jumpCost(start - before.end), best);
    const lag = leader ? fragment.line - leader.line : -1;
    if (touches && lag >= 0 && lag <= NEARBY_LINES)
      offer(0, best.score - best.loose - opening - WEIGHTS.sideContinue, best);
  }
  for (const path of paths) {
    if (path.position >= window.start && path.position < window.end && (path.placement || !before))
      offer(path.position - window.start, path.score, path);
  }
  return { entry, sources };
}
