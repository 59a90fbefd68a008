// Which files make a library, and what is said about the others.
import fs from 'node:fs';
import path from 'node:path';
import { pageOf, tei, zip } from '../formats/samples.js';
import { nmalign } from '../support/commands.js';
import { merge, mergedTexts, select, workspaceOf } from '../support/workspace.js';
import { insertedIn, misread, project, search, searchIn, work } from './support.js';

const [mill, ford] = [work(8), work(3)];
const { lines } = mill.pages[2];
const ocr = [misread(lines)];

test('a file that cannot be read is named, and the run goes on', async () => {
  const cwd = project(ocr, {
    'cut.xml': tei('<p>text</p>').slice(0, -8),
    'data.bin': Buffer.from([0, 1, 0, 0, 2]),
    'book.pdf': '%PDF-1.4',
    'broken.zip': 'PK',
    'scan.png': 'not read',
    'empty.txt': '',
    'mill.txt': mill.text,
  });
  fs.symlinkSync('nowhere', path.join(cwd, 'texts/dangling.txt'));
  fs.symlinkSync('.', path.join(cwd, 'texts/loop'));
  const { status, stderr, texts, files } = await searchIn(cwd);
  expect({ status, texts, files }).toEqual({ status: 0, texts: [lines], files: [['mill.txt']] });
  const named = [...stderr.matchAll(/texts\/(\S+): .*left out of the search/g)].map(([, name]) => name);
  expect(named.sort()).toEqual(['book.pdf', 'broken.zip', 'cut.xml', 'dangling.txt', 'data.bin']);
});

test('a library may be an archive, hold one, or be one file', async () => {
  const packed = zip({ 'sub/mill.txt': mill.text });
  const cwd = project(ocr, { 'in.zip': packed }, { 'all.zip': packed, 'mill.txt': mill.text });
  const runs = ['all.zip', 'texts', 'mill.txt'].map((library, k) =>
    searchIn(cwd, { library, output: `${k}` }),
  );
  const files = (await Promise.all(runs)).flatMap(({ files }) => files[0]);
  expect(files).toEqual(['sub/mill.txt', 'in.zip/sub/mill.txt', 'mill.txt']);
});

test('a single page is searched for too', async () => {
  const cwd = project(ocr, { 'mill.txt': mill.text });
  await nmalign(['merge', 'ocr/p1.xml', 'texts', '--search', '-o', 'one.xml'], { cwd });
  expect(insertedIn(cwd, 'one.xml').map(({ text }) => text)).toEqual(lines);
});

test('the OCR and merged pages that lie in the library are no transcription', async () => {
  const cwd = project(ocr, { 'mill.txt': mill.text }, { 'ocr/p1.txt': ocr[0].join('\n') });
  await searchIn(cwd, { library: '.', output: 'earlier' });
  const { texts, files, stderr } = await searchIn(cwd, { library: '.' });
  expect({ texts, files }).toEqual({ texts: [lines], files: [['texts/mill.txt']] });
  expect(stderr).toContain('earlier/p1.xml: is the output of a merge');
});

test('a copy of the OCR is warned of', async () => {
  const pages = mill.pages.map((page) => misread(page.lines));
  const { stderr } = await search(pages, { 'mill.txt': mill.text, 'raw.txt': pages.flat().join('\n') });
  expect(stderr).toContain("texts/raw.txt: has just the OCR's text");
});

test('a text of the library is never written over', async () => {
  const cwd = project(ocr, { 'sub/p1.xml': pageOf(lines) });
  const args = ['merge', 'ocr', 'texts', '--search', '-o', 'texts/sub', '--overwrite'];
  expect(await nmalign(args, { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/is an input/),
  });
});

test('a page that cannot be read fails alone', async () => {
  const cwd = project(ocr, { 'mill.txt': mill.text }, { 'ocr/p2.xml': '<PcGts' });
  const { status, stderr, texts } = await searchIn(cwd);
  expect({ status, texts }).toEqual({ status: 1, texts: [lines] });
  expect(stderr).toMatch(/error: ocr\/p2\.xml/);
});

test.each([
  ['has no text', { 'scan.png': '' }, [], 1, /has no text that can be read/],
  ['is to give whole lines', { 'mill.txt': mill.text }, ['--no-allow-splits'], 2, /--search needs splits/],
])('a library that %s is refused', async (_, texts, options, status, message) => {
  const refusal = { status, texts: [], stderr: expect.stringMatching(message) };
  expect(await search(ocr, texts, ...options)).toMatchObject(refusal);
});

test('a library past the limit is refused before any of it is read', async () => {
  const cwd = project(ocr, { 'huge.txt': '' });
  fs.truncateSync(path.join(cwd, 'texts/huge.txt'), 9 * 2 ** 30);
  const { status, stderr, texts } = await searchIn(cwd);
  expect({ status, texts }).toEqual({ status: 1, texts: [] });
  expect(stderr).toMatch(/^[^\n]*larger than the limit of 8 GiB[^\n]*\n$/);
});

describe('the processor', () => {
  const pages = [mill.pages[2], mill.pages[3], ford.pages[1]].map((page) => page.lines);
  const ocrFiles = pages.map((own, at) => ({
    group: 'OCR',
    id: `OCR_${at}`,
    page: `P${at}`,
    content: pageOf(misread(own, 0.03)),
  }));
  const text = (id, content) => ({ group: 'GT', id, type: 'text/plain', content });
  const texts = [text('mill', mill.text), text('ford', ford.text)];
  const SEARCH = ['-P', 'search', 'true'];
  const firstSource = (folder, at) => select(folder, `OUT/OUT_${at}.xml`, '//@dataTypeDetails')[0];

  test('searches the files of the whole document, and goes on without one that is missing', async () => {
    const folder = workspaceOf([...ocrFiles, ...texts, { group: 'GT', id: 'gone', type: 'text/plain' }]);
    const { status, stderr } = await merge(folder, SEARCH);
    expect(status).toBe(0);
    expect(mergedTexts(folder)).toEqual(pages);
    expect(firstSource(folder, 2)).toMatch(/^GT\/ford\.txt\/line0002\[0:/);
    expect(stderr).toMatch(/WARNING.*gone\.txt: no such file/);
    expect(stderr).toContain('found in GT/mill.txt: 32 lines of 2 pages (P0 to P1)');
  });

  test('gives a chosen page the same', async () => {
    const folder = workspaceOf([...ocrFiles, ...texts]);
    await merge(folder, [...SEARCH, '-g', 'P1']);
    expect(mergedTexts(folder)).toEqual([pages[1]]);
  });

  test('joins them into one book without the parameter', async () => {
    const folder = workspaceOf([...ocrFiles, ...texts]);
    await merge(folder);
    expect(mergedTexts(folder)).toEqual(pages);
    expect(firstSource(folder, 2)).toMatch(/^GT\/line0002\[0:/);
  });

  test('refuses to search texts that belong to pages', async () => {
    const folder = workspaceOf([ocrFiles[0], { ...texts[0], page: 'P0' }]);
    const { status, stderr } = await merge(folder, SEARCH);
    expect(status).toBe(1);
    expect(stderr).toContain('search needs texts that belong to no page');
  });
});
