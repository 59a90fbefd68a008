import { FileError, UsageError } from '../base/errors.js';
import { interruptible } from '../base/interruption.js';
import { withOutputLock } from '../base/output/lock.js';
import { holdsFiles, remarksOnArchives } from '../base/tree.js';
import { DEFAULT_CUTOFF } from '../pages/cutoff.js';
import type { Run } from '../pages/each-page.js';
import { disableImageCache } from '../pages/scan.js';
import { sourcesAtPaths, sourcesInMets } from '../pages/sources.js';
import { survey, type Survey } from '../pages/survey.js';
import { numberOption, textOption } from './arguments.js';
import { printWarning, remark } from './program.js';
import { progressBar } from './progress.js';

export const METS_OPTIONS = {
  mets: { alias: 'm', ...textOption('the METS file'), defaultDescription: 'mets.xml' },
  'input-file-grp': { alias: 'I', ...textOption('the file group that a merge wrote') },
  'page-id': { alias: 'g', ...textOption('only these pages of the METS, as for ocrd-nmalign-merge') },
};

/** `report` and `export` share these options, which say what to read. */
export const INPUT_OPTIONS = {
  ...METS_OPTIONS,
  images: textOption('a folder or ZIP to look for the scans in first'),
};

export function cutoffOption(describe: string) {
  return { alias: 'c', ...numberOption('cutoff', describe, { max: 1 }), default: DEFAULT_CUTOFF };
}

interface SourceArguments {
  _: (string | number)[];
  mets?: string;
  inputFileGrp?: string;
  pageId?: string;
}

interface InputArguments extends SourceArguments {
  images?: string;
  output: string;
}

/** Runs a job on the pages that the arguments name. */
export function withMergedPages<T>(given: InputArguments, job: (survey: Survey, run: Run) => Promise<T>) {
  const { images, output } = given;
  if (output === '') throw new UsageError('--output takes a path, not an empty string');
  const sources = sourcesOf(given);
  if (images !== undefined && !holdsFiles(images)) throw new FileError(images, 'is not a folder');
  disableImageCache();
  return interruptible(async (signal) => {
    const pages = await survey(sources, { images, warn: printWarning, signal });
    const isFolder = !/\.html?$/i.test(output);
    const result = await withOutputLock({ output, isFolder }, () =>
      withRun(signal, (run) => job(pages, run)),
    );
    // This warning comes last, so that it is not lost among the warnings of single pages.
    if (pages.spellingWarning) printWarning(pages.spellingWarning);
    return result;
  });
}

/** Shows a job's progress and remarks. A page that fails makes the exit code 1. */
export async function withRun<T>(signal: AbortSignal, job: (run: Run) => Promise<T>): Promise<T> {
  const bar = await progressBar();
  return job({
    signal,
    progress: bar.update,
    warn: (message) => bar.print(remark('warning', message)),
    fail(message) {
      bar.print(remark('error', message));
      process.exitCode = 1;
    },
  }).finally(bar.stop);
}

export function sourcesOf({ _: paths, mets, inputFileGrp: group, pageId }: SourceArguments) {
  if (paths.length === 0 && group !== undefined) {
    return sourcesInMets({ mets: mets ?? 'mets.xml', group, pageId }, printWarning);
  }
  if (paths.length > 0 && (mets ?? group ?? pageId) === undefined) {
    remarksOnArchives(paths.map(String)).forEach(printWarning);
    return sourcesAtPaths(paths.map(String));
  }
  throw new UsageError('give either merged files, folders or a ZIP, or a file group with -I (see --help)');
}
