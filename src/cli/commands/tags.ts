import path from 'node:path';
import { describeError, FileError, InputError } from '../../base/errors.js';
import { printable, printableJson } from '../../base/printable.js';
import { writeFileAtomically } from '../../base/write-file.js';
import { checkTags } from '../../tags/check.js';
import { commandLine, textOption } from '../arguments.js';
import { printWarning } from '../program.js';
import { encodingOption } from '../text-options.js';
import { destinations } from '../../tags/destinations.js';
import { readTaggedFile } from '../../tags/read-tagged-file.js';
import { renderTags } from '../tags/render.js';

const USAGE = `nmalign tags [options] FILE...

Checks the <b> and <i> tags of each line, and repairs damaged ones.
Codes: 0 no tags, 1 correct, 2 wrong order, 3 missing tags, 4 still malformed.`;

export function run(args: string[]): void {
  const { files, output, format, encoding } = parse(args);
  const destinationOf = output === undefined ? undefined : destinations(output, files);

  function checkFile(file: string): string {
    const source = readTaggedFile(file, { encoding, warn: printWarning });
    const report = checkTags(source.lines, { warn: (message) => printWarning(`${file}: ${message}`) });
    if (destinationOf) writeFileAtomically(destinationOf(file, source.format), source.repaired(report.lines));
    if (format === 'text') return renderTags(path.basename(file), source.lines, report);
    return `${printableJson(files.length > 1 ? { file, ...report } : report)}\n`;
  }

  let failures = 0;
  for (const file of files) {
    try {
      process.stdout.write(checkFile(file));
    } catch (error) {
      if (files.length === 1 || !(error instanceof FileError)) throw error;
      process.stderr.write(`nmalign tags: ${printable(describeError(error))}\n`);
      failures++;
    }
  }
  if (failures > 0) throw new InputError(`${failures} of ${files.length} files failed`);
}

function parse(args: string[]) {
  const { _, output, format, encoding } = commandLine(args, USAGE)
    .options({
      output: { ...textOption('write the repaired file here; a folder for several files'), alias: 'o' },
      format: { ...textOption('what to print'), choices: ['text', 'json'], default: 'text' },
      encoding: encodingOption('of text that is not UTF-8 or UTF-16'),
    })
    .demandCommand(1, 'give at least one file')
    .parseSync();
  return { files: _.map(String), output, format, encoding };
}
