import { fromHash, step, toHash, worstFirst } from '../../src/review/browser/state.js';
import { factsOf, lineDataOf } from '../../src/review/describe-lines.js';

const merged = (text, ocrText, source = 'GT/l1') => ({ id: 'l', text, inserted: { text, ocrText, source } });
const pageOf = (...levels) => ({ lines: levels.map((level) => ({ level })) });

describe('lines', () => {
  test.each([
    ['GT/l1', undefined, undefined],
    ['GT/l1[0:25]', true, undefined],
    ['GT/l1[0:25][26:52]', true, undefined],
    ['GT/l1 GT/l2', undefined, true],
    ['GT/l1 GT/l2[0:4]', true, true],
  ])('from %s: split %s, joined %s', (source, split, joined) => {
    expect(factsOf(merged('a', 'a', source))).toEqual({ id: 'l', level: 0, split, joined });
  });

  test('composition is no difference, and the inserted text stays as written', () => {
    const lines = lineDataOf([merged('Mu\u0308hle', 'Mühle'), merged('Mühle', 'Mu\u0308hle')]);
    expect(lines.map(({ text, ocr }) => [text, ocr])).toEqual([
      ['Mu\u0308hle', 'Mu\u0308hle'],
      ['Mühle', 'Mühle'],
    ]);
  });

  test('a line runs as most of its letters do, and one without letters as its page', () => {
    const lines = lineDataOf(['NB: הטחנה עומדת ליד הים', '(12)', 'the ים mill'].map((text) => ({ text })));
    expect(lines.map(({ rightToLeft }) => rightToLeft)).toEqual([true, true, undefined]);
  });
});

describe('the page', () => {
  const pages = [
    pageOf(99, 10),
    pageOf(),
    pageOf(99),
    pageOf(undefined, 99, 20),
    { lines: [], failed: true },
  ];
  const book = { cutoff: 80, pages };

  test('lists failed pages first and empty ones last', () => {
    expect(worstFirst(book)).toEqual([4, 3, 0, 2, 1]);
  });

  test('steps across pages and round the ends', () => {
    const isLow = ({ level = 0 }) => level < 50;
    expect(step(book, { page: 0, line: 1 }, 1, isLow)).toEqual({ page: 3, line: 0 });
    expect(step(book, { page: 3, line: 2 }, 1, isLow)).toEqual({ page: 0, line: 1 });
    expect(step(book, { page: 0, line: 1 }, -1, isLow)).toEqual({ page: 3, line: 2 });
    expect(step(book, { page: 3 }, 1, isLow)).toEqual({ page: 3, line: 0 });
    expect(step(book, { page: 3, line: 2 }, 1, ({ level }) => !level)).toEqual({ page: 3, line: 0 });
    expect(step(book, { page: 0 }, 1, () => false)).toBeUndefined();
  });

  test('keeps its state in the address, and opens the worst readable page for a bad one', () => {
    const state = { page: 3, line: 0, cutoff: 57, filter: 'split' };
    expect(fromHash(toHash(state), book)).toEqual(state);
    expect(fromHash('#page=9&line=1.5&cutoff=2&show=toString', book)).toEqual({
      page: 3,
      cutoff: 80,
      filter: 'all',
    });
  });
});
