import { describeError } from '../base/errors.js';
import { openPool, threadsFor } from '../base/thread-pool.js';
import { startMerging, type MergeOutcome, type MergeSetup } from './merge-file.js';
import type { MergeJob } from './plan.js';

export interface MergeRun {
  /** The most threads to use. */
  threads?: number;
  /** Once it is aborted, no further job starts. */
  signal: AbortSignal;
  onOutcome(job: MergeJob, outcome: MergeOutcome): void;
}

/** Merges pairs of files, on threads if there are many. A job that fails does not stop the others. */
export async function mergeFiles(jobs: MergeJob[], setup: MergeSetup, run: MergeRun): Promise<void> {
  const threads = threadsFor(jobs.length, run.threads);
  const file = new URL('./merge-file.thread.js', import.meta.url);
  const pool = await openPool({ start: startMerging, file, setup, threads });
  const queue = jobs.values();
  async function work(): Promise<void> {
    for (const job of queue) {
      if (run.signal.aborted) return;
      const lostThread = (error: unknown) => ({ error: `${job.ocr}: ${describeError(error)}`, warnings: [] });
      run.onOutcome(job, await pool.run(job).catch(lostThread));
    }
  }
  try {
    await Promise.all(Array.from({ length: pool.capacity }, work));
  } finally {
    await pool.close();
  }
}
