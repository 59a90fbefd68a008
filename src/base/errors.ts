/** A wrong argument or option. Commands exit with 2. */
export class UsageError extends Error {}

/** A file that cannot be read or written. The message names the file and the cause. */
export class FileError extends Error {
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
};

export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** The cause of a failure in words for users, without a stack. */
export function describeError(error: unknown): string {
  return SYSTEM_CAUSES[errorCode(error) ?? ''] ?? (error as Error | undefined)?.message ?? String(error);
}

/** Runs work on one file, so that whatever goes wrong names that file. */
export function namingFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(file, error);
  }
}

/** Takes a remark on input that was used all the same. */
export type Warn = (message: string) => void;
