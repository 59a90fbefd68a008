// Where single lines fit in many places, as in a register, this module weighs the places for the page as a whole.
import { isSamePage } from '../run/context-lines.js';
import { type Draft, isLost, mainText, type Place, sizeOfPage } from '../splits/draft.js';
import { symbolCount } from '../splits/fold/ocr-lines.js';
import { lengthOf, overlap } from '../splits/spans.js';
import type { Folded, Span } from '../splits/types.js';
import { WEIGHTS } from '../splits/weights.js';
import { isFormulaic, longestOf } from './formulaic.js';
import { goesOn, withoutMargins } from './margins.js';
import { marginFor } from './passages.js';
import { similarWindows } from './similar-windows.js';

/** A page is tried in about `symbols` of the book. A short page fits in more places, and is quicker to try. */
const TRIED = { symbols: 4000, least: 4, most: 12 };
/** The best place is credible if the lines that prefer a rival lose at most this share of what the others gain. */
const DISSENT = 0.4;
/** The scores of a line in two copies of a text differ by up to this much, as their surroundings differ. */
const TWIN = 1;
/** Fewer symbols than this cannot single out a place of their own. */
const LEAST_NOTE = 30;
/** An exact placement has an infinite score, which counts as this much for each symbol. */
const MOST_PER_SYMBOL = 3;

/** This is a page that can be drafted in any passages of its book. */
export interface PageInBook {
  lines: readonly Folded[];
  book: Uint16Array;
  draftIn(passages: Span[]): Draft;
}

interface Trial {
  draft: Draft;
  scores: number[];
  score: number;
}

/**
 * Drafts a page in each window that resembles it, and returns the best draft with all the places. If none stands out,
 * the page takes none: every entry of a register resembles every other, also on a page that the book lacks.
 * `found` holds the passages that its lines have led to. The longest is tried too, and wins a tie if it `isPreferred`.
 */
export function draftAsWhole(page: PageInBook, found: Span[], isPreferred: boolean): Draft {
  const main = longestOf(found)!;
  const notes = found.filter((span) => span !== main && !isFormulaic(page.book, span));
  const unplaced = page.draftIn(notes);
  const size = sizeOfPage(unplaced);
  const margin = marginFor(size);
  const tried = lengthOf(main) <= 2 * (size + margin) ? [main] : [];
  const isTried = ({ start, end }: Span) =>
    tried.some((span) => span.start <= start + margin && end - margin <= span.end);
  const windows = windowsFor(page.lines, size, page.book).filter((window) => !isTried(window));
  const trials = [...tried, ...windows].map((window) =>
    trialOf(page.draftIn([window, ...notes]), isPreferred && window === main ? WEIGHTS.placing : 0),
  );
  const [best, ...rivals] = distinct(trials);
  if (!best) return unplaced;
  const draft = withFormulaicNotes(page, trialOf(straightened(page, best.draft)), found);
  const others = rivals.filter((rival) => !isTwin(best, rival));
  if (isLost(draft)) {
    // The book may have only a part of the page.
    if (!isFormulaic(page.book, main)) return page.draftIn(found);
    return standsOut(lineScores(draft), others, WEIGHTS.placing) ? draft : unplaced;
  }
  const places = [draft, ...rivals.map((rival) => rival.draft)]
    .filter((one) => !isLost(one))
    .map((one, k): Place => {
      const score = k === 0 ? Math.max(best.score, scoreOf(one)) : scoreOf(one);
      return { ...mainText(one)!, passages: one.passages, score };
    });
  return { ...(standsOut(lineScores(draft), others, -WEIGHTS.placing) ? draft : unplaced), places };
}

function windowsFor(lines: readonly Folded[], size: number, book: Uint16Array): Span[] {
  const margin = marginFor(size);
  const count = Math.max(TRIED.least, Math.min(TRIED.most, Math.round(TRIED.symbols / size)));
  const page = Uint16Array.from(lines.flatMap(({ symbols }) => [...symbols]));
  return similarWindows(page, book, { size, apart: margin, count }).map(({ start, end }) => ({
    start: start - margin,
    end: end + margin,
  }));
}

/** Drafts a formulaic page again without the margins, and takes those placements if they are better. */
export function straightened({ lines, draftIn }: PageInBook, draft: Draft): Draft {
  const passages = withoutMargins(draft, lines);
  const again = passages && draftIn(passages);
  return again && scoreOf(again) > scoreOf(draft) ? { ...again, passages: draft.passages } : draft;
}

function trialOf(draft: Draft, bonus = 0): Trial {
  const scores = lineScores(draft);
  return { draft, scores, score: sum(scores) + bonus };
}

/** Sorts the trials best first, and leaves out those that found the same text as the best. */
function distinct(trials: Trial[]): Trial[] {
  const [best, ...others] = trials.sort((a, b) => b.score - a.score);
  const isOther = ({ draft }: Trial) => !isSamePage(draft.placements, best.draft.placements);
  return best ? [best, ...others.filter(isOther)] : [];
}

/** Looks for a second place for the lines that the best one leaves over, such as references that were moved to the end. */
function withFormulaicNotes(page: PageInBook, best: Trial, found: Span[]): Draft {
  const isOpen = (_: unknown, line: number) => best.scores[line] <= 0;
  const rest = page.lines.filter(isOpen);
  const size = symbolCount(rest);
  if (size < LEAST_NOTE) return best.draft;
  const { passages } = best.draft;
  const [second, ...rivals] = windowsFor(rest, size, page.book)
    .filter((window) => found.some((span) => overlap(span, window)))
    .map((window) => trialOf(page.draftIn([...passages, window])))
    .sort((a, b) => b.score - a.score);
  const isBetter = second && standsOut(second.scores, [best, ...rivals], WEIGHTS.placing);
  return isBetter ? second.draft : best.draft;
}

/** Tells whether the book has the same text in both places, so that either gives the page its words. */
const isTwin = (one: Trial, other: Trial): boolean =>
  sum(one.scores.map((score, line) => Math.abs(score - other.scores[line]))) <=
  WEIGHTS.placing + TWIN * one.scores.length;

const sum = (numbers: number[]): number => numbers.reduce((total, one) => total + one, 0);

/** Gives the log odds of a draft, so that drafts of one page in different places can be compared. */
export const scoreOf = (draft: Draft): number => sum(lineScores(draft));

/** A placement pays for its position, unless it goes on where the line before it ends. */
function lineScores({ lines, placements }: Draft): number[] {
  const scores = lines.map(() => 0);
  placements.forEach((placement, k) => {
    const { line, start, end, score } = placement;
    const jump = goesOn(placements[k - 1], placement) ? 0 : WEIGHTS.placing;
    scores[line] += Math.min(score, MOST_PER_SYMBOL * (end - start)) - jump;
  });
  return scores;
}

/** In its own place nearly every line fits best, whereas each of several wrong places suits some of the lines. */
function standsOut(scores: number[], rivals: Trial[], lead: number): boolean {
  const leads = scores.map(
    (score, line) => Math.max(0, score) - Math.max(0, ...rivals.map((rival) => rival.scores[line])),
  );
  const gains = sum(leads.filter((one) => one > 0));
  return rivals.length === 0 || DISSENT * gains + sum(leads.filter((one) => one < 0)) >= lead;
}
