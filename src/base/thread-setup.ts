import { workerData } from 'node:worker_threads';

/** On a thread of `openPool`, the pool's `setup`. */
export function threadSetup<Setup>(): Setup {
  // Tinypool puts its own data first.
  return workerData[1];
}
