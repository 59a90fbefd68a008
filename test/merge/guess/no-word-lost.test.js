import { breakIntoLines } from '../../../src/merge/guess/into-lines.js';
import { folderOf, hocrOf, paper, view } from '../../pdf/support.js';

const png = await paper().png().toBuffer();

const PAGES = [
  [
    'The miller who would live by the sea must first',
    'learn to rise when the moon bids him, and not when',
    'the cock does; for the flood comes near an hour',
    'later every day, and will wait for no breakfast.',
    'I have known several honest persons, otherwise',
    'very diligent, who lost half of their profit.',
  ],
  [
    'A pond should be wide rather than deep, since',
    'only its upper four feet of water do any service.',
    'Let both gates be of elm, which never rots so long',
    'as it is kept wet; and let them be hung so easily',
    'that a child of seven may swing them with one',
    'finger, before any ebb has shut them fast again.',
  ],
  [
    'Eels come down in autumn on dark and rainy nights,',
    'when you may take a bushel of them at your grating.',
    'Sell these at market early, while they are lively,',
    'but keep a few dozen in a tub for unexpected guests.',
    'Nobody ever grew poor through such hospitality, as',
    'my grandfather used to say across his own table.',
  ],
];
const wholeOf = (pages) => pages.map((lines) => lines.join(' '));
const boxOf = (text, at) => [100, 100 + 140 * at, 100 + 16 * text.length, 140 + 140 * at];
const read = (lines) => lines.map((text, at) => ({ text, box: boxOf(text, at) }));
const unread = (line) => ({ ...line, text: 'w~ 7/ vv', confidence: 10 });
/** The lines fill the page, so that it has no room for other text. */
const full = (lines) =>
  lines.map(({ box: [left, top, right], ...line }) => ({ ...line, box: [left, top, right, top + 110] }));

async function pdfFrom(pages, texts, options = '') {
  const files = pages.flatMap((lines, at) => [
    [`in/${at + 1}.hocr`, hocrOf(lines, `${at + 1}.png`)],
    [`in/${at + 1}.png`, png],
  ]);
  const gt = typeof texts === 'string' ? { gt: texts } : texts;
  const { at, run } = folderOf({ ...Object.fromEntries(files), ...gt });
  const { status, stderr } = await run(`merge in gt -o out.pdf${options}`);
  expect(status).toBe(0);
  return { ...(await view(at('out.pdf'))), stderr };
}

test('text goes into the lines that the OCR could not read, by order and width', async () => {
  const lines = ['Dear Sir,', ...PAGES[0].slice(0, 3), 'Yours truly'];
  const text = [lines[0], lines.slice(1, 4).join(' '), lines[4]].join('\n');
  const { pages } = await pdfFrom([read(lines).map(unread)], { 'gt/1.txt': text });
  expect(pages[0].map(({ text, y }) => [text, y])).toEqual(lines.map((text, at) => [text, 13 + 14 * at]));
});

test('text without a line lies between its neighbours, and the user is told', async () => {
  const { pages, texts, stderr } = await pdfFrom([read(PAGES[0]).toSpliced(2, 1)], {
    'gt/1.txt': PAGES[0].join('\n'),
  });
  expect(texts).toEqual(wholeOf([PAGES[0]]));
  const { y } = pages[0].find(({ text }) => text.startsWith('the cock'));
  expect([y > 28, y < 52]).toEqual([true, true]);
  expect(stderr).toContain('in/1.hocr: the place of 10 words is a guess');
});

test('a well-read line that the transcription lacks keeps its OCR', async () => {
  const lines = read(PAGES[0].toSpliced(2, 2, PAGES[2][0]));
  const [text] = (await pdfFrom([lines], { 'gt/1.txt': PAGES[0].join('\n') })).texts;
  expect([...PAGES[0], PAGES[2][0]].filter((line) => !text.includes(line))).toEqual([]);
});

test('a page without any line gets its own text', async () => {
  expect((await pdfFrom([[]], { 'gt/1.txt': PAGES[0].join('\n') })).texts).toEqual(wholeOf([PAGES[0]]));
});

test.each([
  ['one text', '\n'],
  ['a text with form feeds', '\n\f'],
])('an unread page has its part of %s', async (_, separator) => {
  const pages = [full(read(PAGES[0])), full(read(PAGES[1]).map(unread)), full(read(PAGES[2]))];
  expect((await pdfFrom(pages, wholeOf(PAGES).join(separator))).texts).toEqual(wholeOf(PAGES));
});

describe('the rest of a longer work is never added', () => {
  test.each([
    ['around a page', [1], '\n'],
    ['after a page', [0], '\n'],
    ['between two pages', [0, 2], '\n'],
    ['in a text with form feeds', [1], '\n\f'],
  ])('%s', async (_, numbers, separator) => {
    const own = numbers.map((number) => PAGES[number]);
    const { texts } = await pdfFrom(own.map(read).map(full), wholeOf(PAGES).join(separator));
    expect(texts).toEqual(wholeOf(own));
  });

  test('on a page that cannot be read', async () => {
    const { texts } = await pdfFrom(
      [full(read(PAGES[1]).map(unread))],
      wholeOf([...PAGES, ...PAGES]).join('\n'),
    );
    expect(texts[0]).not.toMatch(/[a-z]{3}/);
  });
});

test('a cutoff asks for no guesses', async () => {
  const { texts } = await pdfFrom(
    [read(PAGES[0]).toSpliced(2, 1)],
    { 'gt/1.txt': PAGES[0].join('\n') },
    ' -c 0.1',
  );
  expect(texts).toEqual(wholeOf([PAGES[0].toSpliced(2, 1)]));
});

test('garbled OCR decides where widths cannot, and a speck stays empty', () => {
  const text = 'under a flag of truce and give him a pass';
  const lines = [
    ['~', 1],
    ['tcndr aflag 0f trucc', 20],
    ['ard givc hin afass', 20],
  ];
  const ranges = breakIntoLines(
    text,
    lines.map(([ocr, capacity]) => ({ ocr, capacity, isWellRead: false })),
  );
  expect(ranges.map((range) => range && text.slice(range.start, range.end))).toEqual([
    undefined,
    'under a flag of truce',
    'and give him a pass',
  ]);
});
