import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { threadId } from 'node:worker_threads';
import { errorCode, FileError, InputError, isInternal, namingFile, rethrowInternal } from './errors.js';
import { makeFolder } from './folders.js';

/**
 * Replaces a file in one step: a reader, or a run after a crash, sees the old content or all of the new.
 * The file keeps its permissions, and its folder is made if need be. A symbolic link is replaced, not
 * followed. (write-file-atomic does not do: it takes the short write of a full disk for success.)
 */
export function writeFileAtomically(file: string, content: string | Uint8Array): void {
  const temporary = namingFile(file, () => new TemporaryFile(file));
  try {
    fs.writeFileSync(temporary.descriptor, content);
    fs.fsyncSync(temporary.descriptor);
    temporary.publish();
  } catch (error) {
    throw temporary.discard(error);
  }
}

const flush = promisify(fs.fsync);

/** A Producer passes a file's content to `append`, chunk by chunk. */
type Producer = (append: (chunk: Uint8Array) => Promise<void>) => Promise<void>;

/** Works like `writeFileAtomically`, but leaves the thread free while the disk takes the content. If it is aborted, the file stays as it was. */
export async function writeFileAtomicallyAsync(
  file: string,
  content: string | Uint8Array | Producer,
  signal?: AbortSignal,
): Promise<void> {
  const temporary = namingFile(file, () => new TemporaryFile(file));
  try {
    if (typeof content !== 'function') fs.writeFileSync(temporary.descriptor, content);
    else await content((chunk) => promisify(fs.writeFile)(temporary.descriptor, chunk, { signal }));
    await flush(temporary.descriptor);
    signal?.throwIfAborted();
    temporary.publish();
  } catch (error) {
    const failure = temporary.discard(error);
    const isAbort = error === signal?.reason || errorCode(error) === 'ABORT_ERR';
    throw isAbort ? signal!.reason : failure;
  }
}

/** Opens a file for appending and reading on the disk of `file`. It is unlinked, so it ends with the process. */
export function openScratchFile(file: string): number {
  const name = temporaryPathBeside(file);
  const descriptor = fs.openSync(name, 'ax+');
  fs.unlinkSync(name);
  return descriptor;
}

function temporaryPathBeside(file: string): string {
  makeFolder(path.dirname(file));
  const unique = `${process.pid}-${threadId}-${Math.random().toString(36).slice(2)}`;
  return path.join(path.dirname(file), `.nmalign-${unique}.tmp`);
}

/** A temporary file lies beside the one that it is to replace, so that renaming it is atomic. */
class TemporaryFile {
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

  /** Removes the temporary file, and returns the error to throw. A bug is not blamed on the file. */
  discard(cause: unknown): unknown {
    if (this.isOpen) fs.close(this.descriptor, () => {});
    namingFile(this.file, () => fs.rmSync(this.path, { force: true }));
    return isInternal(cause) ? cause : new FileError(this.file, cause);
  }
}

function copyPermissions({ mode, uid, gid }: fs.Stats, file: string): void {
  try {
    fs.chmodSync(file, mode);
    fs.chownSync(file, process.getuid?.() === 0 ? uid : -1, gid);
  } catch (error) {
    // Some file systems have no owners, and only members may hand a file to a group.
    rethrowInternal(error);
  }
}
