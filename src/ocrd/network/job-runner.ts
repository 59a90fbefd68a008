import type { LogLevel } from '../log.js';
import { completeParameters } from '../parameters.js';
import type { Job, Processor } from '../processor.js';
import { checkGroupNames, runJob } from '../run.js';
import type { Settings } from '../settings.js';
import { openWorkspace } from '../workspace.js';
import { discreetLog } from './job-log.js';
import { notingJob, recordsJob } from './job-note.js';

/** The Processing Server queues a job two seconds after launching its METS server, ready or not. */
const SERVER_START_SECONDS = 60;

export interface RunnerSetup {
  settings: Settings;
  logLevel: LogLevel;
}

export interface JobTask {
  jobName: string;
  /** The job has its parameters as the message gives them. */
  job: Job;
  mets: string;
  serverUrl?: string;
  logFile?: string;
}

/** Makes the task of the worker's job thread. */
export function jobRunner(processor: Processor, { settings, logLevel }: RunnerSetup) {
  async function job({ jobName, job: given, mets, serverUrl, logFile }: JobTask): Promise<void> {
    const log = discreetLog(processor.tool.executable, logLevel, logFile);
    const job = { ...given, parameters: completeParameters(processor, given.parameters) };
    checkGroupNames(job, processor.tool);
    const server = serverUrl ? { url: serverUrl, startSeconds: SERVER_START_SECONDS } : undefined;
    const workspace = await openWorkspace({ mets, server }, settings.download, log.warn);
    // What a job has recorded before it was cut short is neither in its way nor to be replaced.
    const existingOutput = recordsJob(workspace.metsFile, jobName) ? 'SKIP' : settings.existingOutput;
    const store = notingJob(workspace.store, jobName);
    await runJob(processor, job, { ...workspace, store }, { settings: { ...settings, existingOutput }, log });
  }
  return { job };
}
