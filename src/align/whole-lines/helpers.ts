import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Board, Report } from './look-ahead.js';
import type { Candidate, Texts } from './shortlist.js';

/** Measuring so many pairs takes about as long as starting a thread. */
const PAIRS_WORTH_A_THREAD = 500_000;

/** Starts `lookAhead` somewhere, and returns how to stop it. */
export type StartHelper = (board: Board, port: MessagePort) => () => void;

export const startThread: StartHelper = (board, port) => {
  const file = new URL('./look-ahead.thread.js', import.meta.url);
  const worker = new Worker(file, { workerData: { board, port }, transferList: [port] });
  worker.on('error', (error) => process.emitWarning(`a helping thread failed: ${error.message}`));
  return () => void worker.terminate();
};

/**
 * Threads that take over the dearest searches. They start only once there prove to be many of those, and are
 * never waited for. Their timing cannot change the result: a list stays right when lines are taken from it.
 */
export class Helpers {
  private readonly board: Board;
  private readonly running: { port: MessagePort; stop(): void }[] = [];
  private readonly reports = new Map<number, Candidate[]>();
  private takenCount = 0;
  private pairsMeasured = 0;

  constructor(
    texts: Texts,
    private readonly starters: StartHelper[],
  ) {
    const { lines, queries, lengths } = texts;
    this.board = {
      ...texts,
      agenda: [...queries.keys()].sort((a, b) => lengths[b] - lengths[a]),
      cursor: new Int32Array(new SharedArrayBuffer(4)),
      priority: new Float64Array(new SharedArrayBuffer(8)),
      settled: new Uint8Array(new SharedArrayBuffer(queries.length)),
      takenLines: new Int32Array(new SharedArrayBuffer(4 * lines.length)).fill(-1),
    };
  }

  noteAssigned(line: number, query: number, priority: number): void {
    this.board.priority[0] = priority;
    Atomics.store(this.board.takenLines, this.takenCount++, line);
    this.board.settled[query] = 1;
  }

  /** The main thread is about to measure all free lines for a query. */
  noteFullSearch(query: number): void {
    const { board } = this;
    board.settled[query] = 1;
    this.pairsMeasured += board.lines.length - this.takenCount;
    if (this.running.length > 0 || this.pairsMeasured < PAIRS_WORTH_A_THREAD) return;
    for (const start of this.starters) {
      const { port1, port2 } = new MessageChannel();
      this.running.push({ port: port1, stop: start(board, port2) });
    }
  }

  /** The best `FULL_LIST_SIZE` lines for a query, if a helper has found them. Given only once. */
  takeList(query: number): Candidate[] | undefined {
    for (const { port } of this.running) {
      for (let received; (received = receiveMessageOnPort(port));)
        this.reports.set(...(received.message as Report));
    }
    const list = this.reports.get(query);
    this.reports.delete(query);
    return list;
  }

  stop(): void {
    for (const { port, stop } of this.running) {
      stop();
      port.close();
    }
  }
}
