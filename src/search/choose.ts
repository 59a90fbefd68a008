// This module decides which of a page's hits become its passages.
import { union } from '../align/splits/spans.js';
import type { Span } from '../align/splits/types.js';
import { closest, extentOf, fitOf, sumOf } from './closest.js';
import { type Find, LEAST_FIND, shareSet } from './finds.js';

/** A hit is credible if its evidence exceeds what the number of possible places explains by this many nats. */
const BEYOND_CHANCE = 20;
/** A short text that occurs in many places is a stock formula. It identifies no work, unless it is most of its page. */
const FORMULA = { letters: 200, places: 8, shareOfPage: 0.5 };
/** A passage gets a margin for what the anchors missed: a line or two, and more if it is long and may have notes. */
const MARGIN = { least: 80, share: 0.3, most: 1500 };
/** A page's text may be this many times as long as its OCR. */
export const STRETCH = 1.5;

/** A passage is a range of a work's letters. It may reach beyond the work's ends. */
export interface Passage extends Span {
  work: number;
}

export interface Choice {
  /** The passages are sorted by length, longest first. */
  passages: Passage[];
  /** This counts the letters of the page that no passage explains. */
  unexplained: number;
  /** This counts the letters of the page that the passages reproduce exactly. */
  fit: number;
}

export interface Odds {
  /** The size is the number of letters in the library. */
  size: number;
  /** This gives, for each work, how many letters of all pages together it fits. */
  fits: ReadonlyMap<number, number>;
}

/** Covers a page greedily: takes its closest hit, then the closest for the rest of the page, and so on. */
export function choosePassages(finds: Find[], pageSize: number, odds: Odds): Choice {
  const explained = new Uint8Array(pageSize);
  const taken: Find[] = [];
  const isKnown = ({ work }: Find) => taken.some((find) => find.work === work);
  const credible = Math.log(odds.size * pageSize) + BEYOND_CHANCE;
  for (let rest = finds; ;) {
    rest = rest
      .map((find) => unexplainedPart(find, explained))
      .filter(({ evidence }) => evidence >= LEAST_FIND);
    const open = rest.filter((find) => isKnown(find) || find.evidence >= credible);
    if (open.length === 0) break;
    const best = closest(open, pageSize, odds.fits);
    if (isKnown(best) || !isFormula(best, open, pageSize)) taken.push(best);
    cover(explained, best);
  }
  const extent = taken.reduce((sum, find) => sum + extentOf(find), 0);
  const unexplained = Math.max(0, pageSize - extent);
  const passages = taken.flatMap(passagesOf).sort((a, b) => b.end - b.start - (a.end - a.start));
  // Text too noisy to be found most likely lies beside the main passage, unless that is a mere quotation.
  if (passages.length > 0)
    passages[0] = widened(passages[0], Math.round(STRETCH * Math.min(unexplained, extent)));
  return { passages, unexplained, fit: taken.reduce((sum, find) => sum + fitOf(find), 0) };
}

function cover(flags: Uint8Array, { stretches }: Find): Uint8Array {
  for (const { from, to } of stretches) flags.fill(1, from, to);
  return flags;
}

function unexplainedPart(find: Find, explained: Uint8Array): Find {
  const stretches = find.stretches.filter(({ from, to }) => shareSet(explained.subarray(from, to)) < 0.5);
  return { ...find, stretches, evidence: sumOf(stretches, ({ evidence }) => evidence) };
}

/** A formula's length is measured at its other occurrences, as the best hit is the one that chance made longest. */
function isFormula(find: Find, all: Find[], pageSize: number): boolean {
  const hasItToo = (other: Find) =>
    fitOf(other) <= FORMULA.letters &&
    extentOf(other) <= FORMULA.shareOfPage * pageSize &&
    unexplainedPart(find, cover(new Uint8Array(pageSize), other)).evidence < find.evidence / 2;
  return all.filter(hasItToo).length >= FORMULA.places;
}

function passagesOf(find: Find): Passage[] {
  const margin = Math.min(MARGIN.most, MARGIN.least + Math.round(MARGIN.share * extentOf(find)));
  return union(find.stretches.map((one) => widened(one, margin))).map((span) => ({
    ...span,
    work: find.work,
  }));
}

export const widened = <T extends Span>(span: T, before: number, after = before): T => ({
  ...span,
  start: span.start - before,
  end: span.end + after,
});
