import { symbolCount } from '../splits/fold/ocr-lines.js';
import { type SeedHit, SeedIndex, type SeedTable } from '../splits/place/seeds.js';
import { byStart, lengthOf, overlap, union } from '../splits/spans.js';
import type { Folded, Span } from '../splits/types.js';

/** Shorter seeds would be found all over a book. */
const SEED_LENGTHS = [6, 10, 16, 32];
/** A line keeps this many hits, which is more than `SeedIndex` finds of a text that repeats. */
const HITS_PER_LINE = 16;
/** Hits further apart than this many symbols belong to different passages. */
const LONGEST_GAP = 400;
/** This many symbols of a line, or this share of a short line, are found somewhere in a book by chance. */
const CHANCE = { symbols: 12, share: 0.4 };
/** A passage needs this many symbols beyond chance, or this share of a page that has little text. */
const LEAST_EVIDENCE = { symbols: 12, shareOfPage: 0.15 };
/** A passage gets a margin of a few lines for what the seeds missed. A long one gets more, for its notes. */
const MARGIN = { least: 120, share: 0.3, most: 1500 };
/** The first lines of a page count less, since a running head repeats a title from elsewhere in the book. */
const HEAD = { lines: 2, ofAtLeast: 5, weight: 0.2 };

/** A page is ambiguous if another place has this share of the best one's evidence, from the same lines. */
const RIVAL = 0.5;

export interface FoundPassages {
  /** The passages are sorted: mostly one, more with moved notes, and none for a plate. */
  passages: Span[];
  /** This is set if the book has much of the page's text more than once. */
  isAmbiguous?: boolean;
}

/** A clue is a hit of one line, with the number of symbols beyond chance that support it. */
interface Clue extends SeedHit {
  line: number;
  evidence: number;
}

export function indexForPassages({ symbols }: Folded, tables?: SeedTable[]): SeedIndex {
  return new SeedIndex(symbols, [{ start: 0, end: symbols.length }], SEED_LENGTHS, tables);
}

/** Finds the spans of a book that a page shows, by the hits of its lines. */
export function findPassages(lines: readonly Folded[], index: SeedIndex): FoundPassages {
  const pageSize = symbolCount(lines) * index.worth;
  const least = Math.min(LEAST_EVIDENCE.symbols, LEAST_EVIDENCE.shareOfPage * pageSize);
  const headLines = lines.length >= HEAD.ofAtLeast ? HEAD.lines : 0;
  const clues = lines.flatMap((line, number) => cluesFor(line, number, index));
  for (const clue of clues) if (clue.line < headLines) clue.evidence *= HEAD.weight;

  const passages: Span[] = [];
  const explained = lines.map((): Span[] => []);
  const isNew = ({ line, read }: Clue) => !explained[line].some((other) => mostlyInside(read, other));
  const ranked = clusters(clues).map((cluster) => ({ cluster, evidence: evidenceOf(cluster) }));
  let isAmbiguous = false;
  for (const { cluster, evidence } of ranked.sort((a, b) => b.evidence - a.evidence)) {
    const news = cluster.filter(isNew);
    isAmbiguous ||= evidence - evidenceOf(news) >= Math.max(least, RIVAL * ranked[0].evidence);
    if (news.length === 0 || evidenceOf(news) < least) continue;
    for (const { line, read } of news) explained[line].push(read);
    passages.push(withMargins(news));
  }
  return { passages: union(passages), isAmbiguous };
}

function cluesFor({ symbols }: Folded, line: number, index: SeedIndex): Clue[] {
  const chance = Math.min(CHANCE.symbols, CHANCE.share * symbols.length * index.worth);
  // The limit grows with the length, because a line may be a whole paragraph.
  const most = HITS_PER_LINE + symbols.length / 10;
  const hits = index.find(symbols, 0, chance).filter(({ covered }, rank) => covered > chance && rank < most);
  return hits.map((hit) => {
    // A formula that the book repeats says little about the place.
    const rivals = hits.filter(
      (other) => other.covered >= 0.9 * hit.covered && overlap(other.read, hit.read),
    );
    const { start, end, covered, read } = hit;
    return { start, end, covered, read, line, evidence: (covered - chance) / rivals.length };
  });
}

function clusters(clues: Clue[]): Clue[][] {
  const found: Clue[][] = [];
  let reached = -Infinity;
  for (const clue of clues.sort(byStart)) {
    if (clue.start > reached + LONGEST_GAP) found.push([]);
    found.at(-1)!.push(clue);
    reached = Math.max(reached, clue.end);
  }
  return found;
}

function evidenceOf(clues: Clue[]): number {
  return clues.reduce((sum, { evidence }) => sum + evidence, 0);
}

function mostlyInside(span: Span, other: Span): boolean {
  return Math.min(span.end, other.end) - Math.max(span.start, other.start) > lengthOf(span) / 2;
}

export const marginFor = (length: number): number =>
  Math.min(MARGIN.most, MARGIN.least + Math.round(MARGIN.share * length));

function withMargins(clues: Clue[]): Span {
  const first = clues[0].start;
  const last = clues.reduce((reached, { end }) => Math.max(reached, end), 0);
  const margin = marginFor(last - first);
  return { start: first - margin, end: last + margin };
}
