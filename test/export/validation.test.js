import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { heldOutPages } from '../../src/export/validation.js';
import { exported, mergedPage, png } from '../pages/support.js';
import { nmalign, tempFolder } from '../support/commands.js';
import { snapshot } from '../support/workspace.js';

const NAMES = ['a', 'b', 'c', 'd'];
/** This page of the four is held out first. */
const HELD_OUT = 'd';
const page = (name, line) =>
  mergedPage([
    { gt: name, conf: 0.9, ...line },
    { gt: name, conf: 0.5 },
  ]);

async function book(files = {}) {
  const pages = Object.fromEntries(NAMES.map((name) => [`in/${name}.xml`, page(name)]));
  const cwd = tempFolder({ ...pages, 'in/p.png': await png(), ...files });
  const read = (name) => fs.readFileSync(path.join(cwd, 'out', name), 'utf8');
  const run = (...args) => nmalign(['export', 'in', '-o', 'out', ...args], { cwd });
  return { cwd, out: path.join(cwd, 'out'), read, run };
}

test('the choice never changes, or a model would be tested on pages that it was trained on', () => {
  const names = Array.from({ length: 30 }, (_, at) => `p${at + 1}`);
  expect([...heldOutPages(names, 0.1)]).toEqual(['p7', 'p17', 'p9']);
});

test('the choice ignores the order of the pages, grows with the share, and leaves neither side empty', () => {
  const share = fc.double({ min: 0.001, max: 0.999, noNaN: true });
  const property = fc.property(
    fc.uniqueArray(fc.string(), { minLength: 2 }),
    share,
    share,
    (names, ...shares) => {
      const [few, many] = shares.sort((a, b) => a - b).map((each) => heldOutPages(names, each));
      expect(heldOutPages(names.toReversed(), shares[0])).toEqual(few);
      expect([...many]).toEqual(expect.arrayContaining([...few]));
      expect(Math.min(few.size, names.length - many.size)).toBeGreaterThan(0);
    },
  );
  fc.assert(property, { seed: 1 });
});

test('the lists part the images by page, alike at every cutoff, and pass over a blank page', async () => {
  const { out, read, run } = await book({ 'in/blank.xml': mergedPage([]) });
  const { status, stdout } = await run('--validation', '0.25');
  expect(status).toBe(0);
  expect(stdout).toContain(`train.txt: 3 lines of 3 pages\nvalidation.txt: 1 line of ${HELD_OUT}\n`);
  expect(stdout).toContain(`     0  ${HELD_OUT}\n     1  a b c\n`);
  expect(read('train.txt')).toBe('out/a_0001.png\nout/b_0001.png\nout/c_0001.png\n');
  expect(read('validation.txt')).toBe('out/d_0001.png\n');
  expect(read('nmalign-export.tsv').match(/\w+$/gm)).toEqual([
    'subset',
    'train',
    'train',
    'train',
    'validation',
  ]);

  await run('--validation', '0.25', '-c', '0', '--overwrite');
  expect(read('validation.txt')).toBe('out/d_0001.png\nout/d_0002.png\n');
  expect(Object.keys(exported(out))).toHaveLength(8);
});

test('a broken file does not change the choice', async () => {
  const { read, run } = await book({ 'in/a.xml': '<PcGts>' });
  expect((await run('--validation', '0.4')).stderr).toContain('a.xml: not well-formed');
  expect(read('validation.txt')).toBe('out/c_0001.png\nout/d_0001.png\n');
});

test('with --reviewed, only pages that have reviewed lines count', async () => {
  const passed = { note: 'reviewed=true' };
  const { read, run } = await book({ 'in/a.xml': page('a', passed), 'in/b.xml': page('b', passed) });
  await run('--validation', '0.25', '--reviewed');
  expect([read('train.txt'), read('validation.txt')].sort()).toEqual([
    'out/a_0001.png\n',
    'out/b_0001.png\n',
  ]);
});

test('the next export removes the lists, which would name lines that are gone', async () => {
  const { out, run } = await book();
  await run('--validation', '0.25');
  await run('--overwrite', '-c', '1');
  expect(fs.readdirSync(out)).toEqual(['nmalign-export.tsv']);
});

test("a user's own list is never replaced or removed", async () => {
  const { read, run } = await book({ 'out/train.txt': 'mine' });
  expect((await run()).status).toBe(0);
  expect(await run('--validation', '0.25', '--overwrite')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('holds train.txt, which no export listed'),
  });
  await run('--overwrite');
  expect(read('train.txt')).toBe('mine');
});

test('an empty list is an error, and the lines stay', async () => {
  const { out, run } = await book({ [`in/${HELD_OUT}.xml`]: page(HELD_OUT, { conf: 0.1 }) });
  expect(await run('--validation', '0.25')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no line is left for validation.txt'),
  });
  expect(fs.readdirSync(out)).not.toContain('train.txt');
  expect(Object.keys(exported(out))).toHaveLength(3);
});

test.each([
  ['in', '0', 'between 0 and 1'],
  ['in', '1', 'between 0 and 1'],
  ['in', '10%', 'from 0 to 1, not "10%"'],
  ['in/a.xml', '0.5', 'needs two with lines to export, not 1'],
])('%s with a share of %s is refused before anything is written', async (input, share, cause) => {
  const { cwd } = await book();
  const before = snapshot(cwd);
  const { status, stderr } = await nmalign(['export', input, '-o', 'out', '--validation', share], { cwd });
  expect([status > 0, stderr]).toEqual([true, expect.stringContaining(cause)]);
  expect(snapshot(cwd)).toEqual(before);
});
