import { pack, type Packed, unpack } from '../../base/packed.js';
import type { Counts } from '../splits/learn/counts.js';
import type { Draft } from '../splits/draft.js';
import { arrangePage, draftPage, type Known } from '../splits/passes.js';
import type { Source } from '../splits/source.js';
import type { ReadLine } from '../splits/types.js';
import type { Candidate } from './candidate.js';
import { finishPage } from './finish.js';
import { type PageStatistics, statisticsOf, type RunModel, learnModel } from './model.js';

/** The work that a `Guide` wants done on one page. Questions and answers are plain data, so any thread can do it. */
export type Question =
  | ({ kind: 'draft' } & Known)
  | { kind: 'study'; draft: Draft; counts: Counts }
  | { kind: 'learn'; draft: Draft; statistics: PageStatistics[]; isFromAllPages: boolean }
  | { kind: 'finish'; draft: Draft; model: Packed<RunModel> };

export interface Answers {
  draft: Draft;
  study: PageStatistics;
  learn: Packed<RunModel>;
  finish: (Candidate | undefined)[];
}

export type Answer = Answers[keyof Answers];

export function answer(question: Question, source: Source, lines: readonly ReadLine[]): Answer {
  if (question.kind === 'draft') return draftPage(lines, source, question);
  if (question.kind === 'finish') return finishPage(question.draft, source, unpack(question.model));
  if (question.kind === 'learn') return pack(learnModel(question.statistics, question.isFromAllPages));
  return statisticsOf(arrangePage(question.draft, source, question.counts), source.transcript);
}
