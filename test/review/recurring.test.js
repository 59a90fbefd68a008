import { layOutCloseUp } from '../../src/review/browser/close-up.js';
import { confidenceAfter, openDisputes } from '../../src/review/decisions/unchecked.js';
import { recurringDifferences, withSide } from '../../src/review/mend/recurring.js';
import { disputedText } from './support.js';

test('a word is one difference whatever its punctuation, and a sign whatever its word', () => {
  const lines = [
    'in [Not,|Noth,] und',
    '[„Ich|Ich] bin',
    'die [Not|Noth]',
    '[„Du|Du] [(Not)|(Noth)]',
    '[tut|thut] [da!|da !] [hier!|hier !]',
  ];
  const found = recurringDifferences([{ lines: lines.map((line) => ({ disputed: disputedText(line) })) }]);
  expect(found.map(({ readings, places }) => [readings.transcription, readings.ocr, places.length])).toEqual([
    ['Not', 'Noth', 3],
    ['„…', '…', 2],
    ['…!', '… !', 2],
    ['tut', 'thut', 1],
  ]);
});

test('disputes are settled one after the other, and the open ones move with their words', () => {
  const merged = disputedText('𐌰 [Not|Noth] und [Mut|Muth] [so|] da', 0.5, 0.8);
  const [first, second, third] = merged.disputes;
  const once = withSide(merged, undefined, [first], 'ocr');
  expect([...openDisputes(merged, once).values()].map(({ start }) => start)).toEqual([11, 15]);
  expect(confidenceAfter(merged, once)).toBe(0.2);
  const all = withSide(merged, withSide(merged, once, [third], 'ocr'), [second], 'transcription');
  expect([all.verdict, all.text, confidenceAfter(merged, all)]).toEqual(['change', '𐌰 Noth und Mut da', 0.8]);
});

test.each([
  ['nothing else is in doubt', 0.3, 0.3, 0.99],
  ['both figures are rounded to 0', 0, 0, 0],
  ['the figures have one digit left', 0.000001, 0.000001, 0.333],
  ['the line is worthless for another reason', 0, 0.4, 0],
])('a settled line is never overrated if %s', (_, confidence, factor, expected) => {
  const merged = { ...disputedText('[Not|Noth]', factor), confidence };
  expect(confidenceAfter(merged, withSide(merged, undefined, merged.disputes, 'ocr'))).toBe(expected);
});

test.each([
  ['a wide line', [3000, 30], {}, 'left', 1],
  ['a wide line from right to left', [3000, 30], { rightToLeft: true }, 'left', -1],
  ['a column', [30, 900], {}, 'top', 1],
  ['a sideways line', [30, 3000], { turn: 90 }, 'left', 1],
])('%s is wrapped into readable strips that overlap', (_, [width, height], line, edge, way) => {
  const outline = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  const { strips, scale } = layOutCloseUp(outline, line, 600);
  expect(30 * scale).toBeGreaterThanOrEqual(24);
  const size = edge === 'left' ? strips[0].right - strips[0].left : strips[0].bottom - strips[0].top;
  const step = way * (strips[1][edge] - strips[0][edge]);
  expect([step > 0, step < size, size * scale < 600.01]).toEqual([true, true, true]);
  expect(step * (strips.length - 1) + size).toBeGreaterThan(Math.max(width, height));
});
