// Whatever fails, each job that the broker still holds ends once in the METS, and the workers go on.
import fs from 'node:fs';
import path from 'node:path';
import { jest } from '@jest/globals';
import { connect } from 'amqplib';
import { idsIn, pairs, workspaceOf } from '../support/workspace.js';
import { holdInput, receiver, relay } from './cluster/gates.js';
import { stopServices } from './cluster/processes.js';
import { SECRET, startMetsServer } from './cluster/servers.js';
import { CLUSTER_TIMEOUT_MS, expectExactlyOnce, READY, startCluster } from './cluster/workers.js';

jest.setTimeout(CLUSTER_TIMEOUT_MS);

let cluster;
beforeAll(async () => (cluster = await startCluster()));
afterEach(() => cluster.stopWorkers());
afterAll(stopServices);

const stateOf = async (id) => (await cluster.ended(id)).state;
const withPort = (url, port) => Object.assign(new URL(url), { port }).href;

/** As a worker takes one job at a time, all that was queued before has then been dealt with. */
async function expectWorkGoesOn() {
  const folder = workspaceOf(pairs(1));
  const id = await cluster.submit(folder);
  expect(await stateOf(id)).toBe('SUCCESS');
  expectExactlyOnce(folder, 1, [id]);
}

/** Two pages, and a job that has done the first and is held in the second. */
async function jobUnderWay(fields) {
  const folder = workspaceOf(pairs(2));
  const gate = holdInput(folder, 'GT/GT_2.txt');
  const id = await cluster.submit(folder, fields);
  await gate.reached();
  return { folder, gate, id };
}

describe('a killed worker', () => {
  test('in mid-page leaves its job to another', async () => {
    const first = await cluster.startWorker();
    const { folder, gate, id } = await jobUnderWay();
    expect(await cluster.ocrd('read_job', id)).toMatchObject({ state: 'RUNNING' });
    await cluster.startWorker();
    await first.stop('SIGKILL');
    gate.abandon();
    expect(await stateOf(id)).toBe('SUCCESS');
    expectExactlyOnce(folder, 2, [id]);
    await expectWorkGoesOn();
  });

  test('is the third on one job: the fourth worker fails that job, and goes on', async () => {
    const folder = workspaceOf(pairs(1));
    const id = await cluster.submit(folder);
    for (let count = 0; count < 3; count++) {
      const gate = holdInput(folder, 'GT/GT_1.txt');
      const worker = await cluster.startWorker();
      await gate.reached();
      await worker.stop('SIGKILL');
      gate.abandon();
      // Saves the wait for its expiry.
      fs.rmdirSync(path.join(folder, `.nmalign-job-${id}.lock`));
    }
    await (await cluster.startWorker()).logs('3 workers have died on this job');
    expect([await stateOf(id), idsIn(folder)]).toEqual(['FAILED', []]);
    await expectWorkGoesOn();
  });

  test('between two entries for the METS server leaves no second agent, and nothing in the way', async () => {
    const folder = workspaceOf(pairs(3));
    let posts = 0;
    const holdsSecondFile = (chunk) => chunk.includes('POST /file') && ++posts === 2;
    const { port } = await relay((await startMetsServer(folder)).url, holdsSecondFile);
    await cluster.addWorkspace(folder, `http://127.0.0.1:${port}`);
    const env = { OCRD_EXISTING_OUTPUT: 'ABORT' };
    const first = await cluster.startWorker({ env });
    const id = await cluster.submit(folder);
    await first.until(() => posts === 2);
    await first.stop('SIGKILL');
    await cluster.startWorker({ env });
    expect(await stateOf(id)).toBe('SUCCESS');
    expectExactlyOnce(folder, 3, [id]);
  });

  test('after the METS but before the database is not run again, even to overwrite', async () => {
    const folder = workspaceOf(pairs(2));
    let isHeld = false;
    const { port } = await relay(cluster.database.port, (chunk) => (isHeld ||= chunk.includes('SUCCESS')));
    const env = { OCRD_EXISTING_OUTPUT: 'OVERWRITE' };
    const first = await cluster.startWorker({ env, databaseUrl: withPort(cluster.database.url, port) });
    const id = await cluster.submit(folder);
    await first.until(() => isHeld);
    await first.stop('SIGKILL');
    await cluster.startWorker({ env });
    expect(await stateOf(id)).toBe('SUCCESS');
    expectExactlyOnce(folder, 2, [id]);
  });

  test('in a callback has its result sent by the next', async () => {
    const folder = workspaceOf(pairs(1));
    const { url, calls } = await receiver((response) => calls.length > 1 && response.end());
    const first = await cluster.startWorker();
    const id = await cluster.submit(folder, { callback_url: url });
    await first.until(() => calls.length === 1);
    const record = await cluster.ended(id);
    await first.stop('SIGKILL');
    await (await cluster.startWorker()).until(() => calls.length === 2);
    expect([calls[1].body, await cluster.ended(id)]).toEqual([calls[0].body, record]);
    expectExactlyOnce(folder, 1, [id]);
  });
});

test('SIGTERM finishes the job and leaves the next in the queue', async () => {
  const worker = await cluster.startWorker();
  const { folder, gate, id } = await jobUnderWay();
  const next = await cluster.submit(workspaceOf(pairs(1)));
  worker.child.kill('SIGTERM');
  await worker.logs('stopping');
  gate.release();
  expect(await worker.ended).toMatchObject({ status: 0 });
  expectExactlyOnce(folder, 2, [id]);
  expect(await cluster.ocrd('read_job', next)).toMatchObject({ state: 'QUEUED' });

  const successor = await cluster.startWorker();
  expect(await stateOf(next)).toBe('SUCCESS');
  expect(successor.output).not.toContain(id);
});

describe('the broker', () => {
  test('restarts: jobs under way and those it has kept end once, and both workers come back', async () => {
    const workers = [await cluster.startWorker(), await cluster.startWorker()];
    const fields = { result_queue_name: 'after-restart' };
    const held = [await jobUnderWay(fields), await jobUnderWay({ ...fields, persistent: true })];
    const folder = workspaceOf(pairs(2));
    const jobs = [...held, { folder, id: await cluster.submit(folder, { ...fields, persistent: true }) }];

    await cluster.broker.stop();
    // One result has to wait for the broker, and one job comes again while it still runs.
    held[0].gate.release();
    await cluster.broker.start();
    for (const worker of workers) await worker.logs(READY, 2);
    held[1].gate.release();

    for (const { id } of jobs) expect(await stateOf(id)).toBe('SUCCESS');
    for (const worker of workers) {
      await expectWorkGoesOn();
      expect(await worker.stop()).toMatchObject({ status: 0 });
    }
    for (const { folder, id } of jobs) expectExactlyOnce(folder, 2, [id]);
    const results = await cluster.results('after-restart', 3);
    expect(results.map(({ job_id }) => job_id).sort()).toEqual(jobs.map(({ id }) => id).sort());
  });

  test('loses a worker that is still at work: the second waits, and there is one result', async () => {
    const line = await relay(cluster.broker.port);
    await cluster.startWorker({ queue: withPort(cluster.broker.url, line.port) });
    const { url, calls } = await receiver();
    const { folder, gate, id } = await jobUnderWay({ internal_callback_url: url });
    const second = await cluster.startWorker();
    line.cut();
    await second.logs('waiting for the worker that had it');
    gate.release();
    await second.logs(`job ${id} has ended before: SUCCESS`);
    await cluster.stopWorkers();
    expectExactlyOnce(folder, 2, [id]);
    expect(calls).toHaveLength(1);
    expect(fs.readdirSync(folder).sort()).toEqual(['GT', 'OCR', 'OUT', 'mets.xml']);
  });

  test('gets its heartbeats during a long page', async () => {
    let heartbeats = 0;
    const frame = Buffer.from([8, 0, 0, 0, 0, 0, 0, 0xce]);
    const { port } = await relay(cluster.broker.port, (chunk) => void (heartbeats += chunk.includes(frame)));
    const env = { OCRD_NETWORK_RABBITMQ_HEARTBEAT: '2' };
    const worker = await cluster.startWorker({ env, queue: withPort(cluster.broker.url, port) });
    const { gate, id } = await jobUnderWay();
    heartbeats = 0;
    await worker.until(() => heartbeats >= 4);
    gate.release();
    expect(await stateOf(id)).toBe('SUCCESS');
  });

  test('has the queue deleted, has a result queue of other settings, and refuses another', async () => {
    const worker = await cluster.startWorker();
    const connection = await connect(cluster.broker.url);
    try {
      const channel = await connection.createChannel();
      await channel.assertQueue('transient', { durable: false });
      await channel.deleteQueue('ocrd-nmalign-merge');
      await worker.logs(READY, 2);
      const id = await cluster.submit(workspaceOf(pairs(1)), { result_queue_name: 'transient' });
      expect(String((await worker.until(() => channel.get('transient'))).content)).toContain(id);
    } finally {
      await connection.close();
    }
    await cluster.submit(workspaceOf(pairs(1)), { result_queue_name: 'amq.reserved' });
    await worker.logs('the result did not reach queue amq.reserved');
    await expectWorkGoesOn();
  });

  test('refuses the password at the start', async () => {
    const queue = cluster.broker.url.replace('@', 'x@');
    const worker = cluster.launchWorker({
      queue,
      env: { OCRD_NETWORK_RABBITMQ_CLIENT_CONNECT_ATTEMPTS: '1' },
    });
    expect(await worker.ended).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^.*broker .*ACCESS.REFUSED.*\n$/),
    });
  });
});

test('unreadable and foreign messages are dropped', async () => {
  const worker = await cluster.startWorker();
  const folder = workspaceOf(pairs(1));
  await cluster.ocrd('publish', `{ "amqp://u:${SECRET}@h`);
  await cluster.ocrd('publish', 'job_id: only');
  await cluster.submit(folder, { processor_name: 'ocrd-other' });
  await expectWorkGoesOn();
  expect(worker.output.match(/a message was rejected/g)).toHaveLength(3);
  expect(idsIn(folder)).toEqual([]);
});

test('failing jobs end as FAILED, with the cause in the log', async () => {
  const worker = await cluster.startWorker();
  const folder = workspaceOf(pairs(1));
  const failures = [
    [folder, { input_file_grps: ['OCR', 'NONE'] }, 'input group "NONE" is not in the METS'],
    [folder, { output_file_grps: null }, 'takes one group'],
    [folder, { parameters: { cutoff: 2 } }, 'parameter "cutoff" must be <= 1'],
    [path.join(folder, 'gone'), {}, 'gone/mets.xml: no such file'],
    [undefined, { path_to_mets: `http://u:${SECRET}@127.0.0.1:1/m` }, 'a remote METS needs'],
    [undefined, { workspace_id: 'lost' }, 'workspace "lost" is not in the database'],
  ];
  for (const [where, fields, cause] of failures) {
    const id = await cluster.submit(where, { ...fields, result_queue_name: 'failures' });
    expect(await cluster.results('failures', 1)).toMatchObject([{ job_id: id, state: 'FAILED' }]);
    const job = await cluster.ended(id);
    expect([job.state, fs.readFileSync(job.log_file_path, 'utf8')]).toEqual([
      'FAILED',
      expect.stringContaining(cause),
    ]);
    await worker.logs(cause);
  }
  expect(idsIn(folder)).toEqual([]);
  await expectWorkGoesOn();
});

test('a job ID that is a path logs in the logs folder all the same', async () => {
  await cluster.startWorker();
  const job = await cluster.ended(await cluster.submit(workspaceOf(pairs(1)), { job_id: '../outside' }));
  expect([job.state, path.dirname(job.log_file_path)]).toEqual([
    'SUCCESS',
    path.join(cluster.logsFolder, 'processing_jobs'),
  ]);
});

test('a callback that fails does not keep the Processing Server from its own', async () => {
  const worker = await cluster.startWorker();
  const { url, calls } = await receiver((response, call) =>
    response.writeHead(call.path === '/bad' ? 500 : 200).end(),
  );
  const callback_url = `${url.replace('//', `//u:${SECRET}@`)}/bad`;
  await cluster.submit(workspaceOf(pairs(1)), { callback_url, internal_callback_url: url });
  await worker.logs(`the result did not reach ${url}: answered 500`);
  await expectWorkGoesOn();
  expect(calls.map((call) => call.path)).toEqual(['/bad', '/']);
  expect(calls[0].headers.authorization).toBe(`Basic ${btoa(`u:${SECRET}`)}`);
});

test('a database that is away in mid-job is waited for', async () => {
  const worker = await cluster.startWorker({
    databaseUrl: `${cluster.database.url}/?serverSelectionTimeoutMS=10000`,
  });
  const { folder, gate, id } = await jobUnderWay();
  await cluster.database.stop();
  gate.release();
  await worker.logs('waiting for it');
  await cluster.database.start();
  expect(await stateOf(id)).toBe('SUCCESS');
  expectExactlyOnce(folder, 2, [id]);
});
