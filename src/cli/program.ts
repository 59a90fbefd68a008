import {
  describeError,
  describeFailure,
  errorCode,
  InputError,
  stackOf,
  UsageError,
  type Warn,
} from '../base/errors.js';
import { Interruption } from '../base/interruption.js';
import { printable } from '../base/printable.js';

/** Runs a program's work. A failure becomes one line, with its stack under `--debug`, and sets the exit code. */
export async function runProgram(name: string, work: () => void | Promise<void>): Promise<void> {
  const fail = (error: unknown) => {
    process.stderr.write(`${name}: ${printable(describeFailure(error))}\n`);
    if (process.argv.includes('--debug'))
      process.stderr.write(`${stackOf(error).split('\n').map(printable).join('\n')}\n`);
    process.exitCode = exitCodeFor(error);
  };
  process.stdout.on('error', (error) => {
    // A reader such as `head` may stop listening.
    if (errorCode(error) !== 'EPIPE') fail(new InputError(`standard output: ${describeError(error)}`));
  });
  // A file size limit is then an error of the write, as it is in Node until a library listens for it.
  process.on('SIGXFSZ', () => {});
  try {
    await work();
  } catch (error) {
    fail(error);
  }
}

export function exitCodeFor(error: unknown): number {
  if (error instanceof Interruption) return error.exitCode;
  return error instanceof UsageError ? 2 : 1;
}

export function remark(level: 'warning' | 'error', message: string): string {
  return `${level}: ${printable(message)}\n`;
}

export const printWarning: Warn = (message) => {
  process.stderr.write(remark('warning', message));
};
