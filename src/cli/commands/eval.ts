import fs from 'node:fs';
import { InputError, namingFile, UsageError } from '../../base/errors.js';
import { isFolder } from '../../base/folders.js';
import { score } from '../../metrics/text/evaluate.js';
import type { Sides } from '../../metrics/text/units.js';
import { measureFolders } from '../../metrics/text/folders.js';
import { parseRequest, type EvalRequest } from '../eval/options.js';
import { formatFolders, formatPair } from '../eval/output.js';
import { measureTexts, readTexts } from '../../metrics/text/files.js';

export async function run(args: string[]): Promise<void> {
  const request = parseRequest(args);
  const { strings, kraken, paths } = request;
  if (strings) return printPair(strings, '', request);
  if (kraken) {
    const { recognisePage } = await import('../../metrics/kraken/recognise.js');
    return printPair(await recognisePage(paths[0], kraken, request), paths[0], request);
  }
  const [reference, prediction] = paths;
  const folders = paths.filter(isFolder);
  if (folders.length === 2) return printFolders([reference, prediction], request);
  if (folders.length === 1) {
    const other = paths.find((path) => path !== folders[0])!;
    namingFile(other, () => fs.statSync(other));
    throw new UsageError(`${folders[0]} is a folder and ${other} is not: give two files or two folders`);
  }
  printPair(readTexts([reference, prediction], request), reference, request);
}

function printPair(texts: Sides, name: string, request: EvalRequest): void {
  const scores = score(measureTexts(texts, name, request), request.options);
  process.stdout.write(formatPair({ name, scores }, request));
}

function printFolders(folders: Sides, request: EvalRequest): void {
  const selectors = { ...request.selectors, oneOfMany: true };
  const result = measureFolders(folders, { ...request, selectors });
  process.stdout.write(formatFolders(result, request));
  const { length } = result.failed;
  const pages = length === 1 ? 'page' : 'pages';
  if (length > 0) throw new InputError(`the total lacks ${length} ${pages} that could not be read`);
}
