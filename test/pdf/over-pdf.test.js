// The text comes from OCR files here, with the PDF as --images. test/interop/scans.test.js has Tesseract read the PDF.
import fs from 'node:fs';
import zlib from 'node:zlib';
import { decodeFilter } from '../../src/pdf/file/filters.js';
import { Parser, spell } from '../../src/pdf/file/syntax.js';
import { withPdf } from '../../src/pdf/pdfium.js';
import { renderPage } from '../../src/pdf/render.js';
import { linesOf } from '../formats/samples.js';
import { folderOf, GT, hocrOf, OCR, paper, pdfOf, SCAN, showing, view } from './support.js';

const jpeg = await paper().jpeg().toBuffer();
const TEXT = GT.join(' ');
const MERGE = 'merge ocr gt -o out.pdf --images in.pdf';

function bookOf(pages, pdf = pdfOf(pages, { jpeg })) {
  const files = pages.flatMap((_, at) => [
    [`ocr/page-000${at + 1}.hocr`, hocrOf(OCR)],
    [`gt/vol2_p${at + 1}_try1.txt`, GT.join('\n')],
  ]);
  return folderOf({ ...Object.fromEntries(files), 'in.pdf': pdf });
}

const looksOf = (file) =>
  withPdf(file, (pdf) =>
    Array.from({ length: pdf.pageCount }, (_, index) => {
      const { data } = pdf.withPage(index, (page) => renderPage(page, false));
      return new Set(data).size;
    }),
  );

test('a PDF keeps its bytes, its bookmarks and its title, and the text lies on the page as it is shown', async () => {
  const pages = [
    {},
    { entries: '/Rotate 90' },
    { entries: '/Rotate 180 /CropBox [100 50 400 350]' },
    { content: `2 0 0 2 9 9 cm q ${SCAN}` },
  ];
  const { at, run } = bookOf(pages);
  expect(await run(MERGE)).toMatchObject({ status: 0, stderr: '' });
  const [before, after] = ['in.pdf', 'out.pdf'].map((name) => fs.readFileSync(at(name)));
  expect(after.subarray(0, before.length).equals(before)).toBe(true);
  const seen = await view(at('out.pdf'));
  expect(seen).toMatchObject({ title: 'The Miller (revised)', bookmarks: ['Of Mills'] });
  expect(seen.pages.map(([first]) => first)).toEqual(Array(4).fill({ text: GT[0], x: 10, y: 13, angle: 0 }));
});

test('an old layer is replaced however it is hidden, and so is our own', async () => {
  const inlineImage = 'q 9 0 0 9 0 0 cm BI /W 4 /H 1 /BPC 8 /CS /G ID (Tj( EI Q';
  const pages = [
    { content: `${SCAN} ${showing('old \\) (layer)', 3)}` },
    { content: `${showing('under the scan')} ${SCAN}` },
    { content: `${SCAN} /Form Do`, form: `BT /Old 9 Tf 3 Tr [(in) -300 <6120666f726d>] TJ (next) ' ET` },
    { content: `${SCAN} /Clear gs ${showing('without colour')}` },
    { content: `${SCAN} ${inlineImage} ${showing('after an image', 3)}` },
  ];
  const { at, run } = bookOf(pages);
  await run(MERGE);
  expect(await run('merge ocr gt -o again.pdf --images out.pdf')).toMatchObject({ status: 0, stderr: '' });
  for (const name of ['out.pdf', 'again.pdf'])
    expect((await view(at(name))).texts).toEqual(Array(5).fill(TEXT));
  expect(await looksOf(at('again.pdf'))).toEqual(await looksOf(at('in.pdf')));
});

test('a page with visible text is left alone and named', async () => {
  const { at, run } = bookOf([
    {},
    { content: `${SCAN} ${showing('born digital')}` },
    { content: `${showing('beside a strip')} q 500 0 0 99 0 400 cm /Scan Do Q` },
  ]);
  const stderr = 'warning: in.pdf: left as it is, for having visible text of its own: page 2, 3\n';
  expect(await run(MERGE)).toMatchObject({ status: 0, stderr });
  expect((await view(at('out.pdf'))).texts).toEqual([TEXT, 'born digital', 'beside a strip']);
});

test('a page of another shape gets no text', async () => {
  const { at, run } = bookOf([{}, { entries: '/MediaBox [0 0 300 500]' }]);
  const stderr = expect.stringContaining('page-0002.hocr: has another shape than page 2 of in.pdf');
  expect(await run(MERGE)).toMatchObject({ status: 1, stderr });
  expect((await view(at('out.pdf'))).texts).toEqual([TEXT, '']);
});

describe('a bad PDF is refused, and nothing is written', () => {
  const whole = pdfOf([{}, {}], { jpeg });
  const secret = `<${'ab'.repeat(32)}>`;
  const encryption = `/Encrypt <</Filter /Standard /V 1 /R 2 /P -4 /O ${secret} /U ${secret}>> /ID [<01> <01>]`;
  const changed = (from, to) => Buffer.from(whole.toString('latin1').replace(from, to), 'latin1');
  test.each([
    ['empty', '', 'is damaged'],
    ['no PDF', '<html>Not found</html>', 'is damaged'],
    ['cut off', whole.subarray(0, -300), 'is damaged'],
    ['without a page', changed('11 0 obj', '99 0 obj'), 'is damaged'],
    ['locked', pdfOf([{}], { jpeg, trailer: encryption }), 'is locked'],
  ])('%s', async (_, pdf, cause) => {
    const { cwd, run } = bookOf([{}], pdf);
    for (const command of [
      'merge in.pdf gt -o out.pdf',
      'merge in.pdf gt -o out',
      MERGE,
      'merge ocr in.pdf -o out',
    ])
      expect(await run(command)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(`in.pdf: ${cause}`),
      });
    expect(fs.readdirSync(cwd).sort()).toEqual(['gt', 'in.pdf', 'ocr']);
  });
});

test('the PDF that is read is never written over', async () => {
  const { status, stderr } = await bookOf([{}]).run('merge ocr gt -o in.pdf --images in.pdf --overwrite');
  expect([status, stderr]).toEqual([2, expect.stringContaining('in.pdf: is an input')]);
});

test('a PDF with text is a transcription, and one without is none', async () => {
  const content = `BT /Old 12 Tf 14 TL 50 400 Td (${GT[0]} and the) Tj (wheel turns all day ${GT[2]}) ' ET`;
  const { at, run } = folderOf({
    'p.hocr': hocrOf(OCR),
    'text.pdf': pdfOf([{ content }], { jpeg }),
    'scan.pdf': pdfOf([{}], { jpeg }),
  });
  expect(await run('merge p.hocr text.pdf -o out.hocr')).toMatchObject({ status: 0, stderr: '' });
  expect(linesOf(fs.readFileSync(at('out.hocr'))).map(({ text }) => text)).toEqual(GT);
  expect((await run('merge p.hocr scan.pdf -o other.hocr')).stderr).toContain(
    'scan.pdf: is a PDF without text',
  );
});

test('an oversized page is rendered within the limit, and a scan at its own resolution', async () => {
  const { at } = bookOf([{}, { content: '', entries: '/MediaBox [0 0 14400 14400]' }]);
  const widths = await withPdf(at('in.pdf'), (pdf) =>
    [0, 1].map((index) => pdf.withPage(index, (page) => renderPage(page, false)).width),
  );
  expect(widths).toEqual([1000, 6000]);
});

test('values are written as they were read', () => {
  const text = '<</A[1 0 R 2 -.5(a\\)(b))<4 1>/N#20]%note\n/B<</C null>>>>';
  expect(spell(new Parser(text).value())).toBe('<</A [1 0 R 2 -.5 (a\\)(b)) <4 1> /N#20] /B <</C null>>>>');
  expect(new Parser(text.slice(0, -2)).value()).toBeUndefined();
});

test('streams are decoded', () => {
  const decoded = (data, filter, parameters = []) =>
    decodeFilter(Buffer.from(data), filter, new Map(parameters));
  expect(decoded('9jqo^z\nF*2M7/c~>', '/ASCII85Decode').toString()).toBe('Man \0\0\0\0sure.');
  expect(decoded('4d 61\n6E>', '/ASCIIHexDecode').toString()).toBe('Man');
  const rows = zlib.deflateSync(Buffer.from([1, 5, 2, 2, 1, 1, 3, 1, 1, 4, 1, 255]));
  const predicted = decoded(rows, '/FlateDecode', [
    ['/Predictor', '12'],
    ['/Columns', '2'],
  ]);
  expect([...predicted]).toEqual([5, 7, 6, 8, 4, 7, 5, 6]);
});
