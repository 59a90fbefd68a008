import type { Draft } from '../splits/draft.js';
import { symbolCount } from '../splits/fold/ocr-lines.js';
import { overlap, within } from '../splits/spans.js';
import type { Folded, Placement, Span } from '../splits/types.js';

/** So many lines that follow each other on the page and in the text show where the page lies. */
const LEAST_RUN = 3;
/** The ends of a page are uncertain by this many symbols, which is less than an entry has. */
const SLACK = 12;

export const goesOn = (before: Placement | undefined, { line, start }: Placement): boolean =>
  before?.end === start && (before.line === line || before.line === line - 1);

/**
 * Cuts the margins off a formulaic page's passage, by extending its first and last run of lines to the page's ends.
 * A margin offers like entries that may lure lines away. Returns undefined if the page is one run, or has none.
 */
export function withoutMargins(
  { passages, placements }: Draft,
  lines: readonly Folded[],
): Span[] | undefined {
  const runs: Placement[][] = [];
  placements.forEach((placement, k) => {
    if (!goesOn(placements[k - 1], placement)) runs.push([]);
    runs.at(-1)!.push(placement);
  });
  const long = runs.filter((run) => run.length >= LEAST_RUN);
  if (runs.length === 1 || long.length === 0) return undefined;
  const [first, last] = [long[0][0], long.at(-1)!.at(-1)!];
  const page = {
    start: first.start - symbolCount(lines.slice(0, first.line)) - SLACK,
    end: last.end + symbolCount(lines.slice(last.line + 1)) + SLACK,
  };
  return passages.flatMap((passage) => (overlap(passage, page) ? within([passage], page) : passage));
}
