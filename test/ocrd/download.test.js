import fs from 'node:fs';
import path from 'node:path';
import { tempFolder } from '../support/commands.js';
import { serve } from '../support/servers.js';
import { idsIn, merge, mergedTexts, pairs, select, workspaceOf } from '../support/workspace.js';

const [OCR, GT] = pairs(1);
const MERGED = [['the mill of page 1']];

const withRemoteGt = (href, ...others) =>
  workspaceOf([OCR, { group: 'GT', id: 'GT_1', page: 'P1', type: 'text/plain', href }, ...others]);

test('a remote METS is fetched into the working directory, with the files beside it', async () => {
  const source = workspaceOf(pairs(1));
  const base = await serve((request, response) =>
    response.end(fs.readFileSync(path.join(source, request.url))),
  );
  const folder = path.join(tempFolder(), 'new');
  const args = ['-m', `${base}/mets.xml`, '-w', folder];
  await merge(tempFolder(), args);
  expect(mergedTexts(folder)).toEqual(MERGED);
  expect(select(folder, 'mets.xml', '//m:file[@ID="GT_1"]//@xlink:href')).toEqual(['GT/GT_1.txt']);
  expect((await merge(tempFolder(), args)).stderr).toContain('mets.xml: exists already');
  expect((await merge(tempFolder(), args.slice(0, 2))).stderr).toContain('needs --working-dir');
});

test('a downloaded input is recorded, and replaces no other file', async () => {
  const url = `${await serve((_, response) => response.end(GT.content))}/gt`;
  const folder = withRemoteGt(url, { group: 'NOTES', id: 'N', href: 'GT/GT_1.txt', content: 'notes' });
  await merge(folder);
  expect(mergedTexts(folder)).toEqual(MERGED);
  expect(select(folder, 'mets.xml', '//m:file[@ID="GT_1"]//@xlink:href')).toEqual(['GT/GT_1_2.txt', url]);
  expect(fs.readFileSync(path.join(folder, 'GT/GT_1.txt'), 'utf8')).toBe('notes');
});

test.each([
  [503, '2', 3, ['OUT_1']],
  [503, '1', 2, []],
  [404, '2', 1, []],
])(
  'two answers of %i with OCRD_DOWNLOAD_RETRIES=%s take %i requests',
  async (code, OCRD_DOWNLOAD_RETRIES, count, ids) => {
    let requests = 0;
    const folder = withRemoteGt(
      await serve((_, response) => response.writeHead(++requests > 2 ? 200 : code).end(GT.content)),
    );
    await merge(folder, [], { OCRD_DOWNLOAD_RETRIES });
    expect([requests, idsIn(folder)]).toEqual([count, ids]);
  },
);

test.each([
  ['stalls', (response) => response.write('the'), 'no answer in'],
  [
    'breaks off',
    (response) => response.writeHead(200, { 'content-length': 99 }).write('the', () => response.destroy()),
    '',
  ],
])('a download that %s fails its page and leaves no file', async (_, answer, cause) => {
  const url = await serve((_, response) => answer(response));
  const folder = withRemoteGt(url);
  const { stderr } = await merge(folder, [], { OCRD_DOWNLOAD_TIMEOUT: '1,0.5' });
  expect(stderr).toContain(`page P1: ${url}: ${cause}`);
  expect(fs.existsSync(path.join(folder, 'GT'))).toBe(false);
});

test('credentials are sent, and never logged', async () => {
  let sent;
  const url = await serve((request, response) =>
    response.writeHead(403).end(void (sent = request.headers.authorization)),
  );
  const { stderr } = await merge(withRemoteGt(url.replace('//', '//me:secret@')));
  expect(sent).toBe(`Basic ${btoa('me:secret')}`);
  expect(stderr).toContain('me:***@');
  expect(stderr).not.toContain('secret');
});

test('with OCRD_DOWNLOAD_INPUT=false a remote file is a missing input', async () => {
  let requests = 0;
  const folder = withRemoteGt(await serve((_, response) => response.end(String(++requests))));
  const { status, stderr } = await merge(folder, [], { OCRD_DOWNLOAD_INPUT: 'false' });
  expect([status, requests, stderr]).toEqual([0, 0, expect.stringContaining('no local file for page P1')]);
});

test('a download that breaks off is tried again', async () => {
  let requests = 0;
  const url = await serve((_, response) => {
    if (++requests > 1) response.end(GT.content);
    else response.write('the', () => response.destroy());
  });
  const folder = withRemoteGt(url);
  await merge(folder, [], { OCRD_DOWNLOAD_RETRIES: '1' });
  expect([requests, mergedTexts(folder)]).toEqual([2, MERGED]);
});
