import os from 'node:os';
import path from 'node:path';
import { UsageError } from '../../base/errors.js';
import { interruptible } from '../../base/interruption.js';
import { openPool } from '../../base/thread-pool.js';
import { Broker, type BrokerSettings } from '../../ocrd/network/broker.js';
import { consume } from '../../ocrd/network/consume.js';
import { Database } from '../../ocrd/network/database.js';
import { discreetLog } from '../../ocrd/network/job-log.js';
import { jobRunner, type JobTask, type RunnerSetup } from '../../ocrd/network/job-runner.js';
import type { Processor } from '../../ocrd/processor.js';
import { numberSetting } from '../../ocrd/settings.js';
import type { Options } from './options.js';
import { settingsFor } from './process-workspace.js';

const OPTIONS_OF_ONE_RUN = [
  'input-file-grp',
  'output-file-grp',
  'mets',
  'working-dir',
  'page-id',
  'parameter',
  'param-override',
  'mets-server-url',
  'profile',
  'profile-file',
] as const;

/** A Processing Worker. It runs until SIGTERM or SIGINT, and then ends with its current job. */
export async function runWorker(options: Options, processor: Processor): Promise<void> {
  const { queue, database: databaseUrl, logLevel = 'INFO', logFilename } = options;
  if (!queue || !databaseUrl) throw new UsageError('worker needs --queue and --database (see --help)');
  const misplaced = OPTIONS_OF_ONE_RUN.find((name) => options[name] !== undefined);
  if (misplaced) throw new UsageError(`--${misplaced} does not apply to a worker (see --help)`);

  const { executable } = processor.tool;
  const setup = { settings: settingsFor(options), logLevel };
  const log = discreetLog(`${executable}.worker`, logLevel, logFilename);
  const logsFolder = process.env.OCRD_NETWORK_LOGS_ROOT_DIR || path.join(os.tmpdir(), 'ocrd_network_logs');

  await interruptible(async (signal) => {
    const broker = new Broker(executable, brokerSettings(queue), { log, signal });
    const database = new Database(databaseUrl, { log, signal });
    signal.addEventListener('abort', () => log.info('stopping; a job under way is finished first'));
    // On a thread, so that no page keeps the heartbeats waiting.
    const pool = await openPool({
      start: (setup: RunnerSetup) => jobRunner(processor, setup),
      file: new URL('./job.thread.js', import.meta.url),
      setup,
      threads: 1,
    });
    const runTask = async (task: JobTask) => await pool.run(task);
    try {
      await database.connect();
      await broker.connect();
      await consume({ broker, database, executable, runTask, logsFolder, log, signal });
    } catch (error) {
      if (!signal.aborted) throw error;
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
