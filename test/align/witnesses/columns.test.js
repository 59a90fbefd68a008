import { columnsOf, written } from '../../../src/align/witnesses/columns.js';

const shown = (ocr, text) =>
  ['ocr', 'text'].map((side) =>
    columnsOf(ocr, text)
      .map((column) => column[side]?.raw ?? '·')
      .join(''),
  );

test.each([
  ['related letters', 'eſtre', 'être', ['eſtre', 'ê·tre']],
  ['an abbreviation and its letters', 'tã ⁊', 'tam et', ['tã· ⁊·', 'tam et']],
  ['a word that one side lacks', 'to them', 'to the them', ['to ····them', 'to the them']],
])('sets side by side %s', (_, ocr, text, expected) => {
  expect(shown(ocr, text)).toEqual(expected);
});

test('loses no sign, however much the lengths differ', () => {
  const lines = [0, 1, 3, 50, 700].flatMap((times) => ['aͤb '.repeat(times), '𝔄, b'.repeat(times)]);
  for (const ocr of lines) {
    for (const text of lines) {
      const columns = columnsOf(ocr, text);
      expect([written(columns, 'ocr'), written(columns, 'text')]).toEqual([ocr, text]);
    }
  }
});
