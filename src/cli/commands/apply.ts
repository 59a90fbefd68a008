import { UsageError } from '../../base/errors.js';
import { interruptible } from '../../base/interruption.js';
import type { EditOptions } from '../../formats/types.js';
import { namesPdf } from '../../inputs/output-name.js';
import { planApply } from '../../review/apply/plan.js';
import { summarise } from '../../review/apply/summary.js';
import { applyToFiles } from '../../review/apply/to-files.js';
import { applyToGroup } from '../../review/apply/to-group.js';
import { commandLine, flag, textOption } from '../arguments.js';
import { IMAGES_FOR_PDF, PARAMETER_FLAGS } from '../merge-options.js';
import { METS_OPTIONS, sourcesOf, withRun } from '../merged-input.js';

const USAGE = `nmalign apply DECISIONS.json... FILE_FOLDER_OR_ZIP... -o OUT
nmalign apply DECISIONS.json... [-m mets.xml] -I GROUP -O NEW_GROUP

Puts the decisions that a review page has saved into merged PAGE, ALTO or hOCR files, or makes a searchable PDF of them.`;

export async function run(args: string[]): Promise<void> {
  const { decisionFiles, input, output, outputGroup, overwrite, options } = parseArguments(args);
  const merged = sourcesOf(input);
  const { sources, otherFiles } = merged;
  const { _: paths, mets = 'mets.xml', inputFileGrp: group = '', pageId } = input;
  const summary = await interruptible((signal) =>
    withRun(signal, async (run) => {
      const plan = await planApply(decisionFiles, sources, run);
      const files = sources.map(({ file }) => file);
      const inputs = paths.length > 0 ? paths : files;
      const otherInputs = [...decisionFiles, ...otherFiles, ...files];
      async function write() {
        if (outputGroup !== undefined)
          return applyToGroup(plan, { mets, group, pageId, outputGroup, overwrite }, options, run);
        if (!namesPdf(output))
          return applyToFiles(plan, { inputs, otherInputs, output, overwrite }, options, run);
        const { applyToPdf } = await import('../../review/apply/to-pdf.js');
        return applyToPdf(
          plan,
          { input: merged, images: input.images, otherInputs, output, overwrite },
          options,
          run,
        );
      }
      return summarise(plan, await write(), run);
    }),
  );
  process.stdout.write(summary);
}

function parseArguments(args: string[]) {
  const { replace, unmatched, 'keep-words': keepWords } = PARAMETER_FLAGS;
  const given = commandLine(args, USAGE)
    .options({
      output: { alias: 'o', ...textOption('the file, folder, ZIP or PDF to write') },
      ...METS_OPTIONS,
      'output-file-grp': { alias: 'O', ...textOption('instead of --output, the file group to write') },
      images: IMAGES_FOR_PDF,
      overwrite: flag('replace output that exists'),
      replace,
      unmatched,
      'keep-words': keepWords,
    })
    .parseSync();
  const { output = '', outputFileGrp: outputGroup, overwrite = false } = given;
  const [first, ...others] = given._.map(String);
  if (first === undefined)
    throw new UsageError('takes a file of decisions, and then the merged files (see --help)');
  if ((output === '') === (outputGroup === undefined))
    throw new UsageError('takes either -o OUT or -O NEW_GROUP');
  if (outputGroup !== undefined && given.inputFileGrp === undefined)
    throw new UsageError('-O writes a group of a METS, and needs -I');
  if (given.images !== undefined && !namesPdf(output))
    throw new UsageError('--images is only for a PDF as --output');
  const isJson = (file: string) => /\.json$/i.test(file);
  if (!isJson(first) && others.some(isJson)) throw new UsageError('takes the files of decisions first');
  const options = {
    replace: given.replace,
    unmatched: given.unmatched,
    keepWords: given.keepWords ?? 'existing',
  } as EditOptions;
  const input = { ...given, _: others.filter((file) => !isJson(file)) };
  return { decisionFiles: [first, ...others.filter(isJson)], input, output, outputGroup, overwrite, options };
}
