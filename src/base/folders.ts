import fs from 'node:fs';
import { FileError, namingFile } from './errors.js';

/** Returns false for a path that cannot be examined, so that the attempt to read it reports the cause. */
export function isFolder(file: string): boolean {
  return statsOf(file)?.isDirectory() ?? false;
}

/** Returns a key that all paths and links to one file share, or undefined if there is no such file. */
export function identityOf(file: string): string | undefined {
  const stats = statsOf(file);
  return stats && `${stats.dev}:${stats.ino}`;
}

/** Returns undefined if the system cannot examine the path, or Node refuses it. */
export function statsOf(file: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Lists an output folder, which counts as empty if it does not exist yet. */
export function listFolder(folder: string): string[] {
  if (!fs.existsSync(folder)) return [];
  if (!isFolder(folder)) throw new FileError(folder, 'is a file, not a folder');
  return namingFile(folder, () => fs.readdirSync(folder));
}
