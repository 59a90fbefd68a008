import path from 'node:path';
import { rethrowInternal } from '../../base/errors.js';
import { groupBy } from '../../inputs/pair-files.js';
import { type RunOptions, type RunPage, runPages } from '../run/run-pages.js';
import type { PageOutcome, RunSetup } from '../run/tasks.js';
import { type MergeJob, type MergePlan, ocrFileOf } from './plan.js';

/** Merges pairs of files and writes the results. A page whose files are bad does not stop the others. */
export async function mergeFiles(
  { jobs, output }: MergePlan,
  setup: Pick<RunSetup, 'parameters' | 'book'>,
  run: RunOptions & { onOutcome(job: MergeJob, outcome: PageOutcome): void },
): Promise<void> {
  const pageOf = (job: MergeJob): RunPage => ({
    async files() {
      if (job.failure) throw job.failure;
      return { ocr: ocrFileOf(job), gt: [job.gt] };
    },
    async take(outcome) {
      try {
        if ('report' in outcome) output.note?.(job, outcome, setup.book);
        if ('output' in outcome && outcome.output) await output.write(job.ocr, outcome.output.content);
      } catch (error) {
        rethrowInternal(error);
        outcome = { failure: error as Error, warnings: outcome.warnings };
      }
      run.onOutcome(job, outcome);
    },
  });
  // Only the pages of one folder learn from each other: the ALTO of a page would confirm the errors of its PAGE.
  const folders = [...groupBy((job) => path.dirname(ocrFileOf(job)), jobs).values()];
  const documents = folders.map((pages) => pages.map(pageOf));
  await runPages(documents, { ...setup, oneOfMany: jobs.length > 1 }, run);
}
