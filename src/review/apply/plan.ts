import { setImmediate } from 'node:timers/promises';
import { describeError, InputError, rethrowInternal } from '../../base/errors.js';
import { usingFile } from '../../base/read-file.js';
import type { Page } from '../../formats/types.js';
import { insertionOf } from '../../pages/cutoff.js';
import type { Run } from '../../pages/each-page.js';
import type { MergedFile } from '../../pages/sources.js';
import { pageName, readMergedFile } from '../../pages/survey.js';
import { nameOf, readDecisions } from '../decisions/format.js';
import { keysOf } from '../decisions/keys.js';
import type { FileChoices } from './edit-file.js';
import { type KnownPage, resolveDecisions } from './resolve-decisions.js';
import { choicesForTwin } from './twins.js';

export interface ApplyPlan {
  /** Every file that can be read is listed, with or without decisions. */
  files: Map<string, FileChoices>;
  /** These files hold the same pages in another format, and get the same decisions. */
  twins: Map<string, FileChoices>;
  /** This counts the decisions that an earlier run has applied already. */
  done: number;
}

/** Reads all input, so that nothing is written if a file of decisions is damaged or for other pages. */
export async function planApply(
  decisionFiles: string[],
  sources: MergedFile[],
  run: Run,
): Promise<ApplyPlan> {
  const given = decisionFiles.map((file) => ({ file, decisions: usingFile(file, run.warn, readDecisions) }));
  const read = new Map<string, KnownPage[]>();
  for (const { name, file, error } of sources) {
    await setImmediate();
    run.signal.throwIfAborted();
    try {
      if (error) throw new InputError(error);
      const pages = readMergedFile(file);
      const known = pages.map((page, at) => knownPage(page, pageName(name, at, pages.length)));
      read.set(file, known);
    } catch (error) {
      rethrowInternal(error);
      run.fail(describeError(error));
    }
  }
  if (read.size === 0) throw new InputError('no merged file can be read, so nothing was written');

  const { choices, done, refusals } = resolveDecisions(given, [...read.values()].flat());
  refusals.forEach(run.fail);
  if (refusals.length > 0 && choices.size === 0)
    throw new InputError('no decision can be applied, so nothing was written');
  const choicesOf = (pages: KnownPage[]): FileChoices => {
    const lines = pages.flatMap((page) => page.lines);
    return new Map(lines.flatMap((line, at) => (choices.has(line) ? [[at, choices.get(line)!]] : [])));
  };
  const files = new Map([...read].map(([file, pages]) => [file, choicesOf(pages)]));
  return { files, twins: planTwins(sources, files, run), done };
}

function planTwins(sources: MergedFile[], files: ApplyPlan['files'], { fail }: Run): ApplyPlan['twins'] {
  const planned: ApplyPlan['twins'] = new Map();
  for (const { file, twins = [] } of sources) {
    const choices = files.get(file);
    if (!choices) continue;
    // A twin that was named too has been reviewed on its own.
    for (const twin of twins.filter((one) => !files.has(one))) {
      try {
        const [reviewed, pages] = [file, twin].map((one) => (choices.size > 0 ? readMergedFile(one) : []));
        const { carried, homeless } = choicesForTwin(choices, reviewed, pages);
        for (const decision of homeless)
          fail(`${twin}: has no line like ${nameOf(decision)}; not applied there`);
        planned.set(twin, carried);
      } catch (error) {
        rethrowInternal(error);
        fail(describeError(error));
      }
    }
  }
  return planned;
}

function knownPage(page: Page, name: string): KnownPage {
  const { key, lines: keys } = keysOf(page);
  const lines = page.lines.map((line, at) => {
    const insertion = insertionOf(line);
    return { ...keys[at], reviewedText: insertion && Boolean(insertion.reviewed) && insertion.text };
  });
  // The strings are copied, since in V8 a substring keeps the whole file's text in memory.
  return structuredClone({ name, key, lines });
}
