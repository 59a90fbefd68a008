import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Tinypool } from 'tinypool';
import { compileSparingly } from './compiler-pace.js';
import { InputError } from './errors.js';
import { type Message, resultOf, type Tasks } from './thread-work.js';

/** Starting a thread costs about as much as merging this many pages. */
const TASKS_WORTH_A_THREAD = 12;
/** With a young generation of this size, parsed pages die young instead of being copied to the old one. */
const YOUNG_GENERATION_MB = 48;
/** With a second task at hand, a thread does not wait for the main thread between tasks. */
const TASKS_PER_THREAD = 2;

export interface Pool<T extends Tasks> {
  /** This many tasks can be under way at once. Further ones wait for their turn. */
  capacity: number;
  run<Name extends keyof T & string>(
    name: Name,
    ...args: Parameters<T[Name]>
  ): Promise<Awaited<ReturnType<T[Name]>>>;
  close(): Promise<void>;
}

export interface PoolOptions<Setup, T extends Tasks> {
  /** This function makes the tasks from the setup, once on each thread. */
  start(setup: Setup): T;
  /** This is a built `*.thread.ts`, whose default export is `threadWork(start)`. */
  file: URL;
  setup: Setup;
  /** With no threads, tasks run on the calling thread. */
  threads: number;
  /** A task that runs longer is stopped, which only a thread can be. */
  timeoutSeconds?: number;
  /** Once this signal is aborted, the tasks that have not begun fail with its reason. */
  signal?: AbortSignal;
}

/** Tells how many threads pay off for so many page-sized tasks. A small job gets none. */
export function threadsFor(taskCount: number, most = availableParallelism()): number {
  const threads = Math.min(most, Math.floor(taskCount / TASKS_WORTH_A_THREAD));
  return threads > 1 ? threads : 0;
}

export async function openPool<Setup, T extends Tasks>(options: PoolOptions<Setup, T>): Promise<Pool<T>> {
  const { file, setup, timeoutSeconds, signal } = options;
  const tasks = options.threads === 0 ? options.start(setup) : undefined;
  // A task's time would run out while it waits behind another.
  const tasksPerThread = timeoutSeconds ? 1 : TASKS_PER_THREAD;
  const threads = await Promise.all(
    Array.from({ length: options.threads }, () => Thread.start(file, tasksPerThread)),
  );
  const limit = pLimit(threads.length * tasksPerThread || 1);
  let fillsAllCores = threads.length >= availableParallelism();

  async function run(name: string, input: unknown, shared?: unknown): Promise<unknown> {
    // The pause lets signals and timers through.
    if (tasks) await setImmediate();
    signal?.throwIfAborted();
    if (tasks) return tasks[name](input as never, shared as never);
    const idlest = threads.reduce((best, thread) => (thread.running < best.running ? thread : best));
    const result = await idlest.run(name, input, { setup, shared }, timeoutSeconds);
    // The flags would slow the start of a thread, so they are set after the first task.
    if (fillsAllCores) compileSparingly();
    fillsAllCores = false;
    return result;
  }
  return {
    capacity: limit.concurrency,
    run: ((name, input, shared) => limit(run, name, input, shared)) as Pool<T>['run'],
    close: async () => void (await Promise.all(threads.map(({ worker }) => worker.destroy()))),
  };
}

/** Tinypool cannot tell which thread gets a task, so each has a pool of its own, and we know what it was sent. */
class Thread {
  running = 0;
  private sent: Message['news'] = {};

  private constructor(readonly worker: Tinypool) {}

  static async start(file: URL, concurrentTasksPerWorker: number): Promise<Thread> {
    const { Tinypool } = await import('tinypool');
    return new Thread(
      new Tinypool({
        filename: file.href,
        minThreads: 1,
        maxThreads: 1,
        concurrentTasksPerWorker,
        resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
        ...(process.sourceMapsEnabled && { execArgv: ['--enable-source-maps'] }),
      }),
    );
  }

  async run(name: string, input: unknown, needs: Message['news'], timeoutSeconds?: number) {
    const news: Message['news'] = {};
    for (const key of ['setup', 'shared'] as const)
      if (needs[key] !== undefined && needs[key] !== this.sent[key]) news[key] = this.sent[key] = needs[key];
    const signal = timeoutSeconds ? AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000)) : undefined;
    this.running++;
    const reply = await this.worker
      .run({ name, input, news }, { signal })
      .catch((error) => {
        // The thread has died, and the one that replaces it knows nothing.
        this.sent = {};
        throw signal?.aborted ? new InputError(`not done after the limit of ${timeoutSeconds} s`) : error;
      })
      .finally(() => this.running--);
    return resultOf(reply);
  }
}
