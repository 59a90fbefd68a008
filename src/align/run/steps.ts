import type { Draft } from '../splits/draft.js';
import type { Counts } from '../splits/learn/counts.js';
import { arrangePage, draftPage, type Known } from '../splits/passes.js';
import type { Source } from '../splits/source.js';
import type { ReadLine } from '../splits/types.js';
import type { Candidates } from './candidate.js';
import { finishPage } from './finish.js';
import { type PageStatistics, type RunModel, statisticsOf } from './model.js';

/**
 * The scheduler has these steps done on a page, which it names by its number. They take and give plain data, so any
 * thread can do them. A step gives undefined for a page that cannot be read, or that is not split.
 */
export interface PageSteps {
  draft(page: number, known: Known): Promise<Draft | undefined>;
  measure(page: number, draft: Draft, counts: Counts): Promise<PageStatistics | undefined>;
  finish(page: number, draft: Draft, model: RunModel): Promise<Candidates | undefined>;
}

/** Aligns a drafted page by the counts of the whole sample, and gathers what the model is learned from. */
export function measurePage(draft: Draft, source: Source, counts: Counts): PageStatistics {
  return statisticsOf(draft, arrangePage(draft, source, counts), source.transcript);
}

/** Does the steps on the calling thread, for pages that are in memory. */
export function stepsInMemory(pages: { lines: readonly ReadLine[]; source: Source }[]): PageSteps {
  return {
    draft: async (page, known) => draftPage(pages[page].lines, pages[page].source, known),
    measure: async (page, draft, counts) => measurePage(draft, pages[page].source, counts),
    finish: async (page, draft, model) => finishPage(draft, pages[page].source, model),
  };
}
