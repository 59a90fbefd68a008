import path from 'node:path';
import { Guide } from '../../align/run/guide.js';
import { describeError } from '../../base/errors.js';
import type { Output } from '../../base/output/output.js';
import { openPool, threadsFor } from '../../base/thread-pool.js';
import { groupBy } from '../../inputs/pair-files.js';
import { startMerging, type MergeOutcome, type MergeSetup, type MergeTask } from './merge-file.js';
import type { MergeJob, MergePlan } from './plan.js';

export interface MergeRun {
  /** The most threads to use. */
  threads?: number;
  /** Once it is aborted, no further job starts. */
  signal: AbortSignal;
  onOutcome(job: MergeJob, outcome: MergeOutcome): void;
}

/** Merges pairs of files and writes the results, on threads if there are many. A job that fails does not stop the others. */
export async function mergeFiles(
  { jobs, output }: MergePlan,
  setup: MergeSetup,
  run: MergeRun,
): Promise<void> {
  const threads = threadsFor(jobs.length, run.threads);
  const file = new URL('./merge-file.thread.js', import.meta.url);
  const pool = await openPool({
    start: startMerging,
    file,
    setup,
    threads,
    stopReason: () => run.signal.reason,
  });
  /** Undefined if the run was stopped before the task began. */
  const send = (job: MergeJob, more: Pick<MergeTask, 'advice' | 'question'>, isSpecial?: boolean) =>
    pool
      .run({ ...job, oneOfMany: jobs.length > 1, ...more }, isSpecial)
      .catch((error): MergeOutcome | undefined =>
        error === run.signal.reason
          ? undefined
          : { error: `${job.ocr}: ${describeError(error)}`, warnings: [] },
      );
  // Only the pages of one folder learn from each other: the ALTO of a page would confirm the errors of its PAGE.
  function* guidedJobs() {
    for (const pages of groupBy(({ ocr }) => path.dirname(ocr), jobs).values()) {
      const guide = new Guide(pages.length, Boolean(setup.wholeText), async (at, question, isSpecial) =>
        run.signal.aborted ? undefined : (await send(pages[at], { question }, isSpecial))?.answer,
      );
      yield* pages.map((job, at) => ({ job, guide, at }));
    }
  }
  const queue = guidedJobs();
  async function work(): Promise<void> {
    for (const { job, guide, at } of queue) {
      const advice = setup.parameters.get('allow_splits') ? await guide.adviceFor(at) : undefined;
      if (run.signal.aborted) return;
      const outcome = await send(job, { advice });
      if (outcome) run.onOutcome(job, await save(job, outcome, output));
    }
  }
  try {
    await Promise.all(Array.from({ length: pool.capacity }, work));
  } finally {
    await pool.close();
  }
}

async function save(
  { ocr }: MergeJob,
  { content, ...outcome }: MergeOutcome,
  output: Output,
): Promise<MergeOutcome> {
  try {
    if (content !== undefined) await output.write(ocr, content);
    return outcome;
  } catch (error) {
    return { error: describeError(error), warnings: outcome.warnings };
  }
}
