import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { threadId } from 'node:worker_threads';
import { FileError, namingFile } from './errors.js';

/**
 * Replaces a file in one step: a reader, or a run after a crash, sees the old content or all of the new.
 * The file keeps its permissions, and its folder is made if need be. A symbolic link is replaced, not
 * followed. (write-file-atomic does not do: it takes the short write of a full disk for success.)
 */
export function writeFileAtomically(file: string, content: string | Uint8Array): void {
  const draft = namingFile(file, () => new Draft(file));
  try {
    fs.writeFileSync(draft.descriptor, content);
    fs.fsyncSync(draft.descriptor);
    draft.publish();
  } catch (error) {
    throw draft.discard(error);
  }
}

/** The same, but the thread is free for other work while the disk takes the content. */
export async function writeFileAtomicallyAsync(file: string, content: string | Uint8Array): Promise<void> {
  const draft = namingFile(file, () => new Draft(file));
  try {
    fs.writeFileSync(draft.descriptor, content);
    await promisify(fs.fsync)(draft.descriptor);
    draft.publish();
  } catch (error) {
    throw draft.discard(error);
  }
}

/** An open temporary file beside the one that it is to replace. */
class Draft {
  readonly descriptor: number;
  private readonly path: string;
  private readonly previous: fs.Stats | undefined;
  private isOpen = true;

  constructor(private readonly file: string) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const unique = `${process.pid}-${threadId}-${Math.random().toString(36).slice(2)}`;
    this.path = path.join(path.dirname(file), `.nmalign-${unique}.tmp`);
    this.previous = fs.statSync(file, { throwIfNoEntry: false });
    if (this.previous && !this.previous.isFile()) throw new Error('is a folder or a device, not a file');
    this.descriptor = fs.openSync(this.path, 'wx');
  }

  publish(): void {
    this.isOpen = false;
    fs.closeSync(this.descriptor);
    if (this.previous) copyPermissions(this.previous, this.path);
    fs.renameSync(this.path, this.file);
  }

  /** Gives the error to throw. */
  discard(cause: unknown): FileError {
    if (this.isOpen) fs.close(this.descriptor, () => {});
    namingFile(this.file, () => fs.rmSync(this.path, { force: true }));
    return new FileError(this.file, cause);
  }
}

function copyPermissions({ mode, uid, gid }: fs.Stats, file: string): void {
  try {
    fs.chmodSync(file, mode);
    fs.chownSync(file, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // Some file systems have no owners, and only members may hand a file to a group.
  }
}
