// This module decides which of a page's hits become its passages.
import { longestOf } from '../align/book/formulaic.js';
import { union } from '../align/splits/spans.js';
import type { Span } from '../align/splits/types.js';
import { closest, extentOf, fitOf, sumOf } from './closest.js';
import { type SearchHit, LEAST_HIT_EVIDENCE, shareSet } from './hits.js';

/** A hit is credible if its evidence exceeds what the number of possible places explains by this many nats. */
const BEYOND_CHANCE = 20;
/** A short text that occurs in many places is a stock formula. It identifies no work, unless it is most of its page. */
const FORMULA = { letters: 200, places: 8, shareOfPage: 0.5 };
/** A passage gets a margin for what the anchors missed: a line or two, and more if it is long and may have notes. */
const MARGIN = { least: 80, share: 0.3, most: 1500 };
/** A page's text may be this many times as long as its OCR. */
export const MOST_TEXT_RATIO = 1.5;

/** A passage is a range of a work's letters. It may reach beyond the work's ends. */
export interface Passage extends Span {
  work: number;
}

export interface PassageChoice {
  /** The passages are sorted by length, longest first. */
  passages: Passage[];
  /** This counts the letters of the page that no passage explains. */
  unexplained: number;
  /** This counts the letters of the page that the passages reproduce exactly. */
  fit: number;
  /** Each of these lies in a register that the page resembles. They tell the works, but not the page's place. */
  registers: Passage[];
}

export interface LibraryStats {
  /** The size is the number of letters in the library. */
  size: number;
  /** This gives, for each work, how many letters of all pages together it fits. */
  fits: ReadonlyMap<number, number>;
}

/** Covers a page greedily: takes its closest hit, then the closest for the rest of the page, and so on. */
export function choosePassages(hits: SearchHit[], pageSize: number, library: LibraryStats): PassageChoice {
  const explained = new Uint8Array(pageSize);
  const taken: SearchHit[] = [];
  const isKnown = ({ work }: SearchHit) => taken.some((hit) => hit.work === work);
  const credible = Math.log(library.size * pageSize) + BEYOND_CHANCE;
  for (let rest = hits; ;) {
    rest = rest
      .map((hit) => unexplainedPart(hit, explained))
      .filter(({ evidence }) => evidence >= LEAST_HIT_EVIDENCE);
    const open = rest.filter((hit) => isKnown(hit) || hit.evidence >= credible);
    if (open.length === 0) break;
    const best = closest(open, pageSize, library.fits);
    if (isKnown(best) || !isFormula(best, open, pageSize)) taken.push(best);
    cover(explained, best);
  }
  const extent = taken.reduce((sum, hit) => sum + extentOf(hit), 0);
  const unexplained = Math.max(0, pageSize - extent);
  const passages = taken.flatMap(passagesOf).sort((a, b) => b.end - b.start - (a.end - a.start));
  // Text too noisy to be found most likely lies beside the main passage, unless that is a mere quotation.
  if (passages.length > 0)
    passages[0] = widened(passages[0], Math.round(MOST_TEXT_RATIO * Math.min(unexplained, extent)));
  const registers = hits
    .filter((hit) => hit.isFormulaic && hit.evidence >= credible)
    .sort((a, b) => b.evidence - a.evidence)
    .map((hit) => longestOf(passagesOf(hit))!);
  return { passages, unexplained, fit: taken.reduce((sum, hit) => sum + fitOf(hit), 0), registers };
}

function cover(flags: Uint8Array, { stretches }: SearchHit): Uint8Array {
  for (const { from, to } of stretches) flags.fill(1, from, to);
  return flags;
}

function unexplainedPart(hit: SearchHit, explained: Uint8Array): SearchHit {
  const stretches = hit.stretches.filter(({ from, to }) => shareSet(explained.subarray(from, to)) < 0.5);
  return { ...hit, stretches, evidence: sumOf(stretches, ({ evidence }) => evidence) };
}

/** A formula's length is measured at its other occurrences, as the best hit is the one that chance made longest. */
function isFormula(hit: SearchHit, all: SearchHit[], pageSize: number): boolean {
  const hasItToo = (other: SearchHit) =>
    fitOf(other) <= FORMULA.letters &&
    extentOf(other) <= FORMULA.shareOfPage * pageSize &&
    unexplainedPart(hit, cover(new Uint8Array(pageSize), other)).evidence < hit.evidence / 2;
  return all.filter(hasItToo).length >= FORMULA.places;
}

function passagesOf(hit: SearchHit): Passage[] {
  const margin = Math.min(MARGIN.most, MARGIN.least + Math.round(MARGIN.share * extentOf(hit)));
  const spans = union(hit.stretches.map((one) => widened(one, margin)));
  return spans.map((span) => ({ ...span, work: hit.work }));
}

export const widened = <T extends Span>(span: T, before: number, after = before): T => ({
  ...span,
  start: span.start - before,
  end: span.end + after,
});
