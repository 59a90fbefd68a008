import fs from 'node:fs';
import path from 'node:path';
import { docx, pageOf, tei } from '../formats/samples.js';
import { nmalign, tempFolder } from '../support/commands.js';

const TEXT = 'The miller waits for the tide';
const cwd = tempFolder({
  'gt.docx': docx(`<p><r><t>${TEXT}</t></r></p>`),
  'gt.xml': tei(`<head>Preface</head><p>${TEXT}<note>at noon</note></p>`),
  'gutenberg.txt': `*** START OF THE PROJECT GUTENBERG EBOOK X ***\n\n_${TEXT}_`,
  'ocr.xml': pageOf(['The rniller waits for the tide']),
  'ocr.txt': TEXT,
  'gt.md': `*${TEXT}*`,
  'answers/ocr.json': JSON.stringify({ pages: [{ index: 0, markdown: `*${TEXT}*` }] }),
});

test('merge and tags read a DOCX', async () => {
  await nmalign(['merge', 'ocr.xml', 'gt.docx', '-o', 'merged.xml'], { cwd });
  await nmalign(['tags', 'gt.docx', '--output', 'repaired/'], { cwd });
  for (const file of ['merged.xml', 'repaired/gt.txt'])
    expect(fs.readFileSync(path.join(cwd, file), 'utf8')).toContain(TEXT);
});

test.each(['--lines2', '--files2'])('nmalign %s reads a DOCX', async (option) => {
  const { stdout } = await nmalign(['--strings1', 'The rniller waits', option, 'gt.docx', '-s'], { cwd });
  expect(stdout).toContain(TEXT);
});

test.each([
  ['gt.docx', []],
  ['gutenberg.txt', []],
  ['gt.xml', ['--select', '//body/p', '--skip', '//note']],
])('eval reads the work in %s', async (reference, options) => {
  const { stdout } = await nmalign(['eval', reference, 'ocr.txt', ...options], { cwd });
  expect(stdout).toMatch(/\(CER\) +0\.0000/);
});

test.each(['gt.md', 'answers'])('merge takes the text of %s without its markup', async (gt) => {
  await nmalign(['merge', 'ocr.xml', gt, '-o', `from-${gt}.xml`], { cwd });
  expect(fs.readFileSync(path.join(cwd, `from-${gt}.xml`), 'utf8')).toContain(`<Unicode>${TEXT}</Unicode>`);
});

test('nmalign --lines2 knows Markdown by its name', async () => {
  const { stdout } = await nmalign(['--strings1', 'The rniller waits', '--lines2', 'gt.md', '-s'], { cwd });
  expect(stdout).toContain(`\t${TEXT}\t`);
});

test('a wrong XPath is wrong usage', async () => {
  const { status, stderr } = await nmalign(['eval', 'none.xml', 'ocr.txt', '--skip', '//p['], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining('--skip: "//p[" is not XPath 1.0')]);
});
