import fs from 'node:fs';
import path from 'node:path';
import { errorCode, FileError, namingFile } from './errors.js';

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

/**
 * Makes a folder with those above it, and lists the new ones from the top down. Node's own `recursive` would report a
 * read-only or full file system as a missing folder.
 */
export function makeFolder(folder: string): string[] {
  if (isFolder(folder)) return [];
  const parent = path.dirname(folder);
  const made = parent === folder || fs.existsSync(parent) ? [] : makeFolder(parent);
  try {
    fs.mkdirSync(folder);
    return [...made, folder];
  } catch (error) {
    // Another thread or run may have been faster.
    if (errorCode(error) === 'EEXIST' && isFolder(folder)) return made;
    throw error;
  }
}

/** Lists an output folder, which counts as empty if it does not exist yet. */
export function listFolder(folder: string): string[] {
  if (!fs.existsSync(folder)) return [];
  if (!isFolder(folder)) throw new FileError(folder, 'is a file, not a folder');
  return namingFile(folder, () => fs.readdirSync(folder));
}
