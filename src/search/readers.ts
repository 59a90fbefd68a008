// The readers hand the files of a search to its threads.
import { availableParallelism } from 'node:os';
import { inOrder } from '../base/in-order.js';
import { openPool } from '../base/thread-pool.js';
import { sizeOfFile } from '../base/tree.js';
import { startReading, type TextOptions } from './reader.js';

/** Starting a thread costs about as much as reading so many bytes. */
const BYTES_WORTH_A_THREAD = 4 << 20;
/** Small files go to a thread together, up to this size. */
const BATCH_BYTES = 1 << 19;
/** Opening a file counts as reading so many bytes. */
const BYTES_PER_FILE = 2048;
/** While one large file is read, the other threads may get so many batches ahead for each task that can run. */
const BATCHES_AHEAD = 8;

export interface SizedFile {
  file: string;
  bytes: number;
}

export const sized = (file: string): SizedFile => ({ file, bytes: sizeOfFile(file) });

export interface ReadingRun {
  /** The search uses at most so many threads. */
  threads?: number;
  signal?: AbortSignal;
  onProgress?(done: number, total: number, what: string): void;
}

export type Readers = Awaited<ReturnType<typeof openReaders>>;

export async function openReaders(files: SizedFile[], options: TextOptions, run: ReadingRun) {
  const { encoding, select, skip, normalization } = options;
  const size = files.reduce((sum, { bytes }) => sum + bytes + BYTES_PER_FILE, 0);
  const worth = Math.min(Math.floor(size / BYTES_WORTH_A_THREAD), files.length);
  const threads = Math.min(run.threads ?? availableParallelism(), worth);
  const pool = await openPool({
    start: startReading,
    file: new URL('./reader.thread.js', import.meta.url),
    setup: { encoding, select, skip, normalization },
    threads: threads > 1 ? threads : 0,
    signal: run.signal,
  });
  /** Runs a task on batches of the items, and gives each item's result in order. `what` labels the progress. */
  async function* each<Item extends SizedFile, Result>(
    items: Item[],
    what: string,
    task: (batch: Item[]) => Promise<Result[]>,
  ) {
    let done = 0;
    run.onProgress?.(done, items.length, what);
    for await (const results of inOrder(batchesOf(items), BATCHES_AHEAD * pool.capacity, task)) {
      yield* results;
      run.onProgress?.((done += results.length), items.length, what);
    }
  }
  return { ...pool, each };
}

function batchesOf<Item extends SizedFile>(items: Item[]): Item[][] {
  const batches: Item[][] = [];
  let bytes = Infinity;
  for (const item of items) {
    if (bytes + item.bytes > BATCH_BYTES) [bytes, batches[batches.length]] = [0, []];
    batches.at(-1)!.push(item);
    bytes += item.bytes + BYTES_PER_FILE;
  }
  return batches;
}
