import { UsageError } from '../../base/errors.js';
import { exportLines } from '../../export/export-lines.js';
import { summaryOf } from '../../export/summary.js';
import { commandLine, numberOption, textOption } from '../arguments.js';
import { cutoffOption, INPUT_OPTIONS, withMergedPages } from '../merged-input.js';

const USAGE = `nmalign export [-m mets.xml] -I GROUP -o FOLDER
nmalign export FILE_OR_FOLDER... -o FOLDER

Writes an image and a .gt.txt for each merged line at or above the cutoff, \
as tesstrain, kraken and Calamari take them.`;

export async function run(args: string[]): Promise<void> {
  const given = commandLine(args, USAGE)
    .options({
      ...INPUT_OPTIONS,
      output: { alias: 'o', ...textOption('the folder for the lines'), demandOption: true },
      cutoff: cutoffOption('the least confidence of a line'),
      reviewed: { type: 'boolean', describe: 'only the lines that a person has passed (see nmalign apply)' },
      validation: numberOption(
        'validation',
        'hold out this share of the pages, and write train.txt and validation.txt',
        { max: 1 },
      ),
      overwrite: { type: 'boolean', describe: 'remove the lines of an earlier export to that folder' },
    })
    .parseSync();
  const { output, cutoff, validation, reviewed = false, overwrite = false } = given;
  if (validation === 0 || validation === 1)
    throw new UsageError(`--validation takes a share between 0 and 1, such as 0.1, not ${validation}`);

  const options = { output, cutoff, validation, reviewed, overwrite };
  const counts = await withMergedPages(given, (survey, run) => exportLines(survey, options, run));
  process.stdout.write(summaryOf(counts, options));
}
