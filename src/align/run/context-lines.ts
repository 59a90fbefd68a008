import { type Draft, shifted } from '../splits/draft.js';
import { indexAfter, overlap, sizeOf, union, within, without } from '../splits/spans.js';
import type { Placement, Span } from '../splits/types.js';
import { WEIGHTS } from '../splits/weights.js';

/** The context from a neighbouring page has so many placed lines, and at most so many lines in all. */
const CONTEXT = { placed: 2, lines: 5 };

/** Tells whether two pages have most of their text in common, as two scans of one leaf do. */
export function isSamePage(spans: readonly Span[], others: readonly Span[]): boolean {
  const [own, other] = [union(spans), union(others)];
  return sizeOf(own.flatMap((span) => within(other, span))) > Math.max(sizeOf(own), sizeOf(other)) / 2;
}

/**
 * Puts a page between the last lines of the page before it and the first of the page after, so that the cuts
 * where they meet are known from both sides. The rest of their text is out of its reach.
 */
export function withContextLines(draft: Draft, before?: Draft, after?: Draft): Draft {
  const [leading, trailing] = [contextLinesOf(draft, before, true), contextLinesOf(draft, after, false)];
  const first = leading.lines.length;
  const contextLines = [...leading.placements, ...shifted(trailing.placements, first + draft.lines.length)];
  const taken = [...leading.others, ...trailing.others];
  const claims = [...shifted(draft.placements, first), ...contextLines];
  // Text that two pages claim is placed anew.
  const contested = union([
    ...taken,
    ...contextLines.filter((one) => claims.some((other) => other !== one && overlap(one, other))),
  ]);
  const placements = claims.filter((one) => within(contested, one).length === 0);
  const lines = [...leading.lines, ...draft.lines, ...trailing.lines];
  const passages = without(union([...draft.passages, ...contextLines]), taken);
  return { ...draft, lines, placements, passages, contextLines: [first, trailing.lines.length] };
}

/** Takes a list with an entry for each line of a draft, and leaves out those of the context lines. */
export const ownOf = <T>({ contextLines = [0, 0] }: Draft, all: T[]): T[] =>
  all.slice(contextLines[0], all.length - contextLines[1]);

/** Gives the neighbour's lines next to the page with their placements, and its other placements within reach. */
function contextLinesOf({ passages, placements: own }: Draft, neighbour: Draft | undefined, leads: boolean) {
  const theirs = neighbour && !isSamePage(own, neighbour.placements) ? neighbour.placements : [];
  const held = theirs.filter((placement, k) => {
    const rival = indexAfter(own, (placement.start + placement.end) / 2);
    const isBeaten =
      own[rival] && overlap(own[rival], placement) && claimOf(own, rival) >= claimOf(theirs, k);
    return !isBeaten && within(passages, placement).length > 0;
  });
  const numbers = [...new Set(held.map(({ line }) => line))].sort((a, b) => a - b);
  if (numbers.length === 0) return { lines: [], placements: [], others: [] };
  const end = leads
    ? numbers.slice(-CONTEXT.placed)[0] + CONTEXT.lines
    : numbers.slice(0, CONTEXT.placed).at(-1)! + 1;
  const first = Math.max(0, end - CONTEXT.lines);
  const isContext = ({ line }: Placement) => line >= first && line < end;
  return {
    lines: neighbour!.lines.slice(first, end),
    placements: shifted(held.filter(isContext), -first),
    others: held.filter((one) => !isContext(one) && one.score > 0),
  };
}

/** If two lines read alike, the text belongs to the one that joins up with its neighbours on its own page. */
function claimOf(placements: Placement[], k: number): number {
  const { start, end, score } = placements[k];
  return (
    score +
    WEIGHTS.placing * (Number(placements[k - 1]?.end === start) + Number(placements[k + 1]?.start === end))
  );
}
