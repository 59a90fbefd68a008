import { InputError } from '../../base/errors.js';
import { usingFile } from '../../base/read-file.js';
import type { EditOptions } from '../../formats/types.js';
import { realPath } from '../../ocrd/paths.js';
import type { Processor } from '../../ocrd/processor.js';
import { runJob } from '../../ocrd/run.js';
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
    // The decisions are on this thread.
    OCRD_MAX_PARALLEL_PAGES: '1',
  });
  const { parameters } = stepOf(options);
  await runJob(
    processorFor(plan, options, (file) => written.push(file)),
    { inputGroups: [group], outputGroups: [outputGroup], pageId, parameters },
    await openWorkspace({ mets }, settings.download, warn),
    { settings, signal, onProgress: progress, log: { error: fail, warn, info() {}, debug() {} } },
  );
  return written;
}

/** Its report on a page is the file that it read. */
function processorFor(
  { files }: ApplyPlan,
  options: EditOptions,
  onWritten: (file: string) => void,
): Processor<string> {
  const { executable, step, version } = stepOf(options);
  const planned = new Map([...files.keys()].map((file) => [realPath(file), file]));
  return {
    tool: { executable, steps: [step], input_file_grp_cardinality: 1, description: '', parameters: {} },
    version,
    preparePages: () => ({
      process([[input]], warn) {
        const file = planned.get(realPath(input));
        // The plan has told why.
        if (!file) return { report: '' };
        const output = usingFile(file, warn, (bytes, warn) => {
          const { document, format } = editFile(bytes, files.get(file)!, options, warn);
          if (format === 'hOCR')
            throw new InputError('is hOCR, which a group cannot take; write it with --output');
          return { document, format };
        });
        return { output, report: file };
      },
      answer() {},
    }),
    createReporter: () => ({ page: (_, file) => file && onWritten(file), end() {} }),
    // It has no parameters to check, no second group, no advice and no threads.
    validateParameters: () => true,
    checkParameters() {},
    choosePageFiles: () => [],
    chooseDocumentFiles: () => [],
    createGuide: () => ({ adviceFor: async () => undefined }),
    threadFile: new URL('about:blank'),
  };
}
