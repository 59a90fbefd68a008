import { setTimeout as sleep } from 'node:timers/promises';
import type { LockOptions } from 'proper-lockfile';
import { errorCode } from './errors.js';

const LONGEST_PAUSE_MS = 300;

/**
 * Waits for the lock `file.lock` until `signal` aborts, and returns the function that releases it. The library's own
 * retries are not used, because they would also wait out errors such as a full disk.
 */
export async function lockFile(
  file: string,
  { signal, onWait, ...options }: LockOptions & { signal: AbortSignal; onWait?: () => void },
): Promise<() => Promise<void>> {
  const { default: lockfile } = await import('proper-lockfile');
  for (let attempt = 0; ; attempt++) {
    try {
      return await lockfile.lock(file, options);
    } catch (error) {
      if (errorCode(error) !== 'ELOCKED') throw error;
      if (attempt === 0) onWait?.();
      await sleep(LONGEST_PAUSE_MS * Math.random(), undefined, { signal });
    }
  }
}
