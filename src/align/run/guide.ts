import { pack, type Packed } from '../../base/packed.js';
import { passagesBetween } from '../book/neighbours.js';
import { sumOf, type Counts } from '../splits/learn/counts.js';
import { type Draft, isLost } from '../splits/draft.js';
import { overlap, union, within } from '../splits/spans.js';
import type { Candidate } from './candidate.js';
import { isSamePage, withContextLines } from './context-lines.js';
import { type RunModel, learnModel } from './model.js';
import type { Answer, Answers, Question } from './questions.js';

/** The model of a run are learned from so many of its pages, evenly spread. */
const SAMPLE_SIZE = 16;
/** A page that finds no passage of its own looks at so many on either side. */
const REACH = 4;
/** Answers are kept for so many pages, and asked for again if need be. */
const REMEMBERED = 128;

/** Undefined for a page that cannot be read, or that is not to be split. A special question needs other code than reading a page does. */
export type Ask = (page: number, question: Question, isSpecial: boolean) => Promise<Answer | undefined>;

/** What a page's merge is told. Plain data. */
export interface Advice {
  model: Packed<RunModel>;
  /** What is worked out already, and the `signatureOf` the lines for which it holds. */
  signature?: string;
  draft?: Draft;
  candidates?: (Candidate | undefined)[];
}

/**
 * Lets the pages of a run learn from each other. What it says of a page follows from the pages' content alone,
 * so it is the same on any number of threads, and whichever pages are asked about.
 */
export class Guide {
  private readonly sample: number[];
  private firstCounts?: Promise<Counts>;
  private studied?: ReturnType<Guide['study']>;
  private model?: Promise<Packed<RunModel>>;

  constructor(
    private readonly pageCount: number,
    private readonly isBook: boolean,
    private readonly askPage: Ask,
  ) {
    const size = Math.min(pageCount, SAMPLE_SIZE);
    this.sample = Array.from({ length: size }, (_, k) => Math.floor(((k + 0.5) * pageCount) / size));
  }

  async adviceFor(page: number): Promise<Advice> {
    const studied = await (this.studied ??= this.study());
    this.model ??= this.learn(studied);
    // Drafts need no model, and keep the other threads busy meanwhile.
    const [model] = await Promise.all([this.model, this.isBook && this.draft(page)]);
    if (!this.isBook) {
      const draft = this.sample.includes(page) ? await this.draft(page) : undefined;
      return { model, signature: draft?.signature, draft };
    }
    const [before, own, after] = await Promise.all([-1, 0, 1].map((step) => this.finished(page + step)));
    return {
      model,
      signature: (await this.draft(page))?.signature,
      candidates: own && withoutShared(withoutShared(own, before, true), after, false),
    };
  }

  private async ask<Kind extends keyof Answers>(page: number, question: Question & { kind: Kind }) {
    if (page < 0 || page >= this.pageCount) return undefined;
    return (await this.askPage(
      page,
      question,
      this.isBook && ['learn', 'finish'].includes(question.kind),
    )) as Answers[Kind] | undefined;
  }

  private async study() {
    const drafts = await Promise.all(this.sample.map(this.draft));
    const counts = countsOf(drafts);
    const statistics = await Promise.all(
      drafts.map((draft, k) => draft && this.ask(this.sample[k], { kind: 'study', draft, counts })),
    );
    return { drafts, statistics: statistics.filter((found) => found !== undefined) };
  }

  /** Any page can be asked for that. If none answers, it is done here. */
  private async learn({
    drafts,
    statistics,
  }: Awaited<ReturnType<Guide['study']>>): Promise<Packed<RunModel>> {
    const isFromAllPages = this.sample.length === this.pageCount;
    const k = drafts.findIndex(Boolean);
    const learned =
      drafts[k] &&
      (await this.ask(this.sample[k], { kind: 'learn', draft: drafts[k], statistics, isFromAllPages }));
    return learned ?? pack(learnModel(statistics, isFromAllPages));
  }

  private readonly firstDraft = remembered((page) => this.ask(page, { kind: 'draft' }));

  private readonly draft = remembered(async (page) => {
    const first = await this.firstDraft(page);
    if (!this.isBook || !first || !isLost(first)) return first;
    const [before, after] = await Promise.all([-1, 1].map((step) => this.upToFound(page, step)));
    const passages = passagesBetween(before, first, after);
    if (!passages) return first;
    const counts = await (this.firstCounts ??= Promise.all(this.sample.map(this.firstDraft)).then(countsOf));
    return this.ask(page, { kind: 'draft', passages, counts });
  });

  /** The pages on one side, up to the first that has found its passage. */
  private async upToFound(page: number, step: number): Promise<Draft[]> {
    const drafts: Draft[] = [];
    for (let distance = 1; distance <= REACH; distance++) {
      const draft = await this.firstDraft(page + step * distance);
      if (draft) drafts.push(draft);
      if (draft && !isLost(draft)) break;
    }
    return drafts;
  }

  private readonly finished = remembered(async (page) => {
    const [before, draft, after] = await Promise.all([-1, 0, 1].map((step) => this.draft(page + step)));
    return (
      draft &&
      this.ask(page, {
        kind: 'finish',
        draft: withContextLines(draft, before, after),
        model: await this.model!,
      })
    );
  });
}

const countsOf = (drafts: (Draft | undefined)[]): Counts =>
  sumOf(drafts.flatMap((draft) => draft?.counts ?? []));

function remembered<T>(work: (page: number) => T): (page: number) => T {
  const results = new Map<number, T>();
  return (page) => {
    if (!results.has(page)) results.set(page, work(page));
    if (results.size > REMEMBERED) results.delete(results.keys().next().value!);
    return results.get(page)!;
  };
}

/** Text that two neighbouring pages took stays with the surer line, or else with the earlier. */
function withoutShared(own: (Candidate | undefined)[], neighbour: typeof own = [], comesFirst: boolean) {
  const spansOf = (candidates: typeof own) => union(candidates.flatMap((one) => one?.spans ?? []));
  const taken = spansOf(own);
  const rivals = neighbour.filter(
    (rival): rival is Candidate => !!rival?.spans.some((span) => within(taken, span).length > 0),
  );
  if (rivals.length === 0 || isSamePage(taken, spansOf(neighbour))) return own;
  const beats = ({ match, spans }: Candidate, one: Candidate) =>
    (match.confidence > one.match.confidence || (comesFirst && match.confidence === one.match.confidence)) &&
    spans.some((span) => one.spans.some((other) => overlap(span, other)));
  return own.map((one) => (one && rivals.some((rival) => beats(rival, one)) ? undefined : one));
}
