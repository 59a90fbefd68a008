import { setTimeout as sleep } from 'node:timers/promises';
import { MongoClient } from 'mongodb';
import { describeError, InputError, UsageError } from '../../base/errors.js';
import type { Log } from '../log.js';
import type { JobMessage } from './messages.js';

const DEFAULT_NAME = 'ocrd';
/** The driver's own default is to wait for a silent server for ever. */
const SILENCE_MS = 60_000;
const RETRY_MS = 2_000;

export interface WorkspaceRecord {
  workspace_mets_path: string;
  mets_server_url?: string | null;
}

export interface JobRecord {
  state: string;
  path_to_mets?: string;
  start_time?: Date;
  end_time?: Date;
  exec_time?: string;
  log_file_path?: string;
  /** This field is nmalign's own. It counts how often the job was started without coming to an end. */
  nmalign_open_starts?: number;
  /** This field is nmalign's own. The Processing Server counts results, so a redelivered job must not send another. */
  nmalign_result_sent?: boolean;
}

/** Reads and updates OCR-D's records. Once connected, each call waits out an outage, until `signal` aborts. */
export class Database {
  private readonly client: MongoClient;
  private readonly name: string;

  constructor(
    url: string,
    private readonly context: { log: Log; signal: AbortSignal },
  ) {
    try {
      this.client = new MongoClient(url, { socketTimeoutMS: SILENCE_MS });
    } catch {
      // The driver's message is not shown, as it may quote the URL with its password.
      throw new UsageError(
        '--database takes mongodb://[USER:PASSWORD@]HOST[:PORT], with @ : / percent-encoded',
      );
    }
    this.name = /^[^/]*\/\/[^/]*\/[^?]/.test(url) ? this.client.options.dbName : DEFAULT_NAME;
  }

  /** Connects by reading a record, so that missing permissions show at the start. */
  async connect(): Promise<void> {
    await this.jobs.findOne({}).catch((cause) => {
      throw new InputError(`database: ${describeError(cause)}`, { cause });
    });
  }

  findWorkspace({ pathToMets, workspaceId }: JobMessage): Promise<WorkspaceRecord | null> {
    const filter = pathToMets ? { workspace_mets_path: pathToMets } : { workspace_id: workspaceId };
    const workspaces = this.client.db(this.name).collection<WorkspaceRecord>('workspace');
    return this.retrying(() => workspaces.findOne(filter));
  }

  findJob(jobId: string): Promise<JobRecord | null> {
    return this.retrying(() => this.jobs.findOne({ job_id: jobId }));
  }

  async updateJob(jobId: string, fields: Partial<JobRecord>): Promise<void> {
    const update = { $set: fields };
    await this.retrying(() => this.jobs.updateOne({ job_id: jobId }, update, { ignoreUndefined: true }));
  }

  close(): Promise<void> {
    return this.client.close();
  }

  private get jobs() {
    return this.client.db(this.name).collection<JobRecord>('DBProcessorJob');
  }

  private async retrying<T>(work: () => Promise<T>): Promise<T> {
    const { log, signal } = this.context;
    for (;;) {
      try {
        return await work();
      } catch (error) {
        log.warn(`database: ${describeError(error)}; waiting for it`);
        await sleep(RETRY_MS, undefined, { signal });
      }
    }
  }
}
