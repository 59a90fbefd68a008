import { workerData } from 'node:worker_threads';
import { lookAhead } from './look-ahead.js';

const PAUSE_MS = 2;
const neverWoken = new Int32Array(new SharedArrayBuffer(4));

const work = lookAhead(workerData.board, workerData.port);
while (!work.next().done) Atomics.wait(neverWoken, 0, 0, PAUSE_MS);
