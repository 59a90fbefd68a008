// The notes, the merged hOCR and the decisions that 28e04d3 wrote must open, whole, in every later release.
import fs from 'node:fs';
import path from 'node:path';
import { linesOf } from './formats/samples.js';
import { nmalign, projectRoot, tempFolder } from './support/commands.js';

const STORED = path.join(projectRoot, 'test/fixtures/28e04d3');
const FILES = ['page.xml', 'alto.xml', 'hocr.hocr'];
const LINES = [
  {
    text: 'The Stones must be dressed once a Fortnight, and',
    ocrText: 'The Stones mutt be dreffed once a Fortnight, and',
    source: 'gt.txt/line0000[23:71]',
  },
  {
    text: 'oftener if the Corn be foul. He that performs this Of-',
    ocrText: 'oftener if the Corn be foul. He that does this Of-',
    source: 'gt.txt/line0000[72:125]',
  },
  {
    text: 'fice himself will carry blue Specks of Steel in his',
    ocrText: 'fice himfelf wi1l carry bIue Spccks of 5teel in bis',
    source: 'gt.txt/line0000[125:176]',
  },
];

const linesIn = (file) => linesOf(fs.readFileSync(path.resolve(STORED, file)));
const insertionsIn = (file) => linesIn(file).map(({ inserted }) => inserted);

test.each(FILES)('%s gives its insertions with their notes', (name) => {
  expect(insertionsIn(`merged/${name}`)).toMatchObject([
    undefined,
    { ...LINES[0], confidence: 0.987469, spelling: 'edition', textBefore: 'Of Mills; a = 5% toll.' },
    { ...LINES[1], confidence: 0.988341, spelling: 'edition' },
    { ...LINES[2], confidence: 0.982278, spelling: 'edition', textAfter: 'Hands.' },
  ]);
});

test.each(FILES)('%s gives the OCR of a blanked line', (name) => {
  expect(linesIn(`merged/blank-${name}`)[0]).toMatchObject({ text: '', blankedText: '(3)' });
});

test.each(['page-2013-replaced.xml', 'alto-replaced.xml'])('%s is known as merged by its notes', (name) => {
  const note = { spelling: 'adapted', doubt: 'the page may be spelled otherwise' };
  expect(insertionsIn(`merged/${name}`)).toMatchObject([
    undefined,
    ...LINES.map(({ text, source }) => ({ text, source, ...note })),
  ]);
});

test.each(FILES)('%s keeps its reviewed lines', (name) => {
  const checked = { confidence: 1, reviewed: true };
  expect(insertionsIn(`reviewed/${name}`)).toMatchObject([
    undefined,
    { ...LINES[0], ...checked },
    { ...LINES[1], ...checked, text: 'oftener if the Corn be foul. He that does this Of⸗' },
    undefined,
  ]);
});

test('the saved decisions give the same lines as they did then', async () => {
  const output = path.join(tempFolder(), 'out');
  const args = ['apply', 'decisions.json', ...FILES.map((name) => `merged/${name}`), '-o', output];
  expect(await nmalign(args, { cwd: STORED })).toMatchObject({ status: 0, stderr: '' });
  for (const name of FILES) expect(linesIn(path.join(output, name))).toEqual(linesIn(`reviewed/${name}`));
});
