// Two runs that wrote one output at once would leave a mixture of both, so the second is refused. proper-lockfile does
// not serve here: it would also refuse the run that follows a crash, and a busy thread loses its lock.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { errorCode, InputError, namingFile, rethrowInternal } from '../errors.js';
import { isFolder, makeFolder, statsOf } from '../folders.js';

/** A run on another machine counts as dead if it has not touched its lock for this long. */
const STALE_MS = 60_000;
const TOUCH_MS = 5_000;

export interface LockedOutput {
  output: string;
  /** A folder holds its own lock, since the folder above it may be closed to the user. */
  isFolder?: boolean;
  /** Runs that write different parts of the output may go on at once. */
  part?: string;
}

/** Runs `work` unless another run is writing the same output. It leaves no file or folder of its own behind. */
export async function withOutputLock<T>(target: LockedOutput, work: () => Promise<T>): Promise<T> {
  const lock = lockOf(target);
  const made: string[] = [];
  const removeEmptyFolders = () => made.reverse().forEach((folder) => ifPossible(() => fs.rmdirSync(folder)));
  try {
    namingFile(target.output, () => {
      made.push(...makeFolder(path.dirname(lock)));
      take(lock);
    });
  } catch (error) {
    removeEmptyFolders();
    throw error;
  }
  const toucher = setInterval(() => ifPossible(() => fs.utimesSync(lock, new Date(), new Date())), TOUCH_MS);
  try {
    return await work();
  } finally {
    clearInterval(toucher);
    ifPossible(() => fs.unlinkSync(lock));
    removeEmptyFolders();
  }
}

function lockOf({ output, isFolder: wantsFolder, part = '' }: LockedOutput): string {
  const file = path.resolve(output);
  const isInside = wantsFolder && (isFolder(file) || !fs.existsSync(file));
  // The output's own name may be too long to take an ending.
  const key = createHash('sha256').update(`${isInside ? '' : path.basename(file)}\n${part}`);
  return path.join(isInside ? file : path.dirname(file), `.nmalign-${key.digest('hex').slice(0, 12)}.lock`);
}

function take(lock: string): void {
  if (create(lock)) return;
  if (isAbandoned(lock)) fs.rmSync(lock, { force: true });
  if (!create(lock)) throw new InputError(`another run is writing it; if none is, remove ${lock}`);
}

function create(lock: string): boolean {
  try {
    fs.closeSync(fs.openSync(lock, 'wx'));
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  }
  // On a full disk the lock stays empty, and then counts by its age.
  ifPossible(() => fs.writeFileSync(lock, `${process.pid} ${os.hostname()}`));
  return true;
}

function isAbandoned(lock: string): boolean {
  const stats = statsOf(lock);
  if (!stats) return false;
  const [, pid, host] =
    /^([1-9]\d{0,8}) (.*)$/.exec(ifPossible(() => fs.readFileSync(lock, 'utf8')) ?? '') ?? [];
  // Our own number is that of a process in another container, or of an earlier one.
  if (host !== os.hostname() || Number(pid) === process.pid)
    return Date.now() - Number(stats.mtimeMs) > STALE_MS;
  try {
    return !process.kill(Number(pid), 0);
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

/** The upkeep of a lock must not fail a run: a folder may be in use, or the user may have removed the lock. */
function ifPossible<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    rethrowInternal(error);
    return undefined;
  }
}
