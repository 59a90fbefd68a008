import { readBytes } from '../../base/read-file.js';
import type { MetsStore } from '../mets/mets-store.js';

/** The agent's note that names the queue's job. By it a job that comes again is known to be recorded. */
export const JOB_NOTE = 'job-id';

/** `jobName` needs no escaping in XML, so the METS need not be parsed. */
export function recordsJob(metsFile: string, jobName: string): boolean {
  return readBytes(metsFile).includes(`:option="${JOB_NOTE}">${jobName}<`);
}

export function notingJob(store: MetsStore, jobName: string): MetsStore {
  return {
    read: (groups) => store.read(groups),
    record: ({ agent, ...changes }) =>
      store.record({ ...changes, agent: { ...agent, options: { ...agent.options, [JOB_NOTE]: jobName } } }),
  };
}
