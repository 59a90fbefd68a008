import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { exported, firstLine, measure, mergedPage, png, scan } from '../../pages/support.js';
import { nmalign, tempFolder } from '../../support/commands.js';
import { copyOfSample, insertedIn, merge, snapshot } from '../../support/workspace.js';

const TEXT = 'a <b> & "Mu\u0308hle"';
const LINES = [{ gt: TEXT, conf: 0.9 }, { gt: 'doubtful', conf: 0.57 }, { ocr: 'unmatched' }];

const rowsIn = (folder) =>
  fs
    .readFileSync(path.join(folder, 'nmalign-export.tsv'), 'utf8')
    .match(/.+/g)
    .map((row) => row.split('\t'));

async function book(files = {}) {
  const cwd = tempFolder({ 'in/p.1.xml': mergedPage(LINES), 'in/p.png': await png(7), ...files });
  const out = path.join(cwd, 'out');
  return { cwd, out, run: (...args) => nmalign(['export', 'in', '-o', 'out', ...args], { cwd }) };
}

test('writes the inserted text and the image of each line at or above the cutoff', async () => {
  const { cwd, out, run } = await book();
  expect(await run()).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/^1 of 3 lines at or above 0\.8; 1 written to out\n/),
  });
  expect(exported(out)).toEqual({ p_1_0001: `${TEXT}\n` });
  expect(await measure(path.join(out, 'p_1_0001.png'))).toEqual(firstLine(7));
  expect(fs.readFileSync(path.join(out, 'nmalign-export.tsv'), 'utf8')).toBe(
    `name\tconfidence\tfile\tline\tsource\timage\tspelling\tdoubt\treviewed\np_1_0001\t0.9\tin/p.1.xml\tl1\tGT/l1\t${cwd}/in/p.png\t\t\t\n`,
  );
});

test('a grey scan gives grey lines of its resolution', async () => {
  const { out, run } = await book({ 'in/p.png': await scan().withDensity(400).png().toBuffer() });
  await run();
  expect(await sharp(path.join(out, 'p_1_0001.png')).metadata()).toMatchObject({ channels: 1, density: 400 });
});

test.each(['0', '0.57'])(
  'at cutoff %s, takes the doubtful line but not the unmatched one',
  async (cutoff) => {
    const { out, run } = await book();
    await run('-c', cutoff);
    expect(Object.values(exported(out))).toEqual([`${TEXT}\n`, 'doubtful\n']);
  },
);

test('exports a page of the merged sample, and changes nothing in the workspace', async () => {
  const [cwd, out] = [copyOfSample(), tempFolder()];
  await merge(cwd);
  const before = snapshot(cwd);
  const result = await nmalign(['export', '-I', 'OUT', '-g', 'PHYS_0003', '-c', '0', '-o', out], { cwd });
  expect(result).toMatchObject({ status: 0, stderr: '' });
  const texts = insertedIn(cwd, 'OUT/OUT_0003.xml').map((text) => `${text}\n`);
  expect(texts.length).toBeGreaterThan(10);
  expect(Object.values(exported(out))).toEqual(texts);
  expect(snapshot(cwd)).toEqual(before);
});

test('goes on past a broken page, a missing scan and a line without outline, and says so', async () => {
  const { out, run } = await book({
    'in/a.xml': '<PcGts><Page>',
    'in/b.xml': mergedPage(LINES, { image: 'gone\u009b.png' }),
    'in/c.xml': mergedPage([{ gt: 'nowhere', points: '' }, { gt: 'somewhere' }]),
  });
  const { status, stdout, stderr } = await run();
  expect(status).toBe(1);
  expect(stdout).toContain(`4 of 8 lines at or above 0.8; 2 written to out
lines left out:
     2  as the confidence is below the cutoff
     2  as the line is unmatched
     1  as the page failed
     1  for want of an outline on the scan
`);
  expect(stderr.split('\n')).toEqual([
    expect.stringMatching(/^error: in\/a\.xml: not well-formed/),
    'error: b: its image gone\\u009b.png was not found; see --images',
    'warning: c: left out for want of an outline on the scan: l1',
    '',
  ]);
  expect(Object.keys(exported(out))).toEqual(['c_0002', 'p_1_0001']);
});

test('leaves out a line where the scan is blank, and one that stands on end', async () => {
  const lines = [
    { gt: 'ink' },
    { gt: 'paper', points: '20,95 180,95 180,115 20,115' },
    { gt: 'sideways', points: '30,5 50,5 50,115 30,115' },
  ];
  const { out, run } = await book({ 'in/p.1.xml': mergedPage(lines) });
  expect((await run()).stderr).toMatch(/p\.1: left out as the scan is blank there: l2\n.*on end.*: l3\n$/);
  expect(Object.values(exported(out))).toEqual(['ink\n']);
});

test('--reviewed takes the lines that a person has passed, whatever their marks, and no others', async () => {
  const passed = { gt: 'passed', conf: 0.3, note: 'reviewed=true; spelling=differs; doubt=a word differs' };
  const { out, run } = await book({ 'in/p.1.xml': mergedPage([{ gt: 'sure', conf: 1 }, passed, {}]) });
  expect((await run('--reviewed')).stdout).toContain(
    '1 of 3 lines reviewed; 1 written to out\nlines left out:\n     1  as nobody has reviewed the line\n',
  );
  expect(exported(out)).toEqual({ p_1_0002: 'passed\n' });
  expect(rowsIn(out)[1].at(-1)).toBe('yes');
});

test('the summary counts each kind of doubt, and names the rare characters', async () => {
  const doubtful = (doubt) => ({ gt: 'xyz', conf: 0.5, note: `doubt=${doubt}` });
  const lines = [
    { gt: `${'a'.repeat(10)} ${'b'.repeat(9)}ſu\u0308\ue5dc𝔞𝔞` },
    ...['a number differs', 'a blank differs', 'a blank differs'].map(doubtful),
  ];
  const { run } = await book({ 'in/p.1.xml': mergedPage(lines) });
  expect((await run()).stdout).toBe(`1 of 4 lines at or above 0.8; 1 written to out
lines left out:
     2  as a blank differs
     1  as a number differs
characters too rare to be learned, by their count in the training lines:
     1  u ſ U+0308 U+E5DC
     2  𝔞
     9  b
`);
});

test('no cell of the table is a formula', async () => {
  const lines = ['=1+1/l1', '@SUM(A1)/l1', '"=1+1"/l1'].map((source) => ({ gt: 'the mill', source }));
  const { out, run } = await book({ 'in/p.1.xml': mergedPage(lines) });
  await run();
  expect(rowsIn(out).map((row) => row[4])).toEqual(['source', "'=1+1/l1", "'@SUM(A1)/l1", '"""=1+1""/l1"']);
});

test('takes merged hOCR, and turns a line by its textangle', async () => {
  const hocr = `<html><body><div class="ocr_page" title='image "p.png"; bbox 0 0 120 200'>
<span class="ocr_line" id="l" title="bbox 10 20 30 180; textangle 90">the rnill by the sea</span></div></body></html>`;
  const turned = await scan(7).rotate(270).png().toBuffer();
  const cwd = tempFolder({ 'p.hocr': hocr, 'gt.txt': 'the mill by the sea', 'p.png': turned });
  await nmalign(['merge', 'p.hocr', 'gt.txt', '-o', 'merged.hocr'], { cwd });
  await nmalign(['export', 'merged.hocr', '-c', '0', '-o', 'out'], { cwd });
  expect(exported(path.join(cwd, 'out'))).toEqual({ merged_0001: 'the mill by the sea\n' });
  expect(await measure(path.join(cwd, 'out/merged_0001.png'))).toEqual(firstLine(7));
});

describe('an earlier export', () => {
  test('is refused, or with --overwrite removed, while other files stay', async () => {
    const { out, run } = await book({ 'out/notes.txt': 'mine' });
    await run('-c', '0');
    const before = snapshot(out);
    expect(await run()).toMatchObject({ status: 1, stderr: expect.stringContaining('earlier export') });
    expect(snapshot(out)).toEqual(before);
    expect((await run('--overwrite')).status).toBe(0);
    expect(Object.keys(exported(out))).toEqual(['p_1_0001']);
    await run('--overwrite', '-c', '1');
    expect(fs.readdirSync(out).sort()).toEqual(['nmalign-export.tsv', 'notes.txt']);
  });

  test('outlasts a run that only fails', async () => {
    const { cwd, out, run } = await book();
    await run('-c', '0');
    const before = snapshot(out);
    fs.rmSync(path.join(cwd, 'in/p.png'));
    expect(await run('--overwrite')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('still holds'),
    });
    expect(snapshot(out)).toEqual(before);
  });

  test('that was killed has no image without its text, and can be redone', async () => {
    const many = mergedPage(Array.from({ length: 60 }, () => ({ gt: 'low', conf: 0.1 })));
    const { out, run } = await book({ 'in/a.xml': many, 'out/.keep': '' });
    const running = run('-c', '0');
    const watcher = fs.watch(out, (_, name) => name === 'a_0002.png' && running.child.kill('SIGKILL'));
    await running.finally(() => watcher.close());
    const names = fs.readdirSync(out);
    const texts = names
      .filter((name) => name.endsWith('.png'))
      .map((name) => name.replace('.png', '.gt.txt'));
    expect(names).toEqual(expect.arrayContaining(['a_0002.png', ...texts]));
    await run('--overwrite');
    expect(Object.keys(exported(out))).toEqual(['p_1_0001']);
  });

  test('whose list was changed cannot lead out of the folder', async () => {
    const { cwd, run } = await book({ 'out/nmalign-export.tsv': '../x_0001\t1\n', 'x_0001.png': 'mine' });
    expect((await run('--overwrite')).status).toBe(0);
    expect(fs.readFileSync(path.join(cwd, 'x_0001.png'), 'utf8')).toBe('mine');
  });
});

test.each([
  ['lines from elsewhere', () => ({ 'out/old.gt.txt': 'x' }), 'holds old.gt.txt'],
  ['an image under a name to come', () => ({ 'out/p_1_0001.png': 'x' }), 'holds p_1_0001.png'],
  ['a file in place of the folder', () => ({ out: 'x' }), 'is a file, not a folder'],
  [
    'an input among the earlier lines',
    async () => ({
      'in/q.xml': mergedPage(LINES, { image: 'out/x_0001.png' }),
      'out/x_0001.png': await png(),
      'out/nmalign-export.tsv': 'x_0001\n',
    }),
    'is an input',
  ],
  [
    'files that were never merged',
    () => ({ 'in/p.1.xml': mergedPage([{}]) }),
    'no line holds text from a merge',
  ],
])('even with --overwrite, writes nothing for %s', async (_, files, cause) => {
  const { cwd, run } = await book(await files());
  const before = snapshot(cwd);
  const { status, stderr } = await run('--overwrite');
  expect([status > 0, stderr]).toEqual([true, expect.stringContaining(cause)]);
  expect(snapshot(cwd)).toEqual(before);
});
