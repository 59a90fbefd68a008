import fc from 'fast-check';
import { evaluateText } from '../../../src/metrics/text/evaluate.js';
import { putInSameOrder } from '../../../src/metrics/text/same-order.js';

const MILL = [
  'The miller opens his gates when the tide has turned,',
  'and the pond runs out beneath the great wheel',
  'until the mud lies bare on either bank.',
];
const FERRY = [
  'No ferry crosses here after dusk in winter,',
  'so travellers must lodge at the inn by the quay',
  'or walk eleven miles round to the bridge.',
];
const text = (lines) => lines.map((line) => `${line}\n`).join('');
const REFERENCE = text([...MILL, ...FERRY]);

const scores = (reference, prediction) => evaluateText(reference, prediction, { extended: true });
const errors = (reference, prediction) =>
  Math.round(scores(reference, prediction).extended.order_free_cer * reference.length);
const wrap = (letters, width) => letters.match(new RegExp(`.{1,${width}}`, 'gu'));
const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });

test('swapping two paragraphs raises the CER and leaves the order-free one at 0', () => {
  const { cer, extended } = scores(REFERENCE, text([...FERRY, ...MILL]));
  expect(cer).toBeGreaterThan(0.5);
  expect(extended.order_free_cer).toBe(0);
});

test.each([
  [
    'words',
    (width) =>
      REFERENCE.match(new RegExp(`(\\S+\\s){1,${width}}`, 'g')).map((line) => line.replaceAll('\n', ' ')),
  ],
  ['letters', (width) => wrap(REFERENCE.replaceAll('\n', ' '), width + 4)],
])('is 0 for perfect text broken after any number of %s, in any order', (_, breakLines) => {
  const predictions = fc.integer({ min: 1, max: 40 }).chain((width) => shuffled(breakLines(width)));
  fc.assert(
    fc.property(predictions, (lines) => errors(REFERENCE, text(lines)) === 0),
    { seed: 1, numRuns: 40 },
  );
});

test('is 0 for two columns read across', () => {
  expect(errors(REFERENCE, text(MILL.map((line, k) => `${line} ${FERRY[k]}`)))).toBe(0);
});

test('is 0 for a script without spaces, moved and wrapped anew', () => {
  const lines = [
    '潮が引くと水車が回りはじめる。',
    '粉屋は夜中にも起きて門を開ける。',
    '冬の渡し舟は日暮れで終わる。',
  ];
  expect(errors(text(lines), text(wrap(lines.toReversed().join(''), 7)))).toBe(0);
});

test('counts the same misreadings in any order', () => {
  const misread = [...MILL, ...FERRY].map((line) => line.replace('e', 'c'));
  fc.assert(
    fc.property(shuffled(misread), (lines) => errors(REFERENCE, text(lines)) === 6),
    { seed: 1, numRuns: 15 },
  );
});

test('counts the misreadings of lines that are split and joined anew', () => {
  const [head, tail] = FERRY[1].split(' at ');
  const lines = [`${FERRY[0]} ${head}`, `at ${tail} ${FERRY[2]}`, MILL.join(' ')];
  expect(errors(REFERENCE, text(lines.map((line) => line.replace('e', 'c'))))).toBe(3);
});

test.each([
  ['a missing line', [...FERRY, MILL[0], MILL[2]], MILL[1].length + 1],
  ['a line read twice', [...FERRY, ...MILL, FERRY[1]], FERRY[1].length + 1],
  ['a line of noise', [FERRY[0], '#### %%%% 0000', FERRY[1], FERRY[2], ...MILL], 15],
  ['a missing word', [...FERRY, MILL[0], MILL[1].replace('great ', ''), MILL[2]], 6],
  ['a missing space', [...FERRY, MILL[0], MILL[1].replace('great ', 'great'), MILL[2]], 1],
  ['an extra space', [...FERRY, MILL[0], MILL[1].replace('great', 'gre at'), MILL[2]], 1],
  ['an empty prediction', [], REFERENCE.length],
])('counts %s', (_, lines, expected) => {
  expect(errors(REFERENCE, text(lines))).toBe(expected);
});

test('does not count a page number that has only moved', () => {
  const prediction = text([...FERRY, MILL[0].replace('gates', 'gales'), MILL[1], '7', MILL[2]]);
  expect(errors(`7\n${REFERENCE}`, prediction)).toBe(1);
});

test('counts the same across the sections of a long text', () => {
  const word = fc.stringMatching(/^[a-z]{5}$/);
  const lines = fc
    .sample(fc.tuple(word, word, word, word), { seed: 1, numRuns: 250, unbiased: true })
    .map((words) => words.join(' '));
  const misread = lines.map((line) => line.replace(/(?<=^..)./, '#'));
  const prediction = [...misread.slice(120), ...misread.slice(1, 120)];
  expect(errors(text(lines), text(prediction))).toBe(249 + 24);
});

test('does not take an anagram for another order', () => {
  expect(errors('form\n', 'from\n')).toBe(2);
});

test('reordering neither loses nor doubles a letter', () => {
  const line = fc.oneof(
    fc.constantFrom(...MILL, ...FERRY, `${MILL[0]} ${FERRY[1]}`),
    fc.stringMatching(/^[ab𠮷]{1,3}$/u),
  );
  const letters = (lines) => [...lines.join('').replaceAll(' ', '')].sort().join('');
  const property = fc.property(fc.array(line), fc.array(line), (...sides) => {
    const sections = putInSameOrder(sides);
    expect([0, 1].map((side) => letters(sections.flatMap((section) => section[side])))).toEqual(
      sides.map(letters),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
