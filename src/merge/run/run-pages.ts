// This is the page loop of the processor and of `nmalign merge`. align/run/scheduler.ts has the phases of aligning.
import pLimit from 'p-limit';
import type { RunModel } from '../../align/run/model.js';
import { type Prepared, Scheduler } from '../../align/run/scheduler.js';
import type { PageSteps } from '../../align/run/steps.js';
import { rethrowInternal } from '../../base/errors.js';
import { openPool, type Pool, threadsFor } from '../../base/thread-pool.js';
import { settingsFrom } from '../options.js';
import { alwaysSplits } from '../splitting.js';
import {
  type MergeResult,
  type PageFiles,
  type PageOutcome,
  pageTasks,
  type PlaceResult,
  type RunSetup,
} from './tasks.js';

/** The pages of a book wait for their neighbours, so more pages must be under way than tasks can run. */
const SPARE_PAGES = 20;

export interface RunPage<Result = MergeResult> {
  /** Gives the page's local files, which may take a download. */
  files(): Promise<PageFiles>;
  /** Writes the page, or tells why it has failed. A page without this function only lends context to the others. */
  take?(outcome: PageOutcome<Result>): Promise<void>;
}

export interface RunOptions {
  /** The run uses at most so many threads. */
  threads?: number;
  timeoutSeconds?: number;
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

type PagePool = Pool<ReturnType<typeof pageTasks>>;
/** This is the last phase of a page. `align` runs the phases before it. */
type LastPhase<Result> = (
  pool: PagePool,
  files: PageFiles,
  align: () => Promise<[RunModel, Prepared]>,
) => Promise<PageOutcome<Result>>;

/**
 * Merges the pages of some documents; only those of one document learn from each other. A bug, the signal, or an
 * exception from `take` stops the run: no further task begins, finished pages are still taken, and the cause is thrown.
 */
export function runPages(documents: RunPage[][], setup: RunSetup, options: RunOptions): Promise<void> {
  const triesWholeLines = !alwaysSplits(settingsFrom(setup.parameters), setup.book);
  return runPhases(documents, setup, options, async (pool, files, align) => {
    const outcome = triesWholeLines ? await pool.run('mergeWholeLines', files) : 'needs splits';
    if (outcome !== 'needs splits') return outcome;
    const [model, prepared] = await align();
    return pool.run('mergeWithSplits', { files, prepared }, model);
  });
}

/** Works like `runPages`, but only tells where each line stands in the text. */
export function placePages(
  documents: RunPage<PlaceResult>[][],
  setup: RunSetup,
  options: RunOptions,
): Promise<void> {
  return runPhases(documents, setup, options, async (pool, files, align) => {
    const [model, prepared] = await align();
    return pool.run('place', { files, prepared }, model);
  });
}

async function runPhases<Result>(
  documents: RunPage<Result>[][],
  setup: RunSetup,
  options: RunOptions,
  lastPhase: LastPhase<Result>,
): Promise<void> {
  const { timeoutSeconds, onProgress } = options;
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, options.signal ?? []].flat());
  const total = documents.flat().filter(({ take }) => take).length;
  const threads = Math.max(threadsFor(total, options.threads), timeoutSeconds ? 1 : 0);
  const file = new URL('./tasks.thread.js', import.meta.url);
  const pool = await openPool({ start: pageTasks, file, setup, threads, timeoutSeconds, signal });

  /** Bad input fails only its own page, so it is passed to `recover`. All else stops the run. */
  const onBadInput =
    <T>(recover: (error: Error) => T) =>
    (error: Error) => {
      rethrowInternal(error);
      signal.throwIfAborted();
      return recover(error);
    };

  async function outcomeOf(page: RunPage<Result>, number: number, scheduler: Scheduler) {
    const align = () => Promise.all([scheduler.model(), scheduler.prepare(number)]);
    return lastPhase(pool, await page.files(), align);
  }

  function* selectedPages() {
    for (const pages of documents) {
      // A page that cannot be read lends no context. It says why in its own turn.
      const steps = stepsOn(
        pool,
        pages,
        onBadInput(() => undefined),
      );
      const scheduler = new Scheduler(pages.length, Boolean(setup.book), steps);
      for (const [number, page] of pages.entries()) if (page.take) yield { page, number, scheduler };
    }
  }

  let done = 0;
  onProgress?.(done, total);
  const underWay = pool.capacity + (threads > 0 && !timeoutSeconds ? SPARE_PAGES : 0);
  await pLimit(underWay).map(selectedPages(), async ({ page, number, scheduler }) => {
    if (signal.aborted) return;
    try {
      const failed = onBadInput((failure) => ({ failure, warnings: [] }));
      await page.take!(await outcomeOf(page, number, scheduler).catch(failed));
      onProgress?.(++done, total);
    } catch (error) {
      if (error !== signal.reason) failure.abort(error);
    }
  });
  await pool.close();
  failure.signal.throwIfAborted();
  if (done < total) signal.throwIfAborted();
}

function stepsOn(
  pool: PagePool,
  pages: Pick<RunPage, 'files'>[],
  onError: (error: Error) => undefined,
): PageSteps {
  const on = <T>(page: number, task: (files: PageFiles) => Promise<T>) =>
    pages[page].files().then(task).catch(onError);
  return {
    draft: (page, known) => on(page, (files) => pool.run('draft', { files, known })),
    measure: (page, draft, counts) => on(page, (files) => pool.run('measure', { files, draft, counts })),
    finish: (page, draft, model) => on(page, (files) => pool.run('finish', { files, draft }, model)),
  };
}
