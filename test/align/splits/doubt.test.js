// A line whose place is clear gets its text, and what is unclear about it shows in its confidence.
import { match } from '../../../src/align/match.js';
import { printShop } from './print-shop.js';

const boxesOf = (lines) => lines.map(({ length }, at) => [0, 30 * at, 12 * length, 30 * at + 24]);
const split = (lines, items, options) =>
  match(lines, items, { allowSplits: true, boxes: boxesOf(lines), ...options });
const texts = (...given) => split(...given).map(({ text }) => text);

const BEFORE = ['The carrier came up the valley on Fridays,', 'when the road was dry enough for wheels.'];
const AFTER = ['Nobody else had any reason to come so far,', 'and nobody in the village wished they had.'];
const around = (line) => [...BEFORE, line, ...AFTER];

describe('a line between two placed lines', () => {
  test.each([
    [
      'its first word differs',
      'Capt. Hale, 2d surgeon, rode with him once.',
      'Commander Hale, second surgeon, rode with him once.',
    ],
    [
      'its last word differs',
      'He brought lamp oil, letters, needles &c.',
      'He brought lamp oil, letters, needles etcetera.',
    ],
    ['it is short and a word differs', 'St Anne.', 'SAINT ANNE.'],
    [
      'it runs into a marginal note',
      'He brought oil and letters. Of the Roads in Winter',
      'He brought oil and letters.',
    ],
  ])('gets the stretch between them in doubt, although %s', (_, read, stretch) => {
    const found = split(around(read), [around(stretch).join(' ')]);
    expect(found.map(({ text }) => text)).toEqual(around(stretch));
    expect(found[2].confidence).toBeLessThan(0.9);
  });

  test('gets no text that has nothing to do with it or its box', () => {
    const other = printShop(1).paragraph(6).text;
    expect(texts(around('He brought oil.'), [around(other).join(' ')])).toEqual(around(''));
  });

  test('does not take in an editor’s note that stands within its text', () => {
    const note = 'thus the second printing; the first has candles and newspapers instead';
    const line = 'He brought lamp oil from town, and all the letters.';
    const edition = around(line.replace('town,', `town, ${note}`)).join(' ');
    expect(texts(around(line), [edition])).toEqual(around(line));
  });
});

describe('a very short line', () => {
  test('keeps its drop capital from the misread line beside it, and takes no hyphen', () => {
    const { text, lines } = printShop(7).paragraph(30);
    const page = ['W', 'HEN the carrier came up the valley road', ...lines];
    const read = page.with(1, 'HEN the carr1er came up tbe valley road');
    expect(texts(read, [`W${page[1]} ${text}`])).toEqual(page);
  });

  test('keeps its ornament from the line before it', () => {
    const page = ['Written at Hull, 1871.', '+ +', 'The tide was going out', 'when we came to the bar'];
    expect(texts(page.toSpliced(1, 0, '+'), page)).toEqual(page.toSpliced(1, 0, ''));
  });
});

test('a page number left of the running head is found after it in the transcription', () => {
  const page = ['8 THE VALLEY ROAD', ...BEFORE, ...AFTER];
  expect(texts(page, ['THE VALLEY ROAD', '8', page.slice(1).join(' ')])).toEqual(page);
});

test('a line does not take the words that the OCR lost after its hyphen', () => {
  const page = [
    ...BEFORE,
    'He brought the letters and the news-',
    'papers for all the farms up there.',
    ...AFTER,
  ];
  const found = split(page.with(3, 'for all the farms up there.'), [page.join(' ').replace('- ', '')]);
  expect(found[2].text).toBe(page[2]);
});

describe('pages that break many words without a hyphen', () => {
  const { text, lines } = printShop(8).paragraph(300);
  const page = lines.map((line, at) => (at % 2 ? line.replace(/-$/, '') : line));
  const unmarked = [...page.keys()].filter((at) => page[at] !== lines[at]);
  const misread = (line) => line.replace(' ge', ' gc');
  const sureShare = (read) => {
    const found = split(read, [text], { spelling: 'edition' });
    return (
      unmarked.filter((at) => found[at].text === page[at] && found[at].confidence >= 0.9).length /
      unmarked.length
    );
  };

  test('have sure lines there, if the OCR keeps the other marks at the ends of lines', () => {
    expect(sureShare(page.map(misread))).toBeGreaterThan(0.9);
  });

  test('have none if it loses those too', () => {
    const read = page.map((line, at) => (at % 2 ? line.replace(/[.,]$/, '') : line));
    expect(sureShare(read.map(misread))).toBe(0);
  });
});
