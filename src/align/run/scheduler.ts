// A run that splits has these phases. Those after the first go through a book in a sliding window.
//
//   model      = learn(measure(draft(sample)))
//   drafts     = draft(pages)
//   candidates = finish(previous, own and next draft, model)
//   matches    = withoutOverlaps(previous, own and next candidates)
import { passagesBetween } from '../book/neighbours.js';
import { fitsBetween, joinsNeighbour, placeInOrder } from '../book/page-order.js';
import { type Draft, isLost } from '../splits/draft.js';
import { type Counts, sumOf } from '../splits/learn/counts.js';
import type { Candidates } from './candidate.js';
import { withContextLines } from './context-lines.js';
import { learnModel, type RunModel } from './model.js';
import { withoutOverlaps } from './overlaps.js';
import type { PageSteps } from './steps.js';

/** The model is learned from so many pages, evenly spread. */
const SAMPLE_SIZE = 32;
/** A page that finds no passage of its own, or several, looks at so many pages on either side. */
const REACH = 4;
/** The window holds the results of so many pages. Older ones are worked out again if need be. */
const WINDOW = 128;

/** This is what the scheduler has worked out for one page before its file is edited. */
export interface Prepared {
  /** The rest holds only for lines of this `signatureOf`, as the file may change during the run. */
  signature?: string;
  draft?: Draft;
  candidates?: Candidates;
}

/**
 * The scheduler lets the pages of a document learn from each other. A page's result follows from the content of the
 * pages alone, so it is the same on any number of threads, and whichever pages are selected.
 */
export class Scheduler {
  private readonly sample: number[];
  private learned?: Promise<RunModel>;
  private firstCounts?: Promise<Counts>;

  constructor(
    private readonly pageCount: number,
    private readonly isBook: boolean,
    private readonly steps: PageSteps,
  ) {
    const size = Math.min(pageCount, SAMPLE_SIZE);
    this.sample = Array.from({ length: size }, (_, k) => Math.floor(((k + 0.5) * pageCount) / size));
  }

  model(): Promise<RunModel> {
    return (this.learned ??= this.learn());
  }

  /** A page with a text of its own needs no neighbours, so it is drafted and finished when its file is edited. */
  async prepare(page: number): Promise<Prepared> {
    if (!this.isBook) {
      const draft = this.sample.includes(page) ? await this.draft(page) : undefined;
      return { signature: draft?.signature, draft };
    }
    const [before, own, after] = await withNeighbours(page, this.finish);
    const signature = (await this.draft(page))?.signature;
    return { signature, candidates: own && withoutOverlaps(before, own, after) };
  }

  private async learn(): Promise<RunModel> {
    const drafts = await Promise.all(this.sample.map(this.draft));
    const counts = countsOf(drafts);
    const measured = await Promise.all(
      drafts.map((draft, k) => draft && this.steps.measure(this.sample[k], draft, counts)),
    );
    const statistics = measured.filter((page) => page !== undefined);
    return learnModel(statistics, this.sample.length === this.pageCount);
  }

  private readonly firstDraft = windowed(async (page) =>
    page >= 0 && page < this.pageCount ? this.steps.draft(page, {}) : undefined,
  );

  /** A page that fits in several places of the book takes the one that best continues its neighbours. */
  private readonly orderedDraft = windowed(async (page) => {
    const first = await this.firstDraft(page);
    if (!this.isBook || !first || !hasRivals(first)) return first;
    const [before, after] = await upTo((one) => !isLost(one) && !hasRivals(one), page, this.firstDraft);
    const place = placeInOrder(before, first, after);
    const moved = place && (await this.steps.draft(page, { passages: place.passages }));
    return moved ? { ...moved, places: first.places } : first;
  });

  /** A page that has found no passage, or a doubtful one that is out of order, is drafted again between those of its neighbours. */
  private readonly draft = windowed(async (page) => {
    const first = await this.orderedDraft(page);
    if (!this.isBook || !first || !(isLost(first) || hasRivals(first))) return first;
    const [before, after] = await upTo((one) => !isLost(one), page, this.orderedDraft);
    const passages = passagesBetween(before, first, after);
    if (!passages || joinsNeighbour(before, first, after)) return first;
    if (first.places) {
      const between = await this.steps.draft(page, { passages });
      return between && fitsBetween(before, between, after, first) ? between : first;
    }
    const counts = await (this.firstCounts ??= Promise.all(this.sample.map(this.firstDraft)).then(countsOf));
    return this.steps.draft(page, { passages, counts });
  });

  private readonly finish = windowed(async (page) => {
    const [model, [before, own, after]] = await Promise.all([this.model(), withNeighbours(page, this.draft)]);
    return own && this.steps.finish(page, withContextLines(own, before, after), model);
  });
}

const hasRivals = ({ places = [] }: Draft): boolean => places.length > 1;

/** Gives the drafts before and after a page, nearest first, up to the first on each side that passes the test. */
function upTo(
  isLast: (draft: Draft) => boolean,
  page: number,
  draftOf: (page: number) => Promise<Draft | undefined>,
) {
  const side = async (step: number) => {
    const drafts: Draft[] = [];
    for (let distance = 1; distance <= REACH; distance++) {
      const draft = await draftOf(page + step * distance);
      if (draft) drafts.push(draft);
      if (draft && isLast(draft)) break;
    }
    return drafts;
  };
  return Promise.all([side(-1), side(1)]);
}

const withNeighbours = <T>(page: number, work: (page: number) => Promise<T>) =>
  Promise.all([work(page - 1), work(page), work(page + 1)]);

const countsOf = (drafts: (Draft | undefined)[]): Counts =>
  sumOf(drafts.flatMap((draft) => draft?.counts ?? []));

function windowed<T>(work: (page: number) => T): (page: number) => T {
  const results = new Map<number, T>();
  return (page) => {
    if (!results.has(page)) results.set(page, work(page));
    if (results.size > WINDOW) results.delete(results.keys().next().value!);
    return results.get(page)!;
  };
}
