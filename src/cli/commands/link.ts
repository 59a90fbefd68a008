import { describeFailure, UsageError, type Warn } from '../../base/errors.js';
import { interruptible } from '../../base/interruption.js';
import { printableJson } from '../../base/printable.js';
import { checkPattern } from '../../link/image-url.js';
import { linkFiles } from '../../link/link-files.js';
import { LinkSummary } from '../../link/summary.js';
import { parametersFrom } from '../../merge/options.js';
import { commandLine, textOption } from '../arguments.js';
import { PARAMETER_FLAGS, RUN_FLAGS } from '../merge-options.js';
import { remark } from '../program.js';
import { progressBar } from '../progress.js';

const USAGE = `nmalign link OCR EDITION -o OUT [options]

Links a TEI edition to its scans, line by line. OUT is a copy of the edition with a facsimile, a pb for each page and an lb for each line. All else stays byte for byte.

OCR is a PAGE, ALTO or hOCR file, a folder of them, or a ZIP from eScriptorium or Transkribus. It may also be a PDF, an image or a folder of images, which the installed Tesseract reads.`;

export async function run(args: string[]): Promise<void> {
  const { json, threads, ...request } = parseArguments(args);
  const summary = new LinkSummary();
  const bar = await progressBar();
  const warn: Warn = (message) => {
    summary.warnings.push(message);
    bar.print(remark('warning', message));
  };
  try {
    await interruptible((signal) =>
      linkFiles(request, summary, { threads, signal, warn, onProgress: bar.update }),
    );
  } catch (error) {
    summary.errors.push(describeFailure(error));
    throw error;
  } finally {
    bar.stop();
    for (const { warnings, errors } of summary.pages) {
      for (const text of warnings) bar.print(remark('warning', text));
      for (const text of errors) bar.print(remark('error', text));
    }
    if (json) process.stdout.write(`${printableJson(summary, 2)}\n`);
  }
  if (!json) process.stdout.write(String(summary));
  if (!summary.isSuccess) process.exitCode = 1;
}

function parseArguments(args: string[]) {
  const { cutoff, select, skip, normalization, encoding } = PARAMETER_FLAGS;
  const given = commandLine(args, USAGE)
    .options({
      output: { alias: 'o', ...textOption('the TEI file to write'), demandOption: true },
      'image-url': textOption(
        "the images' address, with {file}, {name} (without ending) or {number}, as in https://example.org/iiif/{name}/full/max/0/default.jpg",
      ),
      ed: { ...textOption('the name that the new breaks get as @ed'), defaultDescription: 'scan' },
      cutoff: { ...cutoff, describe: 'give no lb to a line of lower confidence (0 to 1)' },
      select,
      skip,
      normalization,
      encoding,
      ...RUN_FLAGS,
    })
    .parseSync();
  if (given._.length !== 2) throw new UsageError('takes two paths, OCR and EDITION (see --help)');
  const { output, overwrite = false, imageUrl, ed, lang, json, processes: threads } = given;
  if (output === '') throw new UsageError('--output takes a path, not an empty string');
  if (ed !== undefined && !/^[^\p{C}\p{Z}]+$/u.test(ed))
    throw new UsageError(`--ed takes one word, not "${ed}"`);
  if (imageUrl !== undefined) checkPattern(imageUrl);
  const [ocr, edition] = given._.map(String);
  const parameters = parametersFrom({ ...given, spelling: 'edition' });
  return { ocr, edition, output, overwrite, parameters, imageUrl, ed, lang, json, threads };
}
