import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../src/base/errors.js';
import { createJobLogFile, discreetLog, jobNameOf, logFailure } from '../../../src/ocrd/network/job-log.js';
import { tempFolder } from '../../support/commands.js';

test('a job logs under its ID, without passwords', () => {
  const folder = path.join(tempFolder(), 'new');
  const file = createJobLogFile(folder, jobNameOf('0a-1b'));
  expect(file).toBe(path.join(folder, 'processing_jobs/0a-1b.log'));
  discreetLog('tool', 'INFO', file).error('http://user:se@cret@host/x failed');
  expect(fs.readFileSync(file, 'utf8')).toMatch(/ERROR tool - http:\/\/user:\*\*\*@host\/x failed\n$/);
});

test('odd IDs stay in the folder, and apart', () => {
  const folder = tempFolder();
  const ids = ['../../out', '/root', '..', 'a/b', 'a_b', 'a\\b', 'a\0', '<&>', 'x'.repeat(300)];
  for (const id of ids) createJobLogFile(folder, jobNameOf(id));
  expect(fs.readdirSync(folder)).toEqual(['processing_jobs']);
  expect(fs.readdirSync(path.join(folder, 'processing_jobs'))).toHaveLength(ids.length);
});

test('a folder that cannot be made is only a warning', () => {
  const warnings = [];
  const folder = path.join(tempFolder({ file: '' }), 'file');
  expect(createJobLogFile(folder, 'job', (text) => warnings.push(text))).toBeUndefined();
  expect(warnings).toEqual([expect.stringContaining(folder)]);
});

test('a bug is logged as one, with its stack, and bad input in one line', () => {
  const logged = (error) => {
    const lines = [];
    logFailure({ error: (line) => lines.push(line) }, 'job: ', error);
    return lines;
  };
  expect(logged(new InputError('no such group'))).toEqual(['job: no such group']);
  const [first, ...stack] = logged(new TypeError('broken'));
  expect(first).toMatch(/^job: internal error.*broken/);
  expect(stack.join('\n')).toMatch(/at .*job-log\.test\.js/);
});
