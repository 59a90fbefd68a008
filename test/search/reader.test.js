import path from 'node:path';
import { lettersOf } from '../../src/search/letters.js';
import { indexPages } from '../../src/search/page-index.js';
import { startReading } from '../../src/search/reader.js';
import { tempFolder } from '../support/commands.js';

const TEXT = 'the mill by the ford';
const index = indexPages([lettersOf([TEXT]).letters]);
const runTask = (name, { index, ...item }) => startReading({})[name]([item], index)[0];

test('a text that cannot be read is left out with a warning', () => {
  const file = path.join(tempFolder(), 'missing.txt');
  expect(runTask('search', { file, work: 0, index }).warnings).toEqual([expect.stringContaining('left out')]);
});

test.each(['search', 'extract'])('a bug in the task %s is not blamed on the text', (name) => {
  const file = path.join(tempFolder({ 'mill.txt': TEXT }), 'mill.txt');
  expect(() => runTask(name, { file, work: 0, index: undefined, plan: undefined })).toThrow(TypeError);
});
