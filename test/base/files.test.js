import fs from 'node:fs';
import path from 'node:path';
import { LIMITS } from '../../src/base/limits.js';
import { readBytes } from '../../src/base/read-file.js';
import { writeFileAtomically, writeFileAtomicallyAsync } from '../../src/base/write-file.js';
import { tempFolder } from '../support/commands.js';

const WRITERS = [writeFileAtomically, writeFileAtomicallyAsync];

test.each(WRITERS)('%p keeps the permissions, and leaves nothing beside the file', async (write) => {
  const folder = tempFolder({ 'a.txt': 'old' });
  const file = path.join(folder, 'a.txt');
  fs.chmodSync(file, 0o660);
  await write(file, 'new');
  expect([String(readBytes(file)), fs.statSync(file).mode & 0o777]).toEqual(['new', 0o660]);
  expect(fs.readdirSync(folder)).toEqual(['a.txt']);
});

test.each(WRITERS)('%p lets a bug through, and keeps the old content', async (write) => {
  const folder = tempFolder({ 'a.txt': 'old' });
  const file = path.join(folder, 'a.txt');
  await expect(async () => write(file, undefined)).rejects.toHaveProperty('code', 'ERR_INVALID_ARG_TYPE');
  expect([fs.readdirSync(folder), String(readBytes(file))]).toEqual([['a.txt'], 'old']);
});

test('a full disk is blamed on the file, which keeps its old content', async () => {
  const folder = tempFolder({ 'a.txt': 'old' });
  const file = path.join(folder, 'a.txt');
  const fail = () => Promise.reject(Object.assign(new Error(), { code: 'ENOSPC' }));
  await expect(writeFileAtomicallyAsync(file, fail)).rejects.toThrow(`${file}: no space left`);
  expect([fs.readdirSync(folder), String(readBytes(file))]).toEqual([['a.txt'], 'old']);
});

test('writing over a link leaves its target alone', () => {
  const folder = tempFolder({ 'input.txt': 'input' });
  fs.symlinkSync('input.txt', path.join(folder, 'link'));
  writeFileAtomically(path.join(folder, 'link'), 'output');
  expect(fs.readFileSync(path.join(folder, 'input.txt'), 'utf8')).toBe('input');
});

test('a file that cannot be read is named with the cause', () => {
  const folder = tempFolder({ huge: '' });
  fs.truncateSync(path.join(folder, 'huge'), LIMITS.fileBytes + 1);
  expect(() => readBytes(path.join(folder, 'huge'))).toThrow('huge: larger than the limit of 256 MiB');
  expect(() => readBytes(path.join(folder, 'none'))).toThrow('none: no such file or folder');
  expect(() => readBytes(folder)).toThrow(`${folder}: is a folder, not a file`);
});
