// Every failure is of one of two kinds. An `InputError` or an error of the operating system is for the user to mend.
// Any other exception is a bug of ours: it passes through unchanged, with its stack, and fails the run.

/** A failure whose cause lies outside nmalign: in a file, an option, a limit, a server or the machine. */
export class InputError extends Error {}

/** A wrong argument or option. Commands exit with 2. */
export class UsageError extends InputError {}

/** A file that cannot be read or written. The message names the file and the cause. */
export class FileError extends InputError {
  constructor(file: string, cause: unknown) {
    super(`${file}: ${describeError(cause)}`, { cause });
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'is a folder, not a file',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file of that name is in the way',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'no space left on the device',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its symbolic links form a loop',
  ERR_WORKER_OUT_OF_MEMORY: 'out of memory',
};

export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** Tells a bug of nmalign from a failure that the user can mend. */
export function isInternal(error: unknown): boolean {
  if (error instanceof InputError) return false;
  const isOfSystem = Object.hasOwn(SYSTEM_CAUSES, errorCode(error) ?? '') || 'syscall' in Object(error);
  return !isOfSystem;
}

/** A `catch` that goes on after bad input calls this first, so that it cannot hide a bug. */
export function rethrowInternal(error: unknown): void {
  if (isInternal(error)) throw error;
}

/** Gives the cause of a failure in words for users, without a stack. */
export function describeError(error: unknown): string {
  return SYSTEM_CAUSES[errorCode(error) ?? ''] ?? (error as Error | undefined)?.message ?? String(error);
}

/** Describes why a run has failed, and says so if the cause is a bug. */
export function describeFailure(error: unknown): string {
  if (!isInternal(error)) return describeError(error);
  return `internal error, which is no fault of your files: ${error}; please report it with the output of --debug`;
}

/** Gives the stack of an error, and those of its causes. */
export function stackOf(error: unknown): string {
  const { stack = String(error), cause } = Object(error) as Error;
  return cause instanceof Error ? `${stack}\ncaused by ${stackOf(cause)}` : stack;
}

/** Runs work on one file, and names that file in whatever error is the file's fault. */
export function namingFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    rethrowInternal(error);
    throw error instanceof FileError ? error : new FileError(file, error);
  }
}

/** Takes a remark on input that was used all the same. */
export type Warn = (message: string) => void;
