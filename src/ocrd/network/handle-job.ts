import { InputError } from '../../base/errors.js';
import type { Log } from '../log.js';
import type { Broker } from './broker.js';
import type { Database, JobRecord, WorkspaceRecord } from './database.js';
import { lockJob } from './job-lock.js';
import { createJobLogFile, discreetLog, jobNameOf, logFailure } from './job-log.js';
import type { JobTask } from './job-runner.js';
import type { EndState, JobMessage } from './messages.js';
import { sendResult } from './send-result.js';

/** A job that gets its worker killed, say for want of memory, must not take down one worker after another. */
const MOST_STARTS = 3;

export interface WorkerContext {
  broker: Broker;
  database: Database;
  executable: string;
  runTask(task: JobTask): Promise<void>;
  logsFolder: string;
  log: Log;
  /** The signal ends any waiting for the database or a lock, but does not stop a running job. */
  signal: AbortSignal;
}

/** Runs a job and sends its result. A redelivered job continues where the earlier delivery left off. */
export async function handleJob(message: JobMessage, context: WorkerContext): Promise<void> {
  const { database, log } = context;
  const { jobId, pathToMets, workspaceId = '' } = message;
  // A METS that the database does not know has no server.
  const workspace =
    (await database.findWorkspace(message)) ?? (pathToMets ? { workspace_mets_path: pathToMets } : undefined);
  const mets = workspace?.workspace_mets_path;
  const unlock = mets ? await lockJob(mets, jobNameOf(jobId), context) : undefined;
  try {
    const record = await database.findJob(jobId);
    if (!record) log.warn(`job ${jobId} has no record in the database`);
    const ended = record?.state === 'SUCCESS' || record?.state === 'FAILED' ? record.state : undefined;
    if (ended) log.info(`job ${jobId} has ended before: ${ended}`);
    if (ended && record?.nmalign_result_sent) return;

    const state = ended ?? (await runAndRecord(message, { workspace, record }, context));
    const result = { job_id: jobId, state, path_to_mets: mets ?? '', workspace_id: workspaceId };
    await sendResult(result, message, context);
    await database.updateJob(jobId, { nmalign_result_sent: true });
  } finally {
    await unlock?.();
  }
}

async function runAndRecord(
  { jobId, workspaceId, inputGroups, outputGroups, pageId, parameters }: JobMessage,
  { workspace, record }: { workspace?: WorkspaceRecord; record: JobRecord | null },
  { database, executable, runTask, logsFolder, log }: WorkerContext,
): Promise<EndState> {
  const jobName = jobNameOf(jobId);
  const logFile = createJobLogFile(logsFolder, jobName, log.warn);
  const jobLog = logFile ? discreetLog(executable, 'ERROR', logFile) : undefined;
  const earlierStarts = record?.nmalign_open_starts ?? 0;
  const start = new Date();
  await database.updateJob(jobId, {
    state: 'RUNNING',
    path_to_mets: workspace?.workspace_mets_path,
    start_time: start,
    log_file_path: logFile,
    nmalign_open_starts: earlierStarts + 1,
    nmalign_result_sent: false,
  });
  log.info(`job ${jobId}: RUNNING`);

  let state: EndState = 'SUCCESS';
  try {
    if (earlierStarts >= MOST_STARTS) throw new InputError(`${earlierStarts} workers have died on this job`);
    if (!workspace) throw new InputError(`workspace "${workspaceId}" is not in the database`);
    const { workspace_mets_path: mets, mets_server_url: serverUrl } = workspace;
    const job = { inputGroups, outputGroups, pageId, parameters };
    await runTask({ jobName, job, mets, serverUrl: serverUrl ?? undefined, logFile });
    log.info(`job ${jobId}: SUCCESS`);
  } catch (error) {
    state = 'FAILED';
    logFailure(log, `job ${jobId}: FAILED: `, error);
    if (jobLog) logFailure(jobLog, '', error);
  }
  const end = new Date();
  const duration = `${+end - +start} ms`;
  await database.updateJob(jobId, { state, end_time: end, exec_time: duration, nmalign_open_starts: 0 });
  return state;
}
