// Hands the files of a search to its threads.
import { availableParallelism } from 'node:os';
import { openPool, type Pool } from '../base/thread-pool.js';
import { sizeOfFile } from '../base/tree.js';
import { type Batch, startReading, type Tasks, type TextOptions } from './reader.js';

/** Starting a thread costs about as much as reading so many bytes. */
const BYTES_WORTH_A_THREAD = 4 << 20;
/** Small files go to a thread together, up to this size. */
const BATCH_BYTES = 1 << 19;
/** Opening a file counts as reading so many bytes. */
const BYTES_PER_FILE = 2048;

export interface SizedFile {
  file: string;
  bytes: number;
}

export const sized = (file: string): SizedFile => ({ file, bytes: sizeOfFile(file) });

export interface ReadingRun {
  /** The most threads to use. */
  threads?: number;
  signal?: AbortSignal;
  /** Counts the pages, and then the texts. */
  onProgress?(done: number, total: number, what: string): void;
}

const COUNTED = { readPage: 'pages indexed', search: 'texts searched', cut: 'texts read' };

export class Readers {
  private constructor(
    private readonly pool: Pool<ReturnType<typeof startReading>>,
    private readonly run: ReadingRun,
  ) {}

  static async open(files: SizedFile[], options: TextOptions, run: ReadingRun): Promise<Readers> {
    const { encoding, select, skip, normalization } = options;
    const worth = Math.floor(
      files.reduce((sum, { bytes }) => sum + bytes + BYTES_PER_FILE, 0) / BYTES_WORTH_A_THREAD,
    );
    const threads = Math.min(run.threads ?? availableParallelism(), worth, files.length);
    const file = new URL('./reader.thread.js', import.meta.url);
    const setup = { encoding, select, skip, normalization };
    return new Readers(
      await openPool({
        start: startReading,
        file,
        setup,
        threads: threads > 1 ? threads : 0,
        signal: run.signal,
      }),
      run,
    );
  }

  /** Does a task for each item. `take` gets the results in the order of the items, whichever is done first. */
  async each<Name extends keyof Tasks>(
    name: Name,
    items: (Batch<Name>['items'][number] & SizedFile)[],
    take: (result: ReturnType<Tasks[Name]>, at: number) => void,
  ): Promise<void> {
    const { signal, onProgress } = this.run;
    const batches = batchesOf(items);
    const [queue, waiting] = [batches.entries(), new Map<number, unknown[]>()];
    let [next, taken, done] = [0, 0, 0];
    onProgress?.(done, items.length, COUNTED[name]);
    const work = async () => {
      for (const [at, batch] of queue) {
        signal?.throwIfAborted();
        waiting.set(at, await this.pool.run('batch', { name, items: batch }));
        for (; waiting.has(next); waiting.delete(next++))
          for (const result of waiting.get(next)!) take(result as ReturnType<Tasks[Name]>, taken++);
        onProgress?.((done += batch.length), items.length, COUNTED[name]);
      }
    };
    await Promise.all(Array.from({ length: this.pool.capacity }, work));
  }

  close(): Promise<void> {
    return this.pool.close();
  }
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
