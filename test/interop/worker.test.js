// Our workers between RabbitMQ, MongoDB and OCR-D's own code, up to its Processing Server.
import fs from 'node:fs';
import path from 'node:path';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { send } from '../../src/ocrd/network/http.js';
import { readMessage } from '../../src/ocrd/network/messages.js';
import { altoOf } from '../formats/samples.js';
import { processor } from '../support/commands.js';
import {
  ALTO_TYPE,
  copyOfSample,
  idsIn,
  merge,
  pairs,
  PAGE_TYPE,
  select,
  snapshot,
  workspaceOf,
} from '../support/workspace.js';
import { holdInput, receiver } from './cluster/gates.js';
import { stopServices, until } from './cluster/processes.js';
import { startMetsServer, startProcessingServer } from './cluster/servers.js';
import { CLUSTER_TIMEOUT_MS, expectExactlyOnce, startCluster } from './cluster/workers.js';

jest.setTimeout(CLUSTER_TIMEOUT_MS);

let cluster;
beforeAll(async () => (cluster = await startCluster()));
afterEach(() => cluster.stopWorkers());
afterAll(stopServices);

test('a job on ALTO gives ALTO, also through the METS server', async () => {
  const [ocr, gt] = pairs(1);
  const folder = workspaceOf([{ ...ocr, type: 'text/xml', content: altoOf(['the rnill of page 1']) }, gt]);
  const workspace_id = await cluster.addWorkspace(folder, (await startMetsServer(folder)).url);
  await cluster.startWorker();
  const job = await cluster.ended(await cluster.submit(undefined, { workspace_id }));
  expect(job).toMatchObject({ state: 'SUCCESS' });
  expect(select(folder, 'mets.xml', '//m:file[@ID="OUT_1"]/@MIMETYPE')).toEqual([ALTO_TYPE]);
  expect(select(folder, 'OUT/OUT_1.xml', '//a:String/@CONTENT')).toEqual([gt.content]);
});

test('two workers drain 20 jobs, and OCR-D reads their results and records', async () => {
  const folder = workspaceOf(pairs(20));
  const mets = path.join(folder, 'mets.xml');
  const workspaceId = await cluster.addWorkspace(folder, (await startMetsServer(folder)).url);
  const callbacks = await receiver();
  const workers = await Promise.all([cluster.startWorker(), cluster.startWorker()]);
  const expected = [];
  for (let page = 1; page <= 20; page++) {
    const byId = page % 2 === 0 && { workspace_id: workspaceId };
    const id = await cluster.submit(byId ? undefined : folder, {
      ...byId,
      page_id: `P${page}`,
      result_queue_name: 'results',
      callback_url: `${callbacks.url}/user`,
      internal_callback_url: `${callbacks.url}/internal`,
    });
    expected.push({ job_id: id, state: 'SUCCESS', path_to_mets: mets, workspace_id: '', ...byId });
  }

  const inOrder = (results) => results.toSorted((a, b) => a.job_id.localeCompare(b.job_id));
  expect(inOrder(await cluster.results('results', 20))).toEqual(inOrder(expected));
  await until(() => callbacks.calls.length === 40);
  for (const result of expected) {
    const calls = callbacks.calls.filter(({ body }) => body.includes(result.job_id));
    expect(calls.map(({ path, body }) => [path, JSON.parse(body)])).toEqual([
      ['/user', result],
      ['/internal', result],
    ]);
    const job = await cluster.ended(result.job_id);
    expect(job).toMatchObject({
      state: 'SUCCESS',
      path_to_mets: mets,
      exec_time: `${Date.parse(job.end_time) - Date.parse(job.start_time)} ms`,
      log_file_path: path.join(cluster.logsFolder, `processing_jobs/${job.job_id}.log`),
    });
    expect(fs.readFileSync(job.log_file_path, 'utf8')).toContain(`for page ${job.page_id}: 100%`);
  }
  expectExactlyOnce(
    folder,
    20,
    expected.map(({ job_id }) => job_id),
  );
  for (const { output } of workers) expect(output).toContain('SUCCESS');
});

test('a job on page threads gives the files of the command line', async () => {
  const [alone, queued] = [workspaceOf(pairs(30)), workspaceOf(pairs(30))];
  const parameters = { allow_splits: true, cutoff: 0.25, normalization: { 1: 'l', ñ: 'n', ÿ: 'y' } };
  await merge(alone, ['-p', JSON.stringify(parameters)]);
  await cluster.startWorker({ env: { OCRD_MAX_PARALLEL_PAGES: '2' } });
  expect(await cluster.ended(await cluster.submit(queued, { parameters }))).toMatchObject({
    state: 'SUCCESS',
  });
  expect(snapshot(path.join(queued, 'OUT'))).toEqual(snapshot(path.join(alone, 'OUT')));
});

test('any text that OCR-D puts into a message comes out the same', async () => {
  const unit = fc.constantFrom(...'ynNoeExb0189._-+:~=<#&*!|>\'"\\%@`,?[]{} \t\n\r\u0085\u00a0\u2028ſ𝔄');
  const texts = fc.sample(fc.oneof(fc.string({ unit, maxLength: 3 }), fc.string({ unit, size: '+1' })), {
    seed: 1,
    numRuns: 3000,
  });
  const words = ['no', 'Off', 'null', '2026-01-01', '1:30', '0x1F', '<<', '.inf'];
  const rules = new Map([...texts, ...words].map((text) => [text, text]));
  const fields = { path_to_mets: 'unused', input_file_grps: ['A'], parameters: Object.fromEntries(rules) };
  const message = await cluster.ocrd('encode', fields);
  expect(Object.fromEntries(readMessage(Buffer.from(message)).parameters)).toEqual(fields.parameters);
});

describe('under the Processing Server', () => {
  let server;
  beforeAll(async () => {
    const toolJson = JSON.parse((await processor(['-J'])).stdout);
    server = await startProcessingServer({ ...cluster, toolJson });
  });

  afterAll(() => server?.stopMetsServers());

  test('a job ends in SUCCESS, and so does one that depends on it', async () => {
    const folder = copyOfSample();
    const gate = holdInput(folder, select(folder, 'mets.xml', '//m:fileGrp[@USE="GT-TEXT"]//@xlink:href')[0]);
    await cluster.startWorker();
    const post = async (fields) => {
      const url = new URL(`${server.url}/processor/run/ocrd-nmalign-merge`);
      const json = { path_to_mets: path.join(folder, 'mets.xml'), ...fields };
      return JSON.parse(await send({ url, method: 'POST', body: { json }, timeoutSeconds: 120 })).job_id;
    };
    const get = async (route) => (await fetch(`${server.url}/processor/${route}`)).text();

    const first = await post({
      input_file_grps: ['OCR', 'GT-TEXT'],
      output_file_grps: ['OUT'],
      parameters: { allow_splits: true },
    });
    await gate.reached();
    const second = await post({
      input_file_grps: ['OUT', 'GT'],
      output_file_grps: ['NEXT'],
      depends_on: [first],
    });
    gate.release();
    for (const id of [first, second]) {
      await cluster.ended(id);
      expect(JSON.parse(await get(`job/${id}`))).toMatchObject({ state: 'SUCCESS' });
      expect(await get(`log/${id}`)).toContain('3 of 3 pages written');
    }
    await server.logs(`Result job_id: ${second}, state: SUCCESS`);
    expect(idsIn(folder, 'NEXT')).toEqual(['NEXT_0001', 'NEXT_0002', 'NEXT_0003']);
  });

  test('-U goes through its proxy, which also passes on a refusal', async () => {
    const odd = { group: 'ODD', id: 'ODD_1', page: 'P1', type: `${PAGE_TYPE}; version=1`, content: '' };
    const folder = workspaceOf([...pairs(2), odd]);
    await startMetsServer(folder, await server.socketFor(folder));
    const proxy = ['-U', `${server.url}/tcp_mets`];
    expect(await merge(folder, proxy)).toMatchObject({ status: 0 });
    expect(idsIn(folder)).toEqual(['OUT_1', 'OUT_2']);
    expect(select(folder, 'mets.xml', '//m:note[@ocrd:option="output-file-grp"]')).toEqual(['OUT']);

    const refused = await merge(folder, [...proxy, '-O', 'ODD', '--overwrite']);
    expect(refused).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/tcp_mets: .*ODD_1 already exists/),
    });
  });
});
