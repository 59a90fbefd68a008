import path from 'node:path';
import { errorCode } from '../../base/errors.js';
import { lockFile } from '../../base/file-lock.js';
import type { Log } from '../log.js';

/** A worker renews its lock twice in this time. A killed worker's lock is taken over after it. */
const STALE_MS = 15_000;

/**
 * The broker redelivers a job once it loses sight of a worker, which may well be still at work. A lock in the
 * workspace, which all workers share, keeps the second one waiting. Gives the function that releases the lock.
 */
export async function lockJob(
  metsFile: string,
  jobName: string,
  { log, signal }: { log: Log; signal: AbortSignal },
): Promise<() => Promise<void>> {
  const name = path.join(path.dirname(metsFile), `.nmalign-job-${jobName}`);
  const onCompromised = () => log.warn(`job ${jobName}: its lock was lost`);
  const onWait = () => log.info(`job ${jobName}: waiting for the worker that had it before`);
  try {
    const release = await lockFile(name, { stale: STALE_MS, realpath: false, onCompromised, onWait, signal });
    return () => release().catch(() => {});
  } catch (error) {
    if (errorCode(error) === 'ABORT_ERR') throw error;
    // Where the folder is missing or read-only, the job itself fails and tells why.
    return async () => {};
  }
}
