import os from 'node:os';
import path from 'node:path';
import { errorCode, InputError, rethrowInternal, UsageError } from '../../base/errors.js';
import { interruptible } from '../../base/interruption.js';
import { openPool } from '../../base/thread-pool.js';
import type { Processor } from '../processor.js';
import { numberSetting } from '../settings.js';
import { Broker, type BrokerSettings } from './broker.js';
import { Database } from './database.js';
import { handleJob, type WorkerContext } from './handle-job.js';
import { discreetLog, logFailure } from './job-log.js';
import { jobRunner, type JobTask, type RunnerSetup } from './job-runner.js';
import { type JobMessage, readMessage } from './messages.js';

interface WorkerOptions extends RunnerSetup {
  queue: string;
  databaseUrl: string;
  logFilename?: string;
}

/** Runs a Processing Worker until SIGTERM or SIGINT, after which it finishes its current job. */
export async function runWorker(processor: Processor, options: WorkerOptions): Promise<void> {
  const { queue, databaseUrl, settings, logLevel, logFilename } = options;
  const { executable } = processor.tool;
  const setup = { settings, logLevel };
  const log = discreetLog(`${executable}.worker`, logLevel, logFilename);
  const logsFolder = process.env.OCRD_NETWORK_LOGS_ROOT_DIR || path.join(os.tmpdir(), 'ocrd_network_logs');

  await interruptible(async (signal) => {
    const broker = new Broker(executable, brokerSettings(queue), { log, signal });
    const database = new Database(databaseUrl, { log, signal });
    signal.addEventListener('abort', () => log.info('stopping; a job under way is finished first'));
    // Jobs run on a thread, so that no page keeps the heartbeats waiting.
    const pool = await openPool({
      start: (setup: RunnerSetup) => jobRunner(processor, setup),
      file: new URL('./job.thread.js', import.meta.url),
      setup,
      threads: 1,
    });
    const runTask = async (task: JobTask) => await pool.run('job', task);
    try {
      await database.connect();
      await broker.connect();
      await consume({ broker, database, executable, runTask, logsFolder, log, signal });
    } catch (error) {
      if (!signal.aborted) throw error;
      if (errorCode(error) !== 'ABORT_ERR') rethrowInternal(error);
    } finally {
      await Promise.allSettled([broker.close(), database.close(), pool.close()]);
    }
  });
}

function brokerSettings(url: string): BrokerSettings {
  const whole = (name: string, least: number, fallback: number) => {
    const value = numberSetting(process.env, name) ?? fallback;
    if (Number.isInteger(value) && value >= least) return value;
    throw new UsageError(`${name} must be a whole number of at least ${least}, not "${value}"`);
  };
  return {
    url,
    connectAttempts: whole('OCRD_NETWORK_RABBITMQ_CLIENT_CONNECT_ATTEMPTS', 1, 3),
    heartbeatSeconds: whole('OCRD_NETWORK_RABBITMQ_HEARTBEAT', 0, 0),
  };
}

/** Works on the queue's messages, one at a time. Ends only by throwing, once the signal has aborted. */
async function consume(context: WorkerContext): Promise<never> {
  for (;;) {
    const delivery = await context.broker.next();
    let message: JobMessage;
    try {
      message = readMessage(delivery.content);
      if (message.processorName !== context.executable)
        throw new InputError(`it is for ${message.processorName}`);
    } catch (error) {
      logFailure(context.log, 'a message was rejected: ', error);
      delivery.reject();
      continue;
    }
    await handleJob(message, context);
    delivery.acknowledge();
  }
}
