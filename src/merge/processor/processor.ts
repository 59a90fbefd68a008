import { InputError } from '../../base/errors.js';
import { VERSION } from '../../generated/version.js';
import type { Processor, WorkspacePage, WorkspaceRun } from '../../ocrd/processor.js';
import { indexed } from '../match-page.js';
import { PARAMETER_RULES, settingsFrom } from '../options.js';
import { readTranscription } from '../read-transcription.js';
import { type RunPage, runPages } from '../run/run-pages.js';
import type { PageOutcome } from '../run/tasks.js';
import { searchTexts } from '../search-texts.js';
import type { Transcription } from '../transcription.js';
import { choosePageTranscription, transcriptionFiles } from './choose-files.js';
import { createReporter } from './log.js';

export const mergeProcessor: Processor = {
  ...PARAMETER_RULES,
  version: VERSION,
  furtherInputs: {
    choosePageFiles: choosePageTranscription,
    chooseDocumentFiles: transcriptionFiles,
    toleratesMissingDocumentFiles: (parameters) => Boolean(parameters.get('search')),
  },
  process: mergeWorkspace,
};

async function mergeWorkspace(run: WorkspaceRun): Promise<void> {
  const { parameters, inputGroups, pages, context } = run;
  const { settings, log, signal, onProgress } = context;
  const book = pages.some(({ isSelected }) => isSelected) ? await readBook(run) : undefined;
  const reporter = createReporter(run, log);
  const seenWarnings = new Set<string>();

  async function take(page: WorkspacePage, outcome: PageOutcome): Promise<void> {
    // A transcription file that serves several pages would give its warnings for each.
    for (const warning of outcome.warnings) if (!seenWarnings.has(warning)) log.warn(warning);
    for (const warning of outcome.warnings) seenWarnings.add(warning);
    if ('failure' in outcome) return page.fail(outcome.failure);
    if (!outcome.output) page.skip();
    else if (!(await page.write(outcome.output))) return;
    reporter.page(page.id, outcome.report);
  }

  const document = pages.map((page): RunPage => ({
    files: () => page.fetch().then(([[ocr], gt]) => ({ ocr, gt, outputId: page.outputId })),
    take: page.isSelected ? (outcome) => take(page, outcome) : undefined,
  }));
  await runPages(
    [document],
    { parameters, book, oneOfMany: true, group: inputGroups[1] },
    { threads: settings.maxParallelPages, timeoutSeconds: settings.pageTimeoutSeconds, signal, onProgress },
  ).finally(reporter.end);
}

/** Reads the text for all pages, if the GT group has one. A search gives what the pages need of the group's files. */
async function readBook(run: WorkspaceRun): Promise<Transcription | undefined> {
  const { signal, onProgress, log } = run.context;
  const [source, files] = [run.inputGroups[1], run.documentFiles[1]];
  const settings = { ...settingsFrom(run.parameters), warn: log.warn };
  if (!settings.search)
    return files.length === 0
      ? undefined
      : indexed(readTranscription(files, { ...settings, source, wholeDocument: true }), settings);
  if (files.length === 0)
    throw new InputError(`search needs texts that belong to no page, and no others, in group "${source}"`);
  const search = { threads: run.context.settings.maxParallelPages, signal, onProgress, warn: log.warn };
  const library = { files, folder: run.directory };
  return indexed(await searchTexts(await run.firstInputs(), library, settings, search), settings);
}
