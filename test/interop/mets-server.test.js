// -U against OCR-D's own METS server.
import fs from 'node:fs';
import path from 'node:path';
import { tempFolder } from '../support/commands.js';
import {
  copyOfSample,
  idsIn,
  merge,
  mergedTexts,
  pageOf,
  pairs,
  select,
  snapshot,
  workspaceOf,
} from '../support/workspace.js';
import { holdInput, receiver } from './cluster/gates.js';
import { freePorts, stopServices } from './cluster/processes.js';
import { startMetsServer } from './cluster/servers.js';
import { python } from './venv.js';

afterEach(stopServices);

const SUCCESS = { status: 0 };

/** Each entry with its page, in the order of the pages. */
function entriesOf(folder) {
  const find = (expression) => select(folder, 'mets.xml', expression);
  const entry = (id) => find(`//m:file[@ID="${id}"]/../@USE | //m:file[@ID="${id}"]//@*`).sort();
  const pages = find('//m:div[@TYPE="page"]/@ID').map((page) => [
    page,
    find(`//m:div[@ID="${page}"]/m:fptr/@FILEID`).map(entry),
  ]);
  return { pages, ids: find('//m:file/@ID').sort() };
}

const filesOf = (folder) => Object.entries(snapshot(folder)).filter(([name]) => name !== 'mets.xml');

test.each([
  ['a socket', () => undefined],
  ['TCP', async () => (await freePorts(1))[0]],
])('four processes on page ranges, over %s, give what one process gives', async (_, address) => {
  const [alone, shared] = [workspaceOf(pairs(40)), workspaceOf(pairs(40))];
  expect(await merge(alone)).toMatchObject(SUCCESS);

  const { url } = await startMetsServer(shared, await address());
  const ranges = ['P1..P10', 'P11..P20', 'P21..P30', 'P31..P40'];
  const runs = await Promise.all(ranges.map((range) => merge(shared, ['-U', url, '-g', range])));
  expect(runs).toMatchObject(ranges.map(() => SUCCESS));

  // The server still runs, so this is what the processes had it save.
  expect(idsIn(shared)).toHaveLength(40);
  expect(entriesOf(shared)).toEqual(entriesOf(alone));
  expect(filesOf(shared)).toEqual(filesOf(alone));
  expect(select(shared, 'mets.xml', '//m:note[@ocrd:option="page-id"]').sort()).toEqual(ranges);
});

test('the agent is the one of a run without a server, and a whole-book GT is found', async () => {
  const [alone, shared] = [copyOfSample(), copyOfSample()];
  const args = ['-I', 'OCR,GT-BOOK', '-g', 'physical:order:2', '-p', 'historical-german'];
  await merge(alone, args);
  const link = path.join(tempFolder(), 'link');
  fs.symlinkSync(shared, link);
  const { url } = await startMetsServer(shared);
  expect(await merge(tempFolder(), [...args, '-m', `${link}/mets.xml`, '-U', url])).toMatchObject(SUCCESS);

  const agentOf = (folder) => [
    select(folder, 'mets.xml', '//m:agent/*'),
    select(folder, 'mets.xml', '//m:agent/@* | //m:agent//@ocrd:option').sort(),
  ];
  expect(idsIn(shared)).toEqual(['OUT_0002']);
  expect(agentOf(shared)).toEqual(agentOf(alone));
  expect(filesOf(shared)).toEqual(filesOf(alone));
});

test('an input that only the server knows of yet is merged', async () => {
  const folder = workspaceOf(pairs(1).slice(0, 1));
  const { url } = await startMetsServer(folder);
  fs.writeFileSync(path.join(folder, 'late.txt'), 'the mill of page 1');
  const script = `import sys; from ocrd.mets_server import ClientSideOcrdMets as Client
Client(sys.argv[1]).add_file("GT", ID="GT_1", pageId="P1", mimetype="text/plain", local_filename="late.txt")`;
  expect(await python('python', ['-c', script, url])).toMatchObject(SUCCESS);
  expect(idsIn(folder, 'GT')).toEqual([]);
  expect(await merge(folder, ['-U', url])).toMatchObject(SUCCESS);
  expect(mergedTexts(folder)).toEqual([['the mill of page 1']]);
});

test('--overwrite leaves one entry and one file a page, also after output of another ID', async () => {
  const earlier = { group: 'OUT', content: pageOf('earlier') };
  const folder = workspaceOf([
    ...pairs(3),
    { ...earlier, id: 'OUT_1', page: 'P1' },
    { ...earlier, id: 'OLD', page: 'P2' },
    { ...earlier, id: 'NOTES', page: 'P3', type: 'text/plain' },
  ]);
  const { url } = await startMetsServer(folder);
  expect((await merge(folder, ['-U', url])).stderr).toContain('already has output for page P1');
  for (let round = 0; round < 2; round++) {
    const { status, stderr } = await merge(folder, ['-U', url, '--overwrite']);
    expect(stderr).toMatch(/WARNING .* page P2: .* OUT\/OUT_2.xml is listed as OLD/);
    expect(stderr).toMatch(/WARNING .* page P3: .* NOTES stays/);
    expect([status, idsIn(folder)]).toEqual([0, ['NOTES', 'OUT_1', 'OLD', 'OUT_3']]);
    const names = ['NOTES.txt', 'OUT_1.xml', 'OUT_2.xml', 'OUT_3.xml'];
    expect(select(folder, 'mets.xml', '//m:fileGrp[@USE="OUT"]//@xlink:href')).toEqual(
      names.map((name) => `OUT/${name}`),
    );
    expect(fs.readdirSync(path.join(folder, 'OUT'))).toEqual(names);
    expect(select(folder, 'OUT/OUT_1.xml', '//p:Unicode')).toContain('the mill of page 1');
  }
});

test('a remote input is downloaded, and its entry stays as it was', async () => {
  const [ocr, { content, ...gt }] = pairs(1);
  const href = `${(await receiver((response) => response.end(content))).url}/1.txt`;
  const folder = workspaceOf([ocr, { ...gt, href }]);
  const { url } = await startMetsServer(folder);
  for (const group of ['OUT', 'AGAIN']) {
    expect(await merge(folder, ['-U', url, '-O', group])).toMatchObject(SUCCESS);
    expect(mergedTexts(folder, group)).toEqual([[content]]);
  }
  expect(fs.readdirSync(path.join(folder, 'GT'))).toEqual(['GT_1.txt']);
  expect(select(folder, 'mets.xml', '//m:file[@ID="GT_1"]//@xlink:href')).toEqual([href]);
});

test('a server killed in mid-run fails it; with a new server the same command finishes', async () => {
  const folder = workspaceOf(pairs(2));
  const gate = holdInput(folder, 'GT/GT_2.txt');
  const server = await startMetsServer(folder);
  const running = merge(folder, ['-U', server.url]);
  await gate.reached();
  await server.stop('SIGKILL');
  gate.release();
  expect(await running).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`METS server ${server.url}`),
  });
  expect(idsIn(folder)).toEqual([]);

  expect(await merge(folder, ['-U', (await startMetsServer(folder)).url])).toMatchObject(SUCCESS);
  expect(idsIn(folder)).toEqual(['OUT_1', 'OUT_2']);
});
