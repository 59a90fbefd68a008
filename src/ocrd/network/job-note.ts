import { readBytes } from '../../base/read-file.js';
import type { MetsStore } from '../mets/mets-store.js';

/** This note on the METS agent names the job, so that a redelivered job can tell that it is already recorded. */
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
