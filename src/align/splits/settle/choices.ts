import type { Alignment } from '../alignment.js';
import { type Ruler, widthInLine, widthOf } from '../learn/widths.js';
import { blankCost } from '../place/junk.js';
import type { Fragment, Placement } from '../types.js';
import { WEIGHTS } from '../weights.js';
import { type Edge, edgesAt, HOPELESS, partAt, plainEdge, REACH } from './edges.js';
import { logSum } from './lattice.js';

/** Lists and scores the ways in which a placement could be cut. */
export class Choices {
  /** The rank is the placement's index in reading order. */
  readonly rank: number;
  /** A placement is certain if nothing could make up for dropping it. */
  readonly isCertain: boolean;
  /** The starts are sorted best first, and the ends in the order of the text. */
  readonly starts: Edge[];
  readonly ends: Edge[];
  /** These are the lattice nodes of the first start and of the first end. */
  firstStart = 0;
  firstEnd = 0;
  /** These score the line as a reading of its text, as garbage that stands for the text, and without any text. */
  private readonly read: number;
  private readonly unread: number;
  private readonly without: number;
  private readonly width: number;
  private readonly length: number;

  constructor(
    alignment: Alignment,
    private readonly ruler: Ruler,
    readonly placement: Placement,
  ) {
    const { problem } = alignment;
    const { line } = placement;
    const ocr = problem.lines[line];
    const length = (this.length = ocr.symbols.length);
    const isAlone = alignment.ofLine(line).length === 1;
    const room = roomOf(alignment, placement, (this.rank = alignment.rankOf(placement)));
    const head = partAt('start', problem, placement);
    const tail = partAt('end', problem, placement);
    const edgesOf = (side: 'start' | 'end', part: Placement | undefined, from: number, to: number) => {
      const plain = part && plainEdge(side, alignment, placement);
      return plain
        ? { score: 0, edges: [plain] }
        : edgesAt(side, problem, placement, part, { line, from, to });
    };
    const starts = edgesOf('start', head, room.from, (head ?? room).to);
    const ends = edgesOf('end', tail, (tail ?? room).from, room.to);
    const read = (this.read = !tail ? ends.score : !head ? starts.score : placement.score);
    const unread = length === 0 ? 0 : isAlone ? -WEIGHTS.garbage : -Infinity;
    const mayBeGarbage = length === 0 || read - unread < HOPELESS / 2;
    this.unread = mayBeGarbage ? unread : -Infinity;
    this.width = widthOf(problem.text, placement.start, placement.end);
    this.without =
      Math.max(0, ruler.fit(line, widthInLine(ocr, 0, length))) -
      blankCost(problem, room, !isAlone) +
      WEIGHTS.placing;
    this.isCertain = read - this.without > 2 * HOPELESS;
    const isHopeful = ({ position, score }: Edge, here: number) =>
      mayBeGarbage || position === here || score - problem.cuts.at(position) >= -HOPELESS;
    this.starts = starts.edges
      .filter((edge) => isHopeful(edge, placement.start))
      .sort((a, b) => b.score - a.score || 0);
    this.ends = ends.edges.filter((edge) => isHopeful(edge, placement.end));
  }

  /** Returns the line's score with this edge, if the other edge stays where it is. */
  meritOf({ score }: Edge): number {
    return this.read + score > this.unread ? this.read + score : this.unread;
  }

  /** Returns how much better these edges explain the line and its box than dropping the placement does. */
  scoreOf(start: Edge, end: Edge): number {
    if (start.position >= end.position) return -Infinity;
    return logSum(this.asRead(start, end), this.asGarbage(start, end)) - this.without;
  }

  placementOf(start: Edge, end: Edge): Placement {
    const isGarbage = this.asGarbage(start, end) >= this.asRead(start, end);
    return {
      line: this.placement.line,
      from: isGarbage ? 0 : start.row,
      to: isGarbage ? this.length : end.row,
      start: start.position,
      end: end.position,
      score: isGarbage ? this.unread : this.read + start.score + end.score,
    };
  }

  private asRead(start: Edge, end: Edge): number {
    if (!(start.row < end.row && start.score + end.score >= -HOPELESS)) return -Infinity;
    const width = this.width + start.gained + end.gained + start.leftover + end.leftover;
    return this.read + start.score + end.score + this.ruler.fit(this.placement.line, width);
  }

  private asGarbage(start: Edge, end: Edge): number {
    if (this.unread === -Infinity) return -Infinity;
    return this.unread + this.ruler.fit(this.placement.line, this.width + start.gained + end.gained);
  }
}

/** Returns the part of its line that a placement may grow into. */
function roomOf(alignment: Alignment, { line, from, to }: Placement, rank: number): Fragment {
  const before = rank > 0 ? alignment.inReadingOrder[rank - 1] : undefined;
  const after = alignment.inReadingOrder.at(rank + 1);
  const { length } = alignment.problem.lines[line].symbols;
  return {
    line,
    from: Math.max(from - REACH, before?.line === line ? before.to : 0),
    to: Math.min(from === to ? length : to + REACH, after?.line === line ? after.from : length),
  };
}
