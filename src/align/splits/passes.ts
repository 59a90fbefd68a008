import { isMostlyFormulaic } from '../book/formulaic.js';
import type { FoundPassages } from '../book/passages.js';
import { draftAsWhole, straightened } from '../book/places.js';
import { votedPassages } from '../book/votes.js';
import { type Draft, isLost, shifted, signatureOf } from './draft.js';
import { foldLines } from './fold/ocr-lines.js';
import { Alignment } from './alignment.js';
import { observe } from './learn/observe.js';
import { emptyCounts, estimate, type Counts } from './learn/counts.js';
import { Ruler } from './learn/widths.js';
import { exactPlacements } from './place/exact.js';
import { fillGaps } from './place/fill.js';
import { isFirmlyPlaced, placeLines } from './place/place.js';
import { poseProblem } from './problem.js';
import { settle, type Settled } from './settle/settle.js';
import type { Source } from './source.js';
import { union } from './spans.js';
import type { ReadLine, Span } from './types.js';

/** A transcription is expected to lack this share of a page's lines. The prior weighs as much as `weight` lines. */
const MISSING = { share: 0.1, weight: 5 };

export interface Arrangement {
  alignment: Alignment<Settled>;
  ruler: Ruler;
  /** This is set if the lines spell out the whole text, so that there was nothing to weigh. */
  isExact?: boolean;
}

export interface Known {
  counts?: Counts;
  /** The page is drafted in just these passages. */
  passages?: Span[];
  /** A search has found these passages. Its guesses count only if the page is lost without them and found with them. */
  searched?: FoundPassages & { guesses: Span[] };
}

/** Folds the lines, finds their passages and places them, while little or nothing is known of the OCR's errors. */
export function draftPage(read: readonly ReadLine[], source: Source, known: Known = {}): Draft {
  const { transcript } = source;
  const lines = foldLines(source.inLogicalOrder(read), transcript.normalizer);
  const draftIn = (expected: Span[]): Draft => {
    const passages = source.clipped(expected);
    const input = {
      lines,
      text: transcript,
      passages,
      seeds: source.seedsIn(passages),
      missing: MISSING.share,
    };
    const problem = poseProblem(input, known.counts ?? emptyCounts());
    const alignment = exactPlacements(problem) ?? placeLines(problem);
    const { counts, noises } = observe(fillGaps(alignment));
    return {
      signature: signatureOf(read),
      lines: lines.map(({ text, confidence, box }, line) => ({
        text,
        confidence,
        words: read[line].words,
        box,
        noise: noises[line],
      })),
      passages,
      placements: alignment.placements,
      counts,
    };
  };
  if (!source.isBook) return draftIn(known.passages ?? source.passagesFor(lines).passages);

  const book = transcript.symbols;
  const page = { lines, book, draftIn };
  if (known.passages) {
    const draft = draftIn(known.passages);
    return isMostlyFormulaic(book, draft.passages) ? straightened(page, draft) : draft;
  }
  const { passages, isAmbiguous } = known.searched ?? source.passagesFor(lines);
  const draftNear = (spans: Span[]) => {
    const found = source.clipped(spans);
    const hasRivals = isAmbiguous || isMostlyFormulaic(book, found);
    return hasRivals ? draftAsWhole(page, found, known.searched !== undefined) : draftIn(found);
  };
  const first = draftNear(passages);
  if (!isLost(first) || first.places) return first;
  const guesses = known.searched?.guesses ?? votedPassages(lines, book);
  if (guesses.length === 0) return first;
  const second = draftNear([...first.passages, ...guesses]);
  return isLost(second) && !second.places ? first : second;
}

/** Places the doubtful lines again with the learned counts, fills the gaps between them, and settles all cuts. */
export function arrangePage(draft: Draft, source: Source, counts: Counts): Arrangement {
  const { transcript } = source;
  // Objects from another thread have another hidden class in V8, which slows their readers, so they are copied.
  const [passages, placements] = [union(draft.passages), shifted(draft.placements, 0)];
  const lines = foldLines(draft.lines, transcript.normalizer);
  const unplaced = lines.length - new Set(placements.map(({ line }) => line)).size;
  const missing = estimate(unplaced, lines.length, MISSING.share, MISSING.weight);
  const problem = poseProblem(
    { lines, text: transcript, passages, seeds: source.seedsIn(passages), missing },
    counts,
  );
  const exact = exactPlacements(problem);
  if (exact) return { alignment: exact, ruler: new Ruler(exact), isExact: true };
  const drafted = new Alignment(problem, placements);
  const placed = fillGaps(
    placeLines(
      problem,
      placements.filter((placement) => isFirmlyPlaced(drafted, placement)),
    ),
  );
  const ruler = new Ruler(placed);
  return { alignment: settle(placed, ruler), ruler };
}
