import fs from 'node:fs';
import { namingFile } from '../base/errors.js';
import { printable } from '../base/printable.js';

/** These are the levels of OCR-D's `--log-level`, from quiet to verbose. */
export const LOG_LEVELS = ['OFF', 'ERROR', 'WARN', 'INFO', 'DEBUG', 'TRACE'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

export type Log = Record<'error' | 'warn' | 'info' | 'debug', (message: string) => void>;

/** Logs in OCR-D's format. `write` gets one whole line at a time. */
export function createLog(name: string, level: LogLevel, write: (line: string) => void): Log {
  const at = (messageLevel: LogLevel, label: string = messageLevel) =>
    LOG_LEVELS.indexOf(messageLevel) > LOG_LEVELS.indexOf(level)
      ? () => {}
      : (message: string) => write(`${timeOfDay()} ${label} ${name} - ${printable(message)}\n`);
  return { error: at('ERROR'), warn: at('WARN', 'WARNING'), info: at('INFO'), debug: at('DEBUG') };
}

/** Gives a `write` function for `createLog`. Throws at once if the file cannot be written. */
export function appendingTo(file: string): (line: string) => void {
  namingFile(file, () => fs.appendFileSync(file, ''));
  return (line) => {
    try {
      fs.appendFileSync(file, line);
    } catch {
      // A log that fills its disk must not keep finished pages from being recorded.
      process.stderr.write(line);
    }
  };
}

function timeOfDay(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(11, 23);
}
