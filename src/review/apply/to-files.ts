import { describeError, rethrowInternal } from '../../base/errors.js';
import { type OutputRequest, planOutput } from '../../base/output/output.js';
import { usingFile } from '../../base/read-file.js';
import { withStep } from '../../formats/provenance.js';
import type { EditOptions } from '../../formats/types.js';
import { checkOutputName } from '../../inputs/output-name.js';
import type { Run } from '../../pages/each-page.js';
import { editFile } from './edit-file.js';
import type { ApplyPlan } from './plan.js';
import { stepOf } from './step.js';

/** Writes a file, a folder or an archive. Gives the input files whose pages were written. */
export async function applyToFiles(
  plan: ApplyPlan,
  request: Omit<OutputRequest, 'pages'>,
  options: EditOptions,
  run: Run,
): Promise<string[]> {
  const files = new Map([...plan.files, ...plan.twins]);
  const output = planOutput({ ...request, pages: [...files.keys()] });
  checkOutputName(request.output, { files: request.inputs });
  const written: string[] = [];
  await output.exclusively(async () => {
    for (const [file, choices] of files) {
      run.signal.throwIfAborted();
      try {
        const { document, format } = usingFile(file, run.warn, (bytes, warn) =>
          editFile(bytes, choices, options, warn),
        );
        await output.write(file, withStep(document, format, stepOf(options)));
        run.progress(written.push(file), files.size);
      } catch (error) {
        rethrowInternal(error);
        run.fail(describeError(error));
      }
    }
    (await output.finish(run.signal)).forEach(run.fail);
  });
  return written.filter((file) => plan.files.has(file));
}
