import path from 'node:path';
import { UsageError } from '../base/errors.js';
import { identityOf, isFolder } from '../base/folders.js';
import type { Format } from '../formats/types.js';

/** Maps each input to the path of its repaired file, and refuses to overwrite an input or to use a path twice. */
export function destinations(output: string, inputs: string[]): (input: string, format: Format) => string {
  if (output === '') throw new UsageError('--output is empty');
  const intoFolder = inputs.length > 1 || /[\\/]$/.test(output) || isFolder(output);
  const protectedFiles = new Set(inputs.map(identity));
  const writtenFrom = new Map<string, string>();
  return (input, format) => {
    const file = intoFolder ? path.join(output, nameFor(input, format)) : output;
    if (protectedFiles.has(identity(file)))
      throw new UsageError(`${file} is an input; choose another --output`);
    if (writtenFrom.has(file)) {
      throw new UsageError(`${writtenFrom.get(file)} and ${input} would both be written to ${file}`);
    }
    writtenFrom.set(file, input);
    return file;
  };
}

/** Formats other than plain text and ALTO are written as plain text. */
function nameFor(input: string, format: Format): string {
  return format === 'text' || format === 'ALTO' ? path.basename(input) : `${path.parse(input).name}.txt`;
}

function identity(file: string): string {
  return identityOf(file) ?? identityOf(path.resolve(file)) ?? path.resolve(file);
}
