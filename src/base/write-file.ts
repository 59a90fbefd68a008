import fs from 'node:fs';
import path from 'node:path';
import { threadId } from 'node:worker_threads';
import { namingFile } from './errors.js';

/**
 * Replaces a file in one step: a reader, or a run after a crash, sees the old content or all of the new.
 * The file keeps its permissions, and its folder is made if need be. A symbolic link is replaced, not
 * followed. (write-file-atomic does not do: it takes the short write of a full disk for success.)
 */
export function writeFileAtomically(file: string, content: string | Uint8Array): void {
  namingFile(file, () => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const unique = `${process.pid}-${threadId}-${Math.random().toString(36).slice(2)}`;
    const temporary = path.join(path.dirname(file), `.nmalign-${unique}.tmp`);
    const previous = fs.statSync(file, { throwIfNoEntry: false });
    if (previous && !previous.isFile()) throw new Error('is a folder or a device, not a file');
    try {
      fs.writeFileSync(temporary, content, { flag: 'wx', flush: true });
      if (previous) copyPermissions(previous, temporary);
      fs.renameSync(temporary, file);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
  });
}

function copyPermissions({ mode, uid, gid }: fs.Stats, file: string): void {
  try {
    fs.chmodSync(file, mode);
    fs.chownSync(file, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // Some file systems have no owners, and only members may hand a file to a group.
  }
}
