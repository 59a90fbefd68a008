import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { tempFolder } from '../../support/commands.js';
import { idsIn, merge, mergedTexts, pairs, workspaceOf } from '../../support/workspace.js';
import { standIn } from './stand-in.js';

const isFile = (number, call, calls) =>
  call === 'POST /file' && calls.filter((each) => each === call).length === number;

test('the server records the pages and saves last', async () => {
  const folder = workspaceOf(pairs(2));
  const { socket, calls } = await standIn(folder);
  expect((await merge(folder, ['-U', socket])).status).toBe(0);
  expect(mergedTexts(folder)).toEqual([['the mill of page 1'], ['the mill of page 2']]);
  expect(calls.slice(-4)).toEqual(['POST /agent', 'POST /file', 'POST /file', 'PUT /']);
});

test('a server that is still starting is waited for', async () => {
  const folder = workspaceOf(pairs(1));
  const socket = path.join(tempFolder(), 'late.sock');
  const running = merge(folder, ['-U', socket]);
  await setTimeout(1500);
  await standIn(folder, undefined, socket);
  expect([(await running).status, idsIn(folder)]).toEqual([0, ['OUT_1']]);
});

test('after a refused entry, those before it are saved', async () => {
  const folder = workspaceOf(pairs(3));
  const { socket } = await standIn(folder, (call, response, calls) => {
    if (isFile(2, call, calls)) response.writeHead(400).end('"not this one"');
  });
  const { status, stderr } = await merge(folder, ['-U', socket]);
  expect(stderr).toContain(`METS server ${socket}: answered 400 Bad Request: "not this one"`);
  expect([status, idsIn(folder)]).toEqual([1, ['OUT_1']]);
});

test('a server that dies fails the run, and the same command finishes it with a new one', async () => {
  const folder = workspaceOf(pairs(3));
  const server = await standIn(folder, (call, response, calls) => {
    if (!isFile(2, call, calls)) return;
    response.destroy();
    server.close();
  });
  const { status, stderr } = await merge(folder, ['-U', server.socket]);
  expect(stderr).toMatch(/ERROR .* METS server .*: socket hang up/);
  expect([status, idsIn(folder)]).toEqual([1, []]);

  expect((await merge(folder, ['-U', (await standIn(folder)).socket])).status).toBe(0);
  expect(idsIn(folder)).toEqual(['OUT_1', 'OUT_2', 'OUT_3']);
});

test('an entry that was accepted but is not saved fails the run', async () => {
  const folder = workspaceOf(pairs(2));
  const { socket } = await standIn(folder, (call, response, calls) => {
    if (isFile(1, call, calls)) response.end('{}');
  });
  const { status, stderr } = await merge(folder, ['-U', socket]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('did not save the entry OUT_1')]);
});

test('SIGTERM between two entries does not lose the rest or the save', async () => {
  const folder = workspaceOf(pairs(3));
  const { socket } = await standIn(folder, async (call, _, calls) => {
    if (!isFile(1, call, calls)) return;
    running.child.kill('SIGTERM');
    await setTimeout(200);
  });
  const running = merge(folder, ['-U', socket]);
  await running;
  expect(idsIn(folder)).toEqual(['OUT_1', 'OUT_2', 'OUT_3']);
});

describe('nothing is written', () => {
  async function refusal(folder, args) {
    const { status, stderr } = await merge(folder, args);
    expect(fs.existsSync(path.join(folder, 'OUT'))).toBe(false);
    return `${status} ${stderr}`;
  }

  test('for the server of another workspace', async () => {
    const [ours, theirs] = [workspaceOf(pairs(1)), workspaceOf(pairs(1))];
    const { socket, calls } = await standIn(theirs);
    expect(await refusal(ours, ['-U', socket])).toMatch(RegExp(`^1 .*the workspace ${theirs}, not ${ours}`));
    expect(calls).toEqual(['GET /workspace_path']);
  });

  test('for the server of another METS in the same folder', async () => {
    const folder = workspaceOf(pairs(1));
    fs.copyFileSync(path.join(folder, 'mets.xml'), path.join(folder, 'copy.xml'));
    const args = ['-U', (await standIn(folder)).socket, '-m', 'copy.xml'];
    expect(await refusal(folder, args)).toMatch(/^1 .*copy.xml: is not the file that METS server .* keeps/);
  });

  test('for a server that does not see the pages', async () => {
    const folder = workspaceOf(pairs(1));
    const { socket } = await standIn(folder, (call, response) => {
      if (call === 'GET /physical_pages') response.end('{"physical_pages": []}');
    });
    expect(await refusal(folder, ['-U', socket])).toMatch(/^1 .*does not know page P1/);
  });

  test.each([
    [['-U', 'http://user:secret@[bad'], /^2 .*address is not a valid URL\n$/],
    [['-U', 'mets.sock', '-m', 'http://127.0.0.1:1/mets.xml'], /^2 .*must be a local file/],
  ])('for %j', async (args, message) => {
    expect(await refusal(workspaceOf(pairs(1)), args)).toMatch(message);
  });
});

test('an answer that is not JSON is blamed on the server', async () => {
  const folder = workspaceOf(pairs(1));
  const { socket } = await standIn(folder, (call, response) => {
    if (call === 'GET /physical_pages') response.end('<html>');
  });
  const { status, stderr } = await merge(folder, ['-U', socket]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${socket}: its answer is not a list`)]);
});
