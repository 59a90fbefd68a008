import fs from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { processor, tempFolder } from '../../support/commands.js';
import { idsIn, mergedTexts, select } from '../../support/workspace.js';
import { startOcrdPeer } from './ocrd-peer.js';
import { service, until } from './processes.js';
import { SECRET, startBroker, startDatabase } from './servers.js';

export const CLUSTER_TIMEOUT_MS = 300_000;
export const READY = 'waiting for jobs';

/** A broker and a database, with OCR-D's code on one side and our workers on the other. */
export async function startCluster() {
  const [broker, database] = await Promise.all([startBroker(), startDatabase()]);
  const ocrd = startOcrdPeer(broker, database);
  const logsFolder = tempFolder();
  const workers = [];

  function launchWorker({ queue = broker.url, databaseUrl = database.url, env } = {}) {
    const args = ['worker', '--queue', queue, '--database', databaseUrl, '-l', 'DEBUG'];
    const worker = service(processor(args, { env: { OCRD_NETWORK_LOGS_ROOT_DIR: logsFolder, ...env } }));
    workers.push(worker);
    return worker;
  }

  async function startWorker(options) {
    const worker = launchWorker(options);
    await worker.logs(READY);
    return worker;
  }

  /** Also checks that no log has the password. */
  async function stopWorkers() {
    const stopped = workers.splice(0);
    await Promise.all(stopped.map((worker) => worker.stop()));
    const logs = fs.readdirSync(logsFolder, { recursive: true }).filter((name) => /jobs\/.*log$/.test(name));
    const texts = logs.map((name) => fs.readFileSync(path.join(logsFolder, name), 'utf8'));
    expect([...texts, ...stopped.map(({ output }) => output)].join()).not.toContain(SECRET);
  }

  /** Records and publishes a job, and gives its ID. */
  function submit(folder, fields) {
    return ocrd('submit', {
      ...(folder && { path_to_mets: path.join(folder, 'mets.xml') }),
      input_file_grps: ['OCR', 'GT'],
      output_file_grps: ['OUT'],
      ...fields,
    });
  }

  const untilWorkers = (check) => until(check, () => workers.map(({ output }) => output).join('\n'));

  /** The job's record, once it has ended. */
  const ended = (id) =>
    untilWorkers(async () => {
      const job = await ocrd('read_job', id);
      return ['SUCCESS', 'FAILED'].includes(job.state) && job;
    });

  async function results(queue, count) {
    const taken = [];
    await untilWorkers(async () => taken.push(...(await ocrd('take_results', queue))) >= count);
    return taken;
  }

  const addWorkspace = (folder, server) =>
    ocrd('add_workspace', { mets: path.join(folder, 'mets.xml'), server });

  return {
    ...{ broker, database, ocrd, logsFolder },
    ...{ launchWorker, startWorker, stopWorkers, addWorkspace, submit, ended, results },
  };
}

/** For a workspace of `pairs(pageCount)`: one file, entry and pointer for each page, one agent for each job. */
export function expectExactlyOnce(folder, pageCount, jobIds) {
  const numbers = Array.from({ length: pageCount }, (_, at) => at + 1);
  const ids = numbers.map((number) => `OUT_${number}`).sort();
  const inMets = (expression) => select(folder, 'mets.xml', expression).sort();
  expect(idsIn(folder).sort()).toEqual(ids);
  expect(inMets('//m:fptr/@FILEID[starts-with(., "OUT_")]')).toEqual(ids);
  expect(fs.readdirSync(path.join(folder, 'OUT')).sort()).toEqual(ids.map((id) => `${id}.xml`).sort());
  expect(mergedTexts(folder).flat().sort()).toEqual(
    numbers.map((number) => `the mill of page ${number}`).sort(),
  );
  expect(inMets('//m:agent/m:note[@ocrd:option="job-id"]')).toEqual([...jobIds].sort());
}
