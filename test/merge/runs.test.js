// What only a whole run shows, through both commands.
import fs from 'node:fs';
import path from 'node:path';
import { printShop } from '../align/splits/print-shop.js';
import { edition, pages as oldPrint } from '../align/witnesses/texts.js';
import { docx, linesOf, pageOf, tei, zip } from '../formats/samples.js';
import { nmalign, tempFolder } from '../support/commands.js';
import { merge, mergedTexts, workspaceOf } from '../support/workspace.js';

const shop = printShop(10);
const pages = Array.from({ length: 24 }, () => shop.page(1, 4));
const [{ items, lines }] = pages;
const OLD_PRINT = oldPrint.map((line) => line.replaceAll('&', '&amp;'));

const insertedIn = (...file) => linesOf(fs.readFileSync(path.join(...file))).map(({ inserted }) => inserted);
const ocrFile = (ocr, at = 0) => ({ group: 'OCR', id: `OCR_${at}`, page: `P${at}`, content: pageOf(ocr) });
const onePage = (ocr, content, type = 'text/plain') =>
  workspaceOf([ocrFile(ocr), { group: 'GT', id: 'GT_0', page: 'P0', type, content }]);

async function mergeFiles(ocr, gt, ...options) {
  const cwd = tempFolder({ 'ocr.xml': pageOf(ocr), gt });
  const result = await nmalign(['merge', 'ocr.xml', 'gt', '-o', 'out.xml', ...options], { cwd });
  return { ...result, texts: () => insertedIn(cwd, 'out.xml').map((one) => one?.text) };
}

describe('the processor without parameters', () => {
  test('splits running text, and says so', async () => {
    const folder = onePage(lines, items[0]);
    expect((await merge(folder)).stderr).toMatch(/P0 is not broken into lines, so allow_splits is implied/);
    expect(mergedTexts(folder)).toEqual([lines]);
  });

  test('leaves lines whole, even one that the OCR has only a part of', async () => {
    const folder = onePage(lines.with(1, lines[1].slice(0, 25)), lines.join('\n'));
    expect((await merge(folder)).stderr).not.toContain('allow_splits');
    expect(mergedTexts(folder)).toEqual([lines]);
  });

  test('suggests splits for lines that are broken elsewhere', async () => {
    const { text, lines } = shop.paragraph(12);
    const { stderr } = await merge(onePage(lines, text.replace(/(.{50,}?) /g, '$1\n')));
    expect(stderr).toMatch(/WARNING.*fit badly.*-P allow_splits true/);
  });
});

describe('a book', () => {
  const ocr = pages.map((page) => page.lines.map((line) => shop.misread(line, 0.1)));
  const book = {
    group: 'GT',
    id: 'GT',
    type: 'text/plain',
    content: pages.flatMap((page) => page.items).join('\n'),
  };

  test('gives the same on one thread, on two, and for one page', async () => {
    const folder = workspaceOf([...ocr.map(ocrFile), book]);
    await merge(folder, ['-O', 'ONE'], { OCRD_MAX_PARALLEL_PAGES: '1' });
    await merge(folder, ['-O', 'TWO'], { OCRD_MAX_PARALLEL_PAGES: '2' });
    await merge(folder, ['-O', 'PART', '-g', 'P7']);
    const all = (group) => pages.map((_, at) => insertedIn(folder, group, `${group}_${at}.xml`));
    expect(all('ONE').flat().filter(Boolean).length).toBeGreaterThan(90);
    expect(all('TWO')).toEqual(all('ONE'));
    expect(insertedIn(folder, 'PART/PART_7.xml')).toEqual(all('ONE')[7]);
  }, 60_000);

  test('serves a page whose neighbours are broken or missing', async () => {
    const [broken, own, { content, ...missing }] = [0, 1, 2].map((at) => ocrFile(pages[at].lines, at));
    const folder = workspaceOf([{ ...broken, content: content.slice(0, 300) }, own, missing, book]);
    const { status, stderr } = await merge(folder, ['-g', 'P1']);
    expect([status, stderr]).toEqual([0, expect.not.stringMatching(/ERROR|WARNING/)]);
    expect(mergedTexts(folder)).toEqual([pages[1].lines]);
  });

  test('serves a single page, however many lines it has, without a word on the rest', async () => {
    const long = `${'la\n'.repeat(100_001)}${book.content}`;
    const { stderr, texts } = await mergeFiles(pages[5].lines, long);
    expect([stderr, texts()]).toEqual(['', pages[5].lines]);
    const folder = onePage(pages[5].lines, long);
    expect((await merge(folder, ['-P', 'spelling', 'edition'])).stderr).not.toMatch(/ERROR|WARNING/);
    expect(mergedTexts(folder)).toEqual([pages[5].lines]);
  }, 60_000);
});

test.each([
  ['another text', lines, printShop(11).page(1, 4).items[0], [], /that of other pages/],
  [
    'another script',
    lines,
    'Паром уходит из гавани в полдень',
    [],
    /OCR is in Latin script and the transcription in Cyrillic/,
  ],
  [
    'the cutoff',
    lines.map((line) => shop.misread(line, 0.2)),
    lines.join('\n'),
    ['-c', '1'],
    /4 lines are below the cutoff/,
  ],
  ['lines without OCR', ['', '', '', ''], lines.join('\n'), ['--no-allow-splits'], /no OCR text/],
])('a run that matches nothing names its cause: %s', async (_, ocr, gt, options, cause) => {
  const { stderr, texts } = await mergeFiles(ocr, gt, ...options);
  expect(texts()).toEqual(Array(4).fill(undefined));
  expect(stderr.trim().split('\n').at(-1)).toMatch(cause);
});

describe('an edition in another spelling', () => {
  test.each([[[]], [['--cutoff', '0.9']]])('draws one warning with examples, given %j', async (options) => {
    const { stderr } = await mergeFiles(OLD_PRINT, edition.join(' '), ...options);
    expect(stderr.match(/seems to depart from the pages.*/g)).toEqual([
      expect.stringMatching(/\(".+" for ".+"\).*--spelling edition.*--spelling page/),
    ]);
  });

  test('draws it from the processor too, unless a spelling is chosen', async () => {
    const folder = onePage(OLD_PRINT, edition.join('\n'));
    expect((await merge(folder, ['-P', 'allow_splits', 'true'])).stderr).toContain('-P spelling page');
    expect((await merge(folder, ['-O', 'AS_IS', '-P', 'spelling', 'edition'])).stderr).not.toContain(
      'WARNING',
    );
    expect(mergedTexts(folder, 'AS_IS')).toEqual([edition]);
  });
});

describe('the processor reads', () => {
  const epub = zip({
    mimetype: 'application/epub+zip',
    'META-INF/container.xml':
      '<container><rootfiles><rootfile full-path="book.opf"/></rootfiles></container>',
    'book.opf':
      '<package><manifest><item id="a" href="a.xhtml" media-type="application/xhtml+xml"/></manifest><spine><itemref idref="a"/></spine></package>',
    'a.xhtml': `<html xmlns="http://www.w3.org/1999/xhtml"><body><p>${items[0]}</p></body></html>`,
  });

  test.each([
    [
      'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
      docx(`<p><r><t>${items[0]}</t></r></p>`),
    ],
    ['application/epub+zip', epub],
  ])('%s', async (type, content) => {
    const folder = onePage(lines, content, type);
    await merge(folder);
    expect(mergedTexts(folder)).toEqual([lines]);
  });

  test('what select and skip choose, and fails where that is nothing', async () => {
    const letter = `<div type="letter"><p>${items[0].replace(' ', ' <seg>so the copy</seg> ')}</p></div>`;
    const folder = onePage(
      lines,
      tei(`<div><p>${pages[1].items[0]}</p></div>${letter}`),
      'application/tei+xml',
    );
    const { stderr } = await merge(folder, ['-P', 'select', '//div[@type="letter"]', '-P', 'skip', '//seg']);
    expect([stderr, mergedTexts(folder)]).toEqual([expect.not.stringContaining('WARNING'), [lines]]);
    expect(await merge(folder, ['-O', 'NONE', '-P', 'select', '//poem'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('//poem'),
    });
  });

  test.each([
    ['select', '//['],
    ['skip', '//p['],
    ['spelling', 'modern'],
  ])('nothing if %s is %j', async (name, value) => {
    const folder = onePage(lines, items[0]);
    expect((await merge(folder, ['-P', name, value])).status).toBe(2);
    expect(mergedTexts(folder)).toEqual([]);
  });
});
