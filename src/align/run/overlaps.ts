import { overlap, union, within } from '../splits/spans.js';
import type { Candidate, Candidates } from './candidate.js';
import { isSamePage } from './context-lines.js';

/** Text that two neighbouring pages took stays with the surer line, or else with the earlier one. */
export function withoutOverlaps(
  before: Candidates = [],
  own: Candidates,
  after: Candidates = [],
): Candidates {
  return withoutBeaten(withoutBeaten(own, before, true), after, false);
}

function withoutBeaten(own: Candidates, neighbour: Candidates, winsTies: boolean): Candidates {
  const spansOf = (candidates: Candidates) => union(candidates.flatMap((one) => one?.spans ?? []));
  const taken = spansOf(own);
  const rivals = neighbour.filter(
    (rival): rival is Candidate => !!rival?.spans.some((span) => within(taken, span).length > 0),
  );
  if (rivals.length === 0 || isSamePage(taken, spansOf(neighbour))) return own;
  const beats = ({ match, spans }: Candidate, one: Candidate) =>
    (match.confidence > one.match.confidence || (winsTies && match.confidence === one.match.confidence)) &&
    spans.some((span) => one.spans.some((other) => overlap(span, other)));
  return own.map((one) => (one && rivals.some((rival) => beats(rival, one)) ? undefined : one));
}
