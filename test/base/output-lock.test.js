import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { jest } from '@jest/globals';
import { withOutputLock } from '../../src/base/output/lock.js';
import { planOutput } from '../../src/base/output/output.js';
import { writeFileAtomically, writeFileAtomicallyAsync } from '../../src/base/write-file.js';
import { pageOf } from '../formats/samples.js';
import { mergedPage, png } from '../pages/support.js';
import { nmalign, tempFolder } from '../support/commands.js';

const BUSY = 'another run is writing it';
const idle = async () => 'done';

afterEach(() => jest.restoreAllMocks());

test.each([
  ['export in -o out', 'out', true],
  ['report in -o r.html', 'r.html', false],
  ['merge in book.txt -o out --overwrite', 'out', true],
  ['merge in book.txt -o out.zip', 'out.zip', false],
])('%s is refused while another run writes there', async (command, name, isFolder) => {
  const cwd = tempFolder({ 'in/p.xml': mergedPage(), 'in/p.png': await png(), 'book.txt': 'the mill' });
  const target = { output: path.join(cwd, name), isFolder };
  const { status, stderr } = await withOutputLock(target, () => nmalign(command.split(' '), { cwd }));
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${name}: ${BUSY}`)]);
  expect(fs.readdirSync(cwd)).toEqual(['book.txt', 'in']);
});

test('other files and other parts are not locked', async () => {
  const output = path.join(tempFolder(), 'a');
  const others = [{ output: `${output}2` }, { output, part: 'P2' }];
  const results = await withOutputLock({ output }, () =>
    Promise.all(others.map((other) => withOutputLock(other, idle))),
  );
  expect(results).toEqual(['done', 'done']);
});

test.each([
  ['a dead process', () => `${spawnSync(process.execPath, ['-v']).pid} ${os.hostname()}`, 0, 'done'],
  ['another machine', () => '1 elsewhere', 0, expect.stringContaining(BUSY)],
  ['another machine, long ago', () => '1 elsewhere', 3600, 'done'],
])('the lock of %s', async (_, owner, age, result) => {
  const target = { output: tempFolder(), isFolder: true };
  const lock = await withOutputLock(target, async () =>
    path.join(target.output, fs.readdirSync(target.output)[0]),
  );
  fs.writeFileSync(lock, owner());
  fs.utimesSync(lock, 0, Date.now() / 1000 - age);
  expect(await withOutputLock(target, idle).catch(({ message }) => message)).toEqual(result);
});

test('an output that another run has made meanwhile is not overwritten', async () => {
  const folder = tempFolder({ 'p.xml': pageOf(['a']) });
  const [page, file] = ['p.xml', 'out.xml'].map((name) => path.join(folder, name));
  const output = planOutput({ inputs: [page], pages: [page], output: file, overwrite: false });
  fs.writeFileSync(file, 'theirs');
  await expect(output.exclusively(idle)).rejects.toThrow('exists already');
});

test('a read-only file system is named as the cause, also for a new folder', () => {
  const file = path.join(tempFolder(), 'a/b/c.txt');
  // This is how Node reports it.
  jest.spyOn(fs, 'mkdirSync').mockImplementation((_, options) => {
    throw Object.assign(new Error(), { code: options?.recursive ? 'ENOENT' : 'EROFS' });
  });
  expect(() => writeFileAtomically(file, '')).toThrow('the file system is read-only');
});

test('an abort during the last write leaves no file, and does not hide a failure', async () => {
  const folder = tempFolder();
  function abortedWrite(failure) {
    const controller = new AbortController();
    async function produce(append) {
      await append(Buffer.from('all'));
      controller.abort(new Error('stopped'));
      if (failure) throw failure;
    }
    return writeFileAtomicallyAsync(path.join(folder, 'a.zip'), produce, controller.signal);
  }
  await expect(abortedWrite()).rejects.toThrow('stopped');
  await expect(abortedWrite(Object.assign(new Error(), { code: 'ENOSPC' }))).rejects.toThrow('no space left');
  expect(fs.readdirSync(folder)).toEqual([]);
});
