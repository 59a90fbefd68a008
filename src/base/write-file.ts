import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { threadId } from 'node:worker_threads';
import { FileError, InputError, namingFile } from './errors.js';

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

const flush = promisify(fs.fsync);

/** Makes a file's content in chunks. */
type Producer = (append: (chunk: Uint8Array) => Promise<void>) => Promise<void>;

/** The same, but the thread is free for other work while the disk takes the content. */
export async function writeFileAtomicallyAsync(
  file: string,
  content: string | Uint8Array | Producer,
  signal?: AbortSignal,
): Promise<void> {
  const draft = namingFile(file, () => new Draft(file));
  try {
    if (typeof content !== 'function') fs.writeFileSync(draft.descriptor, content);
    else await content((chunk) => promisify(fs.writeFile)(draft.descriptor, chunk, { signal }));
    await flush(draft.descriptor);
    draft.publish();
  } catch (error) {
    const failure = draft.discard(error);
    throw signal?.aborted ? signal.reason : failure;
  }
}

/** A file to append to and read, on the disk that `file` goes to. It has no name, so it ends with the process. */
export function openScratchFile(file: string): number {
  const name = temporaryPathBeside(file);
  const descriptor = fs.openSync(name, 'ax+');
  fs.unlinkSync(name);
  return descriptor;
}

function temporaryPathBeside(file: string): string {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const unique = `${process.pid}-${threadId}-${Math.random().toString(36).slice(2)}`;
  return path.join(path.dirname(file), `.nmalign-${unique}.tmp`);
}

/** An open temporary file beside the one that it is to replace. */
class Draft {
  readonly descriptor: number;
  private readonly path: string;
  private readonly previous: fs.Stats | undefined;
  private isOpen = true;

  constructor(private readonly file: string) {
    this.path = temporaryPathBeside(file);
    this.previous = fs.statSync(file, { throwIfNoEntry: false });
    if (this.previous && !this.previous.isFile()) throw new InputError('is a folder or a device, not a file');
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
