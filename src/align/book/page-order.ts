// Pages follow each other in the book unless the evidence says otherwise. This module weighs the two.
import { type Draft, isLost, mainText, type Place, sizeOfPage } from '../splits/draft.js';
import { lengthOf } from '../splits/spans.js';
import type { Span } from '../splits/types.js';
import { scoreOf } from './places.js';

/** It is worth this many nats that a page starts where the one before it ends. That is about two misread letters. */
const IN_ORDER = 9;
/** Two pages join if their texts are at most this many symbols apart. Each doubling of that gap costs `nats`. */
const GAP = { joined: 20, nats: 1 };
/** Pages that are further apart than this many times their length are not in order. */
const MOST_PAGES_MISSING = 4;

/** Like entries that a page picks from a wrong place are spread over more than this many times its length. */
const MOST_SPREAD = 1.25;

type Scored = Span & Pick<Place, 'score'>;

/**
 * Chooses among a page's places by Viterbi's algorithm over its neighbours, which are listed nearest first. Returns
 * undefined if the page is to stay as it was drafted.
 */
export function placeInOrder(before: Draft[], page: Draft, after: Draft[]): Place | undefined {
  const places = page.places!;
  const fromBefore = supportFrom(before, (own, other) => rewardFor(other, own));
  const fromAfter = supportFrom(after, rewardFor);
  const totalOf = (place: Place) => place.score + fromBefore(place) + fromAfter(place);
  const best = places.reduce((one, other) => (totalOf(other) > totalOf(one) ? other : one));
  // A page that has taken no place gets one only by joining a neighbour.
  if (isLost(page))
    return isCompact(best, page) && joins(Math.max(fromBefore(best), fromAfter(best))) ? best : undefined;
  return best === places[0] ? undefined : best;
}

/** Tells whether a page goes on from the page before it, or leads up to the page after it. */
export const joinsNeighbour = (before: Draft[], page: Draft, after: Draft[]): boolean =>
  rewardsBeside(before, page, after).some(joins);

/** A formulaic page fits anywhere, so between its neighbours it must fit about as well as in its best place. */
export function fitsBetween(before: Draft[], between: Draft, after: Draft[], page: Draft): boolean {
  const reward = rewardsBeside(before, between, after).reduce((sum, one) => sum + one, 0);
  return (
    reward > 0 && isCompact(mainText(between)!, page) && scoreOf(between) + reward > page.places![0].score
  );
}

/** Each side ends with the nearest page that was found. That is a neighbour across plates, but not across text. */
function rewardsBeside(before: Draft[], page: Draft, after: Draft[]): number[] {
  const own = mainText(page);
  const [first, last] = [before, after].map((side) =>
    side.slice(0, -1).some(({ places }) => places) ? undefined : mainText(side.at(-1)),
  );
  return own ? [first ? rewardFor(first, own) : 0, last ? rewardFor(own, last) : 0] : [];
}

const isCompact = (span: Span, page: Draft): boolean => lengthOf(span) <= MOST_SPREAD * sizeOfPage(page);

const joins = (reward: number): boolean => reward >= IN_ORDER - GAP.nats;

/** Gives a function that tells how much better the pages on one side fit if their neighbour takes a place. */
function supportFrom(side: Draft[], reward: (own: Span, other: Span) => number): (place: Span) => number {
  return side.reduceRight<(place: Span) => number>(
    (further, draft) => {
      const places = placesOf(draft);
      if (places.length === 0) return further;
      const totals = places.map((place) => place.score + further(place));
      const best = Math.max(...totals);
      return (own) => Math.max(...places.map((other, k) => totals[k] - best + reward(own, other)));
    },
    () => 0,
  );
}

const placesOf = (draft: Draft): Scored[] =>
  draft.places ?? (isLost(draft) ? [] : [{ ...mainText(draft)!, score: 0 }]);

function rewardFor(first: Span, second: Span): number {
  const gap = second.start - first.end;
  if (gap < -GAP.joined || gap > MOST_PAGES_MISSING * Math.max(lengthOf(first), lengthOf(second))) return 0;
  return Math.max(0, IN_ORDER - GAP.nats * Math.log2(1 + Math.abs(gap) / GAP.joined));
}
