import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { withPdf } from '../../src/pdf/pdfium.js';
import { textOfPdf } from '../../src/pdf/read-text.js';
import { renderPage } from '../../src/pdf/render.js';
import { decide } from '../review/support.js';
import { nmalign, projectRoot, tempFolder } from '../support/commands.js';
import { folderOf, GT, hocrOf, OCR, paper, view } from './support.js';

const png = await paper().png().toBuffer();

async function pdfFrom(lines, text, ...phrases) {
  const { at, run } = folderOf({ 'p.hocr': hocrOf(lines), 'p.png': png, 'gt.txt': text });
  expect(await run('merge p.hocr gt.txt -o out.pdf')).toMatchObject({ status: 0 });
  return { ...(await view(at('out.pdf'), ...phrases)), file: at('out.pdf') };
}

test('pdf.js finds a phrase over two lines and a broken word, in PAGE with its images', async () => {
  const output = path.join(tempFolder(), 'book.pdf');
  const cwd = path.join(projectRoot, 'workspaces/sample');
  expect(await nmalign(['merge', 'OCR', 'GT-BOOK/GT-BOOK.txt', '-o', output], { cwd })).toMatchObject({
    status: 0,
  });
  const paragraph = fs.readFileSync(path.join(cwd, 'GT-TEXT/GT-TEXT_0001.txt'), 'utf8').split('\n')[3];
  const { hits, texts } = await view(output, paragraph, '(1)', 'no such words');
  expect(Object.values(hits)).toEqual([1, 1, 0]);
  expect(texts).toHaveLength(3);
});

test.each(['⸗', ''])('a word that is broken by "%s" is found whole', async (hyphen) => {
  const lines = [`the wheel of the water${hyphen}`, 'mill turns all day'];
  const { hits } = await pdfFrom(lines, 'the wheel of the watermill turns all day', 'the watermill turns');
  expect(hits).toEqual({ 'the watermill turns': 1 });
});

test('pdf.js and Chromium’s PDFium read any script, also from the right', async () => {
  const lines = [
    'הטחנה עומדת ליד הים',
    'تدور العجلة 1864 طوال اليوم',
    '水車は海のそばにある',
    'the sign 𐌰𐌱𐌲 is Gothic',
  ];
  const phrases = ['עומדת', 'עומדת ליד', 'العجلة', '1864', '海のそば', '𐌰𐌱𐌲'];
  const { hits, file } = await pdfFrom(lines, lines.join('\n'), ...phrases);
  expect(hits).toEqual(Object.fromEntries(phrases.map((phrase) => [phrase, 1])));
  const text = await textOfPdf(file);
  expect(phrases.filter((phrase) => !text.includes(phrase))).toEqual([]);
});

test.each([
  [0, [100, 100, 600, 140], { x: 10, y: 13, angle: 0 }],
  [90, [100, 400, 140, 900], { x: 13, y: 90, angle: 270 }],
  [180, [400, 860, 900, 900], { x: 90, y: 87, angle: 180 }],
  [270, [860, 100, 900, 600], { x: 87, y: 10, angle: 90 }],
])('text that is turned by %d degrees starts where its line does', async (angle, box, start) => {
  const { pages } = await pdfFrom([{ text: OCR[0], box, angle }], GT[0]);
  expect(pages).toEqual([[{ text: GT[0], ...start }]]);
});

test('a line without a match keeps its OCR, but not a rule or an ornament', async () => {
  expect((await pdfFrom([...OCR, 'Bb 2 |', '* *'], GT.join('\n'))).texts).toEqual([`${GT.join(' ')} Bb 2`]);
});

test('each kind of image shows as it is, and a JPEG keeps its bytes', async () => {
  const half = { input: await paper(500, 1000).linear(0, 0).png().toBuffer(), left: 0, top: 0 };
  const page = await paper().composite([half]).removeAlpha().png().toBuffer();
  const images = {
    'a.jpg': await sharp(page).jpeg().toBuffer(),
    'b.png': page,
    'c.tif': await sharp(page).threshold().toColourspace('b-w').tiff().toBuffer(),
    'd.png': await sharp(page).toColourspace('grey16').png().toBuffer(),
  };
  const files = Object.entries(images).flatMap(([name, image]) => [
    [`in/${name}`, image],
    [`in/${name[0]}.hocr`, hocrOf(OCR, name)],
  ]);
  const { at, run } = folderOf({ ...Object.fromEntries(files), 'gt/a.txt': GT.join('\n') });
  expect(await run('merge in gt -o out.pdf')).toMatchObject({ status: 0 });
  expect(fs.readFileSync(at('out.pdf')).includes(images['a.jpg'])).toBe(true);
  expect((await view(at('out.pdf'))).texts).toEqual([GT, OCR, OCR, OCR].map((lines) => lines.join(' ')));
  const halves = await withPdf(at('out.pdf'), (pdf) =>
    [0, 1, 2, 3].map((index) => {
      const { data, width } = pdf.withPage(index, (one) => renderPage(one, false));
      const row = data.subarray(120 * width, 121 * width);
      return [
        width,
        row.subarray(0, 490).every((grey) => grey < 20),
        row.subarray(510).every((grey) => grey > 220),
      ];
    }),
  );
  expect(halves).toEqual(Array(4).fill([1000, true, true]));
});

test('a missing image is refused, and --images finds it', async () => {
  const { at, run } = folderOf({ 'in/p.hocr': hocrOf(OCR), 'scans/p.png': png, 'gt.txt': GT.join('\n') });
  const stderr = expect.stringContaining(
    'in/p.hocr: a PDF needs its scan, but its image p.png was not found',
  );
  expect(await run('merge in gt.txt -o out.pdf')).toMatchObject({ status: 1, stderr });
  expect(fs.existsSync(at('out.pdf'))).toBe(false);
  expect(await run('merge in gt.txt -o out.pdf --images scans')).toMatchObject({ status: 0 });
  expect((await run('merge in gt.txt -o out.pdf --images scans')).stderr).toContain(
    'out.pdf: exists already',
  );
});

test('apply makes a PDF with the decisions', async () => {
  const { at, run } = folderOf({ 'p.hocr': hocrOf(OCR), 'p.png': png, 'gt.txt': GT.join('\n') });
  await run('merge p.hocr gt.txt -o in/p.hocr');
  decide(at('d.json'), at('in/p.hocr'), { 1: 'the mill stands by the shore', 2: false });
  const stdout = 'files: 1 written\nlines: 0 accepted, 1 edited, 1 rejected\n';
  expect(await run('apply d.json in -o out.pdf')).toMatchObject({ status: 0, stdout });
  expect((await view(at('out.pdf'))).texts).toEqual([`the mill stands by the shore ${OCR[1]} ${GT[2]}`]);
});

test.each(['out.txt', 'out.docx', 'out.json', 'out.png', 'out.alto.xml', 'out.page.xml'])(
  'hOCR is not written as %s',
  async (name) => {
    const { at, run } = folderOf({ 'p.hocr': hocrOf(OCR), 'gt.txt': GT.join('\n') });
    const stderr = expect.stringContaining(`${name}: would hold hOCR`);
    expect(await run(`merge p.hocr gt.txt -o ${name}`)).toMatchObject({ status: 2, stderr });
    expect(fs.existsSync(at(name))).toBe(false);
  },
);
