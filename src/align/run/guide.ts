import { pack, type Packed } from '../../base/packed.js';
import { passagesBetween } from '../book/neighbours.js';
import { sumOf, type Tally } from '../splits/learn/tally.js';
import { type Draft, isLost } from '../splits/draft.js';
import { overlap, union, within } from '../splits/spans.js';
import type { Candidate } from './candidate.js';
import { isSamePage, withGuests } from './guests.js';
import { type Habits, habitsFrom } from './habits.js';
import type { Answer, Answers, Question } from './questions.js';

/** The habits of a run are learned from so many of its pages, evenly spread. */
const SAMPLE_SIZE = 16;
/** A page that finds no passage of its own looks at so many on either side. */
const REACH = 4;
/** Answers are kept for so many pages, and asked for again if need be. */
const REMEMBERED = 128;

/** Undefined for a page that cannot be read, or that is not to be split. A special question needs other code than reading a page does. */
export type Ask = (page: number, question: Question, isSpecial: boolean) => Promise<Answer | undefined>;

/** What a page's merge is told. Plain data. */
export interface Advice {
  habits: Packed<Habits>;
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
  private firstTally?: Promise<Tally>;
  private studied?: ReturnType<Guide['study']>;
  private habits?: Promise<Packed<Habits>>;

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
    this.habits ??= this.learn(studied);
    // Drafts need no habits, and keep the other threads busy meanwhile.
    const [habits] = await Promise.all([this.habits, this.isBook && this.draft(page)]);
    if (!this.isBook) {
      const draft = this.sample.includes(page) ? await this.draft(page) : undefined;
      return { habits, signature: draft?.signature, draft };
    }
    const [before, own, after] = await Promise.all([-1, 0, 1].map((step) => this.finished(page + step)));
    return {
      habits,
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
    const tally = tallyOf(drafts);
    const findings = await Promise.all(
      drafts.map((draft, k) => draft && this.ask(this.sample[k], { kind: 'study', draft, tally })),
    );
    return { drafts, findings: findings.filter((found) => found !== undefined) };
  }

  /** Any page can be asked for that. If none answers, it is done here. */
  private async learn({ drafts, findings }: Awaited<ReturnType<Guide['study']>>): Promise<Packed<Habits>> {
    const isFromAllPages = this.sample.length === this.pageCount;
    const k = drafts.findIndex(Boolean);
    const learned =
      drafts[k] &&
      (await this.ask(this.sample[k], { kind: 'learn', draft: drafts[k], findings, isFromAllPages }));
    return learned ?? pack(habitsFrom(findings, isFromAllPages));
  }

  private readonly firstDraft = remembered((page) => this.ask(page, { kind: 'draft' }));

  private readonly draft = remembered(async (page) => {
    const first = await this.firstDraft(page);
    if (!this.isBook || !first || !isLost(first)) return first;
    const [before, after] = await Promise.all([-1, 1].map((step) => this.upToFound(page, step)));
    const passages = passagesBetween(before, first, after);
    if (!passages) return first;
    const tally = await (this.firstTally ??= Promise.all(this.sample.map(this.firstDraft)).then(tallyOf));
    return this.ask(page, { kind: 'draft', passages, tally });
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
      this.ask(page, { kind: 'finish', draft: withGuests(draft, before, after), habits: await this.habits! })
    );
  });
}

const tallyOf = (drafts: (Draft | undefined)[]): Tally =>
  sumOf(drafts.flatMap((draft) => draft?.tally ?? []));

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
