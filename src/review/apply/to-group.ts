import { InputError, rethrowInternal } from '../../base/errors.js';
import { usingFile } from '../../base/read-file.js';
import { withStep } from '../../formats/provenance.js';
import type { EditOptions } from '../../formats/types.js';
import { realPath } from '../../ocrd/paths.js';
import type { WorkspacePage, WorkspaceRun } from '../../ocrd/processor.js';
import { runJobAlone } from '../../ocrd/run.js';
import { readSettings } from '../../ocrd/settings.js';
import { openWorkspace } from '../../ocrd/workspace.js';
import type { Run } from '../../pages/each-page.js';
import type { MetsSelection } from '../../pages/sources.js';
import { editFile } from './edit-file.js';
import type { ApplyPlan } from './plan.js';
import { stepOf } from './step.js';

export interface GroupRequest extends MetsSelection {
  outputGroup: string;
  overwrite: boolean;
}

/** Writes a new group of the METS, as a processor does. Gives the input files that are in it. */
export async function applyToGroup(
  plan: ApplyPlan,
  { mets, group, pageId, outputGroup, overwrite }: GroupRequest,
  options: EditOptions,
  { warn, fail, signal, progress }: Run,
): Promise<string[]> {
  const written: string[] = [];
  const settings = readSettings({
    OCRD_EXISTING_OUTPUT: overwrite ? 'OVERWRITE' : 'ABORT',
    OCRD_MAX_MISSING_OUTPUTS: '-1',
  });
  const step = stepOf(options);
  const planned = new Map([...plan.files.keys()].map((file) => [realPath(file), file]));

  async function applyTo(page: WorkspacePage): Promise<void> {
    const [[input]] = await page.fetch();
    const file = planned.get(realPath(input));
    // The plan has told why it lacks this file.
    if (!file) return page.skip();
    const output = usingFile(file, warn, (bytes, warn) => {
      const { document, format } = editFile(
        bytes,
        plan.files.get(file)!,
        { ...options, upgrade: true },
        warn,
      );
      if (format === 'hOCR')
        throw new InputError('is hOCR, which a group cannot take; write it with --output');
      return { content: withStep(document, format, { ...step, pcGtsId: page.outputId }), format };
    });
    if (await page.write(output)) written.push(file);
  }

  async function process(run: WorkspaceRun): Promise<void> {
    const pages = run.pages.filter(({ isSelected }) => isSelected);
    for (const [done, page] of pages.entries()) {
      signal.throwIfAborted();
      await applyTo(page).catch((error) => {
        rethrowInternal(error);
        return page.fail(error);
      });
      progress(done + 1, pages.length);
    }
  }

  const { executable, version, parameters } = step;
  await runJobAlone(
    { tool: { executable, steps: [step.step], input_file_grp_cardinality: 1 }, version, process },
    { inputGroups: [group], outputGroups: [outputGroup], pageId, parameters },
    await openWorkspace({ mets }, settings.download, warn),
    { settings, signal, log: { error: fail, warn, info() {}, debug() {} } },
  );
  return written;
}
