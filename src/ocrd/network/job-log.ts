import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {
  describeError,
  describeFailure,
  isInternal,
  namingFile,
  rethrowInternal,
  stackOf,
  type Warn,
} from '../../base/errors.js';
import { withoutPassword } from '../download.js';
import { appendingTo, createLog, type Log, type LogLevel } from '../log.js';

/** Gives a job's ID, or its hash if the ID is not safe in a file name or in XML. */
export function jobNameOf(jobId: string): string {
  return /^\w[\w.-]{0,127}$/.test(jobId) ? jobId : createHash('sha256').update(jobId).digest('hex');
}

/** Makes the job's log file and gives its path. A job can do without one. */
export function createJobLogFile(logsFolder: string, jobName: string, warn: Warn): string | undefined {
  const file = path.resolve(logsFolder, 'processing_jobs', `${jobName}.log`);
  try {
    for (const folder of [logsFolder, path.dirname(file)]) {
      // As in OCR-D, servers and workers of different users share these folders.
      namingFile(folder, () => fs.mkdirSync(folder, { recursive: true }) && fs.chmodSync(folder, 0o777));
    }
    appendingTo(file);
    return file;
  } catch (error) {
    rethrowInternal(error);
    warn(`the job logs to standard error: ${describeError(error)}`);
    return undefined;
  }
}

/** Creates a log that hides the passwords in URLs. It writes to the file, or else to standard error. */
export function discreetLog(name: string, level: LogLevel, file?: string): Log {
  const write = file ? appendingTo(file) : (line: string) => process.stderr.write(line);
  return createLog(name, level, (line) => write(withoutPassword(line)));
}

/** Logs a failure that the worker survives. A bug is logged with its stack, since no later run will show that. */
export function logFailure(log: Log, prefix: string, error: unknown): void {
  log.error(prefix + describeFailure(error));
  if (isInternal(error)) for (const line of stackOf(error).split('\n')) log.error(line);
}
