import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { compileSparingly } from './compiler-pace.js';
import { Dispatch } from './dispatch.js';
import { InputError } from './errors.js';
import { type Start, threadWork } from './thread-work.js';

/** Starting threads costs about as much as merging this many pages. */
const TASKS_WORTH_A_THREAD = 12;
/** A thread's young generation. Parsed pages then die young, instead of being copied to the old one. */
const YOUNG_GENERATION_MB = 48;

/** With a second task at hand, a thread works on while the first waits for the disk. */
const TASKS_PER_THREAD = 2;
/** The pages of a book wait for their neighbours, so some more must be under way than can run. */
const SPARE_TASKS = 20;

export interface Pool<Task, Result> {
  /** How many tasks should be under way at once. */
  capacity: number;
  /** Special tasks run other code than the rest, and stay on the same threads if they can. */
  run(task: Task, isSpecial?: boolean): Promise<Result>;
  close(): Promise<void>;
}

export interface PoolOptions<Setup, Task, Result> {
  /** Makes the function that does a task, once for each thread. */
  start: Start<Setup, Task, Result>;
  /** A built `*.thread.ts` whose default export is `threadWork(start)`. */
  file: URL;
  /** May be added to until the first task. */
  setup: Setup;
  /** With none, tasks run on the calling thread. */
  threads: number;
  /** A task that runs longer is stopped. Needs a thread. */
  timeoutSeconds?: number;
  /** Once this gives something, tasks that still wait for a thread fail with it. */
  stopReason?(): unknown;
}

/** How many threads pay off for so many page-sized tasks; none for a small job. */
export function threadsFor(taskCount: number, most = availableParallelism()): number {
  const threads = Math.min(most, Math.floor(taskCount / TASKS_WORTH_A_THREAD));
  return threads > 1 ? threads : 0;
}

export async function openPool<Setup, Task, Result>(
  options: PoolOptions<Setup, Task, Result>,
): Promise<Pool<Task, Result>> {
  const { file, setup, threads, timeoutSeconds } = options;
  if (threads === 0) {
    const work = threadWork(options.start);
    // The pause between tasks lets signals and timers through.
    return { capacity: 1, run: (task) => setImmediate({ task, setup }).then(work), close: async () => {} };
  }
  const { Tinypool } = await import('tinypool');
  // The time of a task that waits its turn would run out.
  const concurrentTasksPerWorker = timeoutSeconds ? 1 : TASKS_PER_THREAD;
  // Tinypool has no way to choose a thread, so each has a pool of its own.
  const pools = Array.from(
    { length: threads },
    () =>
      new Tinypool({
        filename: file.href,
        minThreads: 1,
        maxThreads: 1,
        concurrentTasksPerWorker,
        resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
      }),
  );
  const dispatch = new Dispatch(threads, concurrentTasksPerWorker);
  const isSetUp = pools.map(() => false);
  let isEager = threads >= availableParallelism();
  async function runOn(thread: number, task: Task): Promise<Result> {
    const reason = options.stopReason?.();
    if (reason) throw reason;
    const signal = timeoutSeconds ? AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000)) : undefined;
    try {
      const errand = isSetUp[thread] ? { task } : { task, setup };
      isSetUp[thread] = true;
      return await pools[thread].run(errand, { signal });
    } catch (error) {
      // The thread may have been replaced.
      isSetUp[thread] = false;
      throw signal?.aborted ? new InputError(`not done after the limit of ${timeoutSeconds} s`) : error;
    } finally {
      // By now the threads have started.
      if (isEager) compileSparingly();
      isEager = false;
    }
  }
  return {
    capacity: threads * concurrentTasksPerWorker + (timeoutSeconds ? 0 : SPARE_TASKS),
    run: (task, isSpecial) => dispatch.run((thread) => runOn(thread, task), isSpecial),
    close: async () => void (await Promise.all(pools.map((pool) => pool.destroy()))),
  };
}
