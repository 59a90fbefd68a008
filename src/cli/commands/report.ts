import { UsageError } from '../../base/errors.js';
import { printable } from '../../base/printable.js';
import { countLines } from '../../review/counts.js';
import { writeReport } from '../../review/write-report.js';
import { commandLine, textOption } from '../arguments.js';
import { cutoffOption, INPUT_OPTIONS, withMergedPages } from '../merged-input.js';

const USAGE = `nmalign report [-m mets.xml] -I GROUP -o report.html
nmalign report FILE_OR_FOLDER... -o report.html

Shows merged PAGE or ALTO files beside their scans, in a review page that opens offline.`;

export async function run(args: string[]): Promise<void> {
  const given = commandLine(args, USAGE)
    .options({
      ...INPUT_OPTIONS,
      output: {
        alias: 'o',
        ...textOption('a name that ends in .html, or for a long book a folder'),
        demandOption: true,
      },
      cutoff: cutoffOption('where the slider starts'),
      overwrite: { type: 'boolean', describe: 'also replace a file that is not a report' },
    })
    .parseSync();
  const { output, cutoff, overwrite = false } = given;
  if (Number(cutoff.toFixed(2)) !== cutoff) throw new UsageError('--cutoff takes two decimals at most here');

  const { index, book } = await withMergedPages(given, (survey, run) =>
    writeReport(survey, { output, cutoff, overwrite }, run),
  );
  const { all, unmatched, kept } = countLines(book.pages, book.cutoff);
  const counts = `${all - unmatched} of ${all} lines matched, ${kept} at or above ${cutoff}`;
  process.stdout.write(`${counts}; see ${printable(index)}\n`);
}
