// All of this happens before Tesseract starts. test/interop/scans.test.js has the rest.
import fs from 'node:fs';
import { pairPages } from '../../src/inputs/pair-files.js';
import { withDarkInk } from '../../src/scans/contrast.js';
import { areScans } from '../../src/scans/find-scans.js';
import { fitHocr } from '../../src/scans/fit-hocr.js';
import { listScans } from '../../src/scans/list-scans.js';
import { folderOf, hocrOf, OCR, paper, pdfOf } from '../pdf/support.js';

const jpeg = await paper().jpeg().toBuffer();
const { cwd, at, run } = folderOf({
  'book.pdf': pdfOf([{}, {}], { jpeg }),
  download: pdfOf([{}], { jpeg }),
  'scans/p10.jpg': jpeg,
  'scans/p2.JPG': jpeg,
  'scans/._p2.JPG': 'attributes',
  'scans/p2.txt': 'the mill',
  'merged/p.hocr': hocrOf(OCR),
  'merged/p.jpg': jpeg,
  'twice/p.jpg': jpeg,
  'twice/p.png': jpeg,
  'gt.txt': 'the mill',
  'empty.txt': '',
  'gt.doc': Buffer.from('d0cf11e0', 'hex'),
  'other/preface.txt': 'the mill',
});

test('scans are told from OCR', () => {
  const paths = ['book.pdf', 'download', 'scans', 'scans/p2.JPG', 'merged', 'merged/p.hocr', 'missing'];
  expect(paths.filter((name) => areScans(at(name)))).toEqual(paths.slice(0, 4));
});

test('pages are named after their images or their numbers', async () => {
  const namesIn = async (name) => (await listScans(at(name))).map((page) => page.name);
  expect(await namesIn('scans')).toEqual(['p2', 'p10']);
  expect(await namesIn('book.pdf')).toEqual(['page-0001', 'page-0002']);
});

test.each([
  [['1.txt', '2.txt']],
  [['page_0001.md', 'page_0002.md']],
  [['vol3-p1-try2.txt', 'vol3-p2-try2.txt']],
  [['p0.txt', 'p1.txt']],
  [['page-0000.txt', 'page-0001.txt']],
])('the pages of a PDF pair with %j', (texts) => {
  const { pairs } = pairPages(['ocr/page-0001.hocr', 'ocr/page-0002.hocr'], texts);
  expect(pairs.map(({ second }) => second)).toEqual(texts);
});

test.each([
  ['book.pdf gt.txt -o out.pdf', 1, 'Install it with "apt install tesseract-ocr"'],
  ['book.pdf gt.doc -o out.pdf', 1, 'gt.doc: is DOC'],
  ['scans/p2.JPG gt.doc -o out.pdf', 1, 'gt.doc: is DOC'],
  ['book.pdf empty.txt -o out.pdf', 1, 'empty.txt: has no text'],
  ['book.pdf other -o out.pdf', 1, 'other: has no text that is named like a page, such as page-0001.txt'],
  ['twice gt.txt -o out', 1, 'are pages of the same name'],
  ['book.pdf gt.txt -o book.pdf --overwrite', 2, 'book.pdf: is an input'],
  ['book.pdf gt.txt -o out.hocr', 2, 'cannot hold 2 pages'],
  ['book.pdf gt.txt -o out.xml', 2, 'would hold hOCR'],
])('without Tesseract, "merge %s" says why it cannot work', async (args, status, message) => {
  const before = fs.readdirSync(cwd);
  const result = await run(`merge ${args}`, { PATH: cwd, TMPDIR: cwd });
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(fs.readdirSync(cwd)).toEqual(before);
});

test('hOCR is fitted to the image that is kept', () => {
  const page = (image, size) => `<div title='image "${image}"; bbox 0 0 ${size}; ppageno 0; scan_res 70 70'>`;
  const line = (title) => `<span title="${title}">bbox 2 2 4 4</span>`;
  const given = page('/tmp/0.pgm', '2000 3000') + line('bbox 11 20 101 60; baseline 0.02 -9; x_size 41.5');
  expect(fitHocr(given, "Ann's & Bo.png", 2)).toBe(
    page('Ann&#39;s &amp; Bo.png', '1000 1500') + line('bbox 5 10 51 30; baseline 0.02 -4.5; x_size 20.75'),
  );
});

test('pale ink is darkened, and black ink and paper stay', () => {
  const page = (ink) => Uint8Array.from({ length: 100 * 100 }, (_, at) => (at % 10 === 0 ? ink : 230));
  expect(new Set(withDarkInk(page(180), 100, 100))).toEqual(new Set([130, 230]));
  expect(withDarkInk(page(20), 100, 100)).toEqual(page(20));
});
