import fs from 'node:fs';
import path from 'node:path';
import { nmalign, tempFolder } from '../../support/commands.js';

const TEXT = '<b>Oak</b\r\n\r\n  <i>elm \n</b>x<b>';
const REPAIRED = '<b>Oak</b>\r\n\r\n  <i>elm \n</b>x<b>';
const ALTO = `<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#"><Layout><Page><PrintSpace><TextBlock>
  <TextLine><String CONTENT="&lt;iAsh&lt;/i>,"/></TextLine></TextBlock></PrintSpace></Page></Layout></alto>`;
const PAGE = `<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15"><Page><TextRegion id="r">
  <TextLine id="l"><TextEquiv><Unicode>&lt;b>Yew/b></Unicode></TextEquiv></TextLine></TextRegion></Page></PcGts>`;

function folderWith(files) {
  const cwd = tempFolder(files);
  const read = (name) => fs.readFileSync(path.join(cwd, name), 'utf8');
  return { cwd, read, tags: (...args) => nmalign(['tags', ...args], { cwd }) };
}

test('prints three columns and the statistics', async () => {
  const { status, stdout } = await folderWith({ 'a.txt': TEXT }).tags('a.txt');
  expect(status).toBe(0);
  expect(stdout.split('\n').slice(0, 8)).toEqual([
    'Processing a.txt ...',
    'Done.',
    '',
    '<b>Oak</b | 1 | <b>Oak</b>',
    '',
    '          |   | ',
    '<i>elm    | 3 |  MISSING TAGS',
    '</b>x<b>  | 2 |  WRONG TAG ORDER',
  ]);
  expect(stdout).toMatch(/^Automatically correctable\s+1\s+33\.33$/m);
});

test('JSON has an entry for every line, and -o changes only the tags', async () => {
  const { tags, read } = folderWith({ 'a.txt': TEXT });
  const { stdout } = await tags('a.txt', '--format', 'json', '-o', 'b.txt');
  expect(JSON.parse(stdout)).toEqual({
    lines: [
      { line: 1, code: 1, corrected: '<b>Oak</b>' },
      { line: 2, code: null, corrected: null },
      { line: 3, code: 3, corrected: null },
      { line: 4, code: 2, corrected: null },
    ],
    statistics: { total: 3, rows: expect.any(Array) },
  });
  expect([read('a.txt'), read('b.txt')]).toEqual([TEXT, REPAIRED]);
});

test('several files go into a folder, and a bad one does not stop the others', async () => {
  const { tags, read } = folderWith({
    'a.txt': TEXT,
    'cut.xml': ALTO.slice(0, -9),
    'b.xml': ALTO,
    'c.xml': PAGE,
  });
  const { status, stdout, stderr } = await tags(
    'a.txt',
    'cut.xml',
    'b.xml',
    'c.xml',
    '-o',
    'out',
    '--format=json',
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/^nmalign tags: cut\.xml: not well-formed.*\nnmalign tags: 1 of 4 files failed\n$/);
  const reports = stdout.trim().split('\n').map(JSON.parse);
  expect(reports.map(({ file, lines }) => [file, lines[0].corrected])).toEqual([
    ['a.txt', '<b>Oak</b>'],
    ['b.xml', '<i>Ash</i>,'],
    ['c.xml', '<b>Yew</b>'],
  ]);
  expect([read('out/a.txt'), read('out/c.txt')]).toEqual([REPAIRED, '<b>Yew</b>\n']);
  expect(read('out/b.xml')).toContain('<String CONTENT="Ash," STYLEREFS="FONT2"/>');
});

test.each(['a.txt', '.', 'link/a.txt', 'new/../a.txt'])('-o %s would replace the input', async (output) => {
  const { cwd, tags, read } = folderWith({ 'a.txt': TEXT });
  fs.symlinkSync(cwd, path.join(cwd, 'link'));
  expect(await tags('a.txt', '-o', output)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is an input'),
  });
  expect(read('a.txt')).toBe(TEXT);
});

test('two inputs of one name do not overwrite each other', async () => {
  const { tags, read } = folderWith({ 'x/a.txt': TEXT, 'y/a.txt': 'other' });
  expect((await tags('x/a.txt', 'y/a.txt', '-o', 'out')).status).toBe(2);
  expect(read('out/a.txt')).toBe(REPAIRED);
});

test('an empty file gives zero counts', async () => {
  const { status, stdout } = await folderWith({ 'a.txt': '' }).tags('a.txt');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^No tags\s+0\s+0\.00$/m)]);
});

test('control characters do not reach the terminal', async () => {
  const { stdout, stderr } = await folderWith({ 'a.txt': '\x1b[2J<birch</b>' }).tags('a.txt');
  expect(stdout).toContain('| 1 | \\u001b[2J<b>birch</b>');
  expect(stderr).toContain('warning: a.txt: line 1: kept the "b"');
  expect(stdout + stderr).not.toContain('\x1b');
});

test.each([
  [[], 2, 'at least one file'],
  [['a.txt', '--format', 'xml'], 2, 'format'],
  [['a.txt', '--encoding', 'none'], 2, 'unknown encoding'],
  [['gone.txt'], 1, 'gone.txt: no such file'],
])('%j fails with %i', async (args, status, message) => {
  const result = await folderWith({ 'a.txt': TEXT }).tags(...args);
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
});
