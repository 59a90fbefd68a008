import { pack, type Packed, unpack } from '../../base/packed.js';
import type { Tally } from '../splits/learn/tally.js';
import type { Draft } from '../splits/draft.js';
import { arrangePage, draftPage, type Known } from '../splits/passes.js';
import type { Source } from '../splits/source.js';
import type { ReadLine } from '../splits/types.js';
import type { Candidate } from './candidate.js';
import { finishPage } from './finish.js';
import { type Findings, findingsOf, type Habits, habitsFrom } from './habits.js';

/** The work that a `Guide` wants done on one page. Questions and answers are plain data, so any thread can do it. */
export type Question =
  | ({ kind: 'draft' } & Known)
  | { kind: 'study'; draft: Draft; tally: Tally }
  | { kind: 'learn'; draft: Draft; findings: Findings[]; isFromAllPages: boolean }
  | { kind: 'finish'; draft: Draft; habits: Packed<Habits> };

export interface Answers {
  draft: Draft;
  study: Findings;
  learn: Packed<Habits>;
  finish: (Candidate | undefined)[];
}

export type Answer = Answers[keyof Answers];

export function answer(question: Question, source: Source, lines: readonly ReadLine[]): Answer {
  if (question.kind === 'draft') return draftPage(lines, source, question);
  if (question.kind === 'finish') return finishPage(question.draft, source, unpack(question.habits));
  if (question.kind === 'learn') return pack(habitsFrom(question.findings, question.isFromAllPages));
  return findingsOf(arrangePage(question.draft, source, question.tally), source.transcript);
}
