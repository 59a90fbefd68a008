import { constants } from 'node:os';
import { InputError } from './errors.js';

export class Interruption extends InputError {
  readonly exitCode: number;

  constructor(signal: NodeJS.Signals) {
    super(`interrupted by ${signal}`);
    this.exitCode = 128 + constants.signals[signal];
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Turns the first SIGINT or SIGTERM into an abort, so that `work` can end in order. A second one kills. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stopListening = () => SIGNALS.forEach((signal) => process.off(signal, interrupt));
  function interrupt(signal: NodeJS.Signals) {
    // Not at once: the file lock's own listener ends the process if it finds itself alone.
    setImmediate(stopListening);
    controller.abort(new Interruption(signal));
  }
  SIGNALS.forEach((signal) => process.on(signal, interrupt));
  try {
    return await work(controller.signal);
  } finally {
    stopListening();
  }
}
