import { Worker } from 'node:worker_threads';
import type { LineRange } from '../../text/kernel/line-set.js';
import { Desk } from './desk.js';
import {
  type Candidate,
  FLOORS,
  keepBest,
  type Query,
  type Search,
  shortlist,
  type Texts,
} from './shortlist.js';

/** Work is counted in characters of the lines searched. So much pays for starting a thread, and for handing it a share. */
const WORK_WORTH = { thread: 300_000_000, share: 5000 };
/** A higher floor rules out most lines too fast for sharing to pay. */
const HIGHEST_FLOOR = FLOORS.at(-2)!;
/** Free lines are summed up in blocks of this many. */
const BLOCK = 64;

export interface HelperSetup {
  texts: Texts;
  /** In shared memory: the assigned lines as they come, then -1. */
  takenLines: Int32Array;
  deskMemory: SharedArrayBuffer;
}

/** Starts helper.thread.ts, and returns how to stop it. */
export type StartHelper = (setup: HelperSetup) => () => void;

export const startThread: StartHelper = (workerData) => {
  const worker = new Worker(new URL('./helper.thread.js', import.meta.url), { workerData });
  worker.on('error', (error) => process.emitWarning(`a helping thread failed: ${error.message}`));
  return () => void worker.terminate();
};

/**
 * Threads that each take a share of the lines in a long search. They start only once there prove to be many
 * of those. A share that a thread is not in time for falls back to the main one, so timing changes no result.
 */
export class Helpers {
  private readonly running: { desk: Desk; stop(): void }[] = [];
  private readonly takenLines: Int32Array;
  private readonly workInBlock: Float64Array;
  private takenCount = 0;
  private workDone = 0;

  constructor(
    private readonly texts: Texts,
    private readonly starters: StartHelper[],
  ) {
    this.takenLines = new Int32Array(new SharedArrayBuffer(4 * texts.lines.length)).fill(-1);
    this.workInBlock = new Float64Array(Math.ceil(texts.lines.length / BLOCK));
    texts.lines.forEach(({ length }, line) => (this.workInBlock[Math.floor(line / BLOCK)] += length));
  }

  noteAssigned(line: number): void {
    this.takenLines[this.takenCount++] = line;
    this.workInBlock[Math.floor(line / BLOCK)] -= this.texts.lines[line].length;
  }

  /** The same as `shortlist`. */
  shortlist(query: Query, search: Search): Candidate[] {
    // Helpers do not know of rejections.
    const work = search.floor > HIGHEST_FLOOR || query.rejected ? 0 : this.workIn(search);
    const mostHelpers = Math.floor(work / WORK_WORTH.share) - 1;
    if (mostHelpers < 1) return shortlist(query, search);
    this.startIfDue(work);

    const desks = this.running.flatMap(({ desk }) => (desk.isReady ? desk : [])).slice(0, mostHelpers);
    const [own, ...shares] = this.divide(search, work, desks.length + 1);
    shares.forEach((share, k) => desks[k].order({ ...share, query: query.index }));
    const found = shortlist(query, own);
    shares.forEach((share, k) => found.push(...(desks[k].collect() ?? shortlist(query, share))));
    return keepBest(found, search.size);
  }

  stop(): void {
    for (const { stop } of this.running) stop();
  }

  private startIfDue(work: number): void {
    this.workDone += work;
    if (this.running.length > 0 || this.workDone < WORK_WORTH.thread) return;
    for (const start of this.starters) {
      const desk = new Desk();
      const stop = start({ texts: this.texts, takenLines: this.takenLines, deskMemory: desk.memory });
      this.running.push({ desk, stop });
    }
  }

  /** Roughly: in the blocks that start in the range. */
  private workIn({ from, to }: LineRange): number {
    let work = 0;
    for (let block = Math.ceil(from / BLOCK); block * BLOCK < to; block++) work += this.workInBlock[block];
    return work;
  }

  /** In at most `count` shares with about as much work each. */
  private divide(search: Search, work: number, count: number): Search[] {
    const starts = [search.from];
    for (let block = Math.ceil(search.from / BLOCK), passed = 0; block * BLOCK < search.to; block++) {
      if (starts.length < count && passed * count >= work * starts.length) starts.push(block * BLOCK);
      passed += this.workInBlock[block];
    }
    return starts.map((from, k) => ({ ...search, from, to: starts[k + 1] ?? search.to }));
  }
}
