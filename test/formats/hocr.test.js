import { hocr, linesOf, read, textsOf } from './samples.js';

const span = (kind, content, title = '') => `<span class="${kind}" title="${title}">${content}</span>`;
const word = (content, title) => span('ocrx_word', content, title);

test('gives the image, boxes, baselines and confidences', () => {
  const words = `\n ${word('high', 'x_wconf 50')}\n ${word('<em>water</em>', 'bbox 1 2 3 4; x_wconf 100')}`;
  const xml = hocr(
    `<p class="ocr_par" id="p">${span('ocr_line', words, 'bbox 10 20 110 40; baseline 0.02 -5')}</p>`,
  );
  expect(read(xml)).toMatchObject({
    format: 'hOCR',
    pages: [{ image: 'a; b.png', width: 100, height: 200 }],
  });
  const [line] = linesOf(xml);
  expect(line).toMatchObject({ text: 'high water', confidence: 0.75, region: { id: 'p' } });
  expect([line.outline.join(' '), line.baseline.join(' ')]).toEqual([
    '10,20 110,20 110,40 10,40',
    '10,35 110,37',
  ]);
});

test('reads HTML that is not XML', () => {
  const html =
    '<!doctype html><meta charset=iso-8859-2><DIV class=ocr_page><p><span class=ocr_line>\xb3a &amp; b&nbsp;&eacute;</span><br><p><span class=ocr_line>c</span>';
  expect(textsOf(Buffer.from(html, 'latin1'))).toEqual(['ła & b\u00a0é', 'c']);
});

test.each([
  [
    'the kin of ocr_line',
    span('ocr_header', 'a') + span('ocr_caption', 'b') + span('x ocrx_line', 'c'),
    ['a', 'b', 'c'],
  ],
  [
    'the lines in a caption once',
    span('ocr_caption', span('ocr_line', 'a') + span('ocr_line', 'b')),
    ['a', 'b'],
  ],
  ['words without blanks between', span('ocr_line', `${word('a')}${word('b')},`), ['a b,']],
  ['words without a line', `<p class="ocr_par">${word('a')} ${word('b')}</p>`, ['a b']],
  [
    'boxed letters',
    span('ocr_line', word(`\n ${span('ocrx_cinfo', 'u')}\n ${span('ocrx_cinfo', 'p')}\n`)),
    ['up'],
  ],
  [
    'no rejected letters',
    span('ocr_line', word('up\n<span class="ocrx_cinfo" id="lstm_choices_1_1">v</span>')),
    ['up'],
  ],
  ['an empty line', `<span class="ocr_line"/>${span('ocr_line', 'a')}`, ['', 'a']],
])('reads %s', (_, content, texts) => expect(textsOf(hocr(content))).toEqual(texts));

test('reads several pages, and refuses XHTML that is cut off', () => {
  const xhtml = `<?xml version="1.0"?><html><body>${`<div class="ocr_page">${span('ocr_line', 'a')}</div>`.repeat(2)}</body></html>`;
  expect(read(xhtml).pages.map((page) => page.lines.length)).toEqual([1, 1]);
  expect(() => read(xhtml.slice(0, -30))).toThrow('sample: is cut off before </html>');
});
