import fs from 'node:fs';
import path from 'node:path';
import { placeInArchive, ZIP_ENDING } from '../archive.js';
import { FileError, UsageError } from '../errors.js';
import { identityOf, isFolder } from '../folders.js';
import { holdsFiles, onDisk } from '../tree.js';
import { FileOutput, filesToUnpack } from './file-output.js';
import { type LockedOutput, withOutputLock } from './lock.js';
import type { Output } from './types.js';
import { ZipOutput } from './zip-output.js';

export type { Output };

export interface OutputRequest {
  /** `inputs` are the paths that the user named, and `pages` are the files in them that may be rewritten. */
  inputs: string[];
  pages: string[];
  /** These files are read too, so they must not be overwritten. */
  otherInputs?: string[];
  output: string;
  overwrite: boolean;
}

/**
 * Chooses the output for the changed pages and for the other files of an input archive. It writes nothing yet, but
 * throws if names collide, or if an input or an existing file would be overwritten against the user's wish.
 */
export function planOutput(request: OutputRequest): Output {
  const { inputs, pages } = request;
  // `new/../input.xml` names no file until the folder is made, and would then be the input.
  const output = path.normalize(request.output);
  const folders = inputs.filter(holdsFiles);
  const nameOf = (file: string) => nameWithin(folders, file);
  if (ZIP_ENDING.test(output) && !isFolder(output)) {
    const source = sourceArchive(inputs);
    if (!source) checkNames(pages, nameOf);
    return new ZipOutput(output, source, pages, nameOf, claim([output], { output }, request));
  }
  const intoFolder = folders.length > 0 || inputs.length > 1 || isFolder(output) || output.endsWith(path.sep);
  if (intoFolder && fs.existsSync(output) && !isFolder(output))
    throw new FileError(output, 'is a file, not a folder');
  const pathOf = (file: string) => (intoFolder ? path.join(output, nameOf(file)) : output);
  const packed = folders.flatMap(filesToUnpack);
  const files = [...new Set([...pages, ...packed])];
  checkNames(files, nameOf);
  const paths = files.map(pathOf);
  // Runs on single files may share a folder.
  const locked =
    paths.length === 1 && folders.length === 0 ? { output: paths[0] } : { output, isFolder: true };
  return new FileOutput(pathOf, packed, claim(paths, locked, request));
}

/** Checks that the files are free, now and again once the output is locked. */
function claim(files: string[], locked: LockedOutput, request: OutputRequest): Output['exclusively'] {
  checkFree(files, request);
  return (work) =>
    withOutputLock(locked, () => {
      checkFree(files, request);
      return work();
    });
}

/** Returns a file's path below the nearest of the folders that contain it, or else its base name. */
function nameWithin(folders: string[], file: string): string {
  const below = folders.map((folder) => path.relative(folder, file).split(path.sep));
  const inside = below.filter((parts) => parts[0] !== '..').sort((a, b) => a.length - b.length);
  return inside[0]?.join('/') ?? path.basename(file);
}

function sourceArchive(inputs: string[]) {
  const places = inputs.map(placeInArchive);
  if (new Set(places.map((place) => place?.archive)).size > 1)
    throw new UsageError('a ZIP as --output is a copy of the one that is read, so give nothing besides that');
  return places[0];
}

function checkNames(files: string[], nameOf: (file: string) => string): void {
  const owners = new Map<string, string>();
  for (const file of files) {
    // Outside Linux, file systems usually ignore case and Unicode normalisation in names.
    const name = process.platform === 'linux' ? nameOf(file) : nameOf(file).normalize().toLowerCase();
    const other = owners.get(name) ?? file;
    if (other !== file) throw new UsageError(`${other}, ${file}: would have the same name in the output`);
    owners.set(name, file);
  }
}

function checkFree(files: string[], { inputs, pages, otherInputs = [], overwrite }: OutputRequest): void {
  const existing = files.filter(identityOf);
  if (existing.length === 0) return;
  const inputIdentities = new Set([...inputs, ...pages, ...otherInputs].map(onDisk).map(identityOf));
  const input = existing.find((file) => inputIdentities.has(identityOf(file)));
  if (input) throw new UsageError(`${input}: is an input, which is never changed; choose another --output`);
  if (overwrite) return;
  const others = existing.length > 1 ? `, as do ${existing.length - 1} more` : '';
  throw new FileError(existing[0], `exists already${others}; give --overwrite to replace`);
}
