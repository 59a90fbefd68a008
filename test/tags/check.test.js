import { checkTags } from '../../src/tags/check.js';

const check = (text) => checkTags([text]).lines[0];

test.each([
  ['plain words, either/or', 0],
  ['<b>bold</b> and <i>slanted</i>', 1],
  ['<b></b>', 1],
  ['<b><i>both</i></b>', 1],
  ['<b>one <i>within</i> the other</b>', 1],
  ['<b>x<b>y</b>z</b>', 2],
  ['<b><i>crossed</b></i>', 2],
  ['</i>backwards<i>', 2],
  ['<i>runs on', 3],
  ['<b>two kinds</i>', 3],
  ['<i>plans a/b, and so on', 3],
  ['<b>plans a/b, and so on', 3],
  [' \t', null],
])('%j has code %s and is not repaired', (text, code) => {
  expect(check(text)).toEqual({ line: 1, code, corrected: null });
});

test.each([
  ...['< <b>', '<b<b>', '<<b>', '<< b >>>', '<b', 'b>', 'b >', '<>', '< >', '<', '>'].map((opener) => [
    `${opener}Oak</b>`,
    '<b>Oak</b>',
  ]),
  ...[
    '<</b>',
    '< / b>',
    '/b>',
    '/ b>>>',
    '/ b >',
    '</b',
    '/ b',
    '</>',
    '</',
    '/>',
    '</b/b>',
    '</>b>',
    '>',
    '<b',
  ].map((closer) => [`<b>Oak${closer}`, '<b>Oak</b>']),
  ['<b Oak</b>', '<b> Oak</b>'],
  ['<i>elm</i>, <b>ash</b; (<i>yew</i).', '<i>elm</i>, <b>ash</b>; (<i>yew</i>).'],
  ['<i>Verdi</>', '<i>Verdi</i>'],
  ['<i>Oslo</> bis Rom', '<i>Oslo</i> bis Rom'],
  ['<Bobbi</b>', '<b>Bobbi</b>'],
  ['kg/inch <b>X</b', 'kg/inch <b>X</b>'],
  ['<b> </> < > </b>', '<b> </b> <b> </b>'],
  ['<b>x</>y<>z</i>', '<b>x</b>y<i>z</i>'],
  ['<b>x <i>y</> z</>', '<b>x <i>y</i> z</b>'],
  ['<i>op. cit.i>, <i>ibid./i, 4', '<i>op. cit.</i>, <i>ibid.</i>, 4'],
  ['<i>𐐨𐐯</i 𐐨', '<i>𐐨𐐯</i> 𐐨'],
])('%j is repaired to %j', (text, corrected) => {
  expect(check(text)).toEqual({ line: 1, code: 1, corrected });
});

test('a repaired line is judged like any other', () => {
  expect(check('<b>x</b> <i>y</i> z</b')).toMatchObject({ code: 3, corrected: '<b>x</b> <i>y</i> z</b>' });
  expect(check('</iX <iY')).toMatchObject({ code: 2, corrected: '</i>X <i>Y' });
});

test.each([
  '<barn',
  '<ink',
  '<i\u0301ndice',
  'n < 3',
  'n < <b>3</b>',
  '<b>n > 3',
  'n < 3</i>',
  '<i>n<3</i>',
  '<>what</>',
  '<B>x</B>',
  '<b>m<sup>2</sup>',
  '<i>one<br/>two',
  '<an addition> by the editor</i>',
  '<i>Verdi>, a name that may end in i',
  '<i>𐐨i>',
])('%j stays as it is, with code 4', (text) => {
  expect(check(text)).toEqual({ line: 1, code: 4, corrected: text });
});

test("a letter that may be the tag's is kept, with a warning", () => {
  const warnings = [];
  const { lines } = checkTags(['<Oak</b>', '<birch</b>'], { warn: (message) => warnings.push(message) });
  expect(lines[1].corrected).toBe('<b>birch</b>');
  expect(warnings).toEqual(['line 2: kept the "b" in "<birch</b>" as text, but it may belong to the tag']);
});

test('only lines that end up correct count as correctable', () => {
  const kinds = ['x', '<b>x</b>', '</b>x<b>', '<b>x', '<b>x</b', '</bX<b>', 'x</b', 'x < y', ''];
  const { statistics } = checkTags(kinds.flatMap((text, at) => Array(at + 1).fill(text)));
  expect(statistics.total).toBe(36);
  expect(statistics.rows.map(({ count }) => count)).toEqual([2, 33, 28, 5, 1, 2, 7, 3, 4, 26, 5, 6, 7, 8]);
});

test('percentages round exact ties to the even digit', () => {
  const correctOf32 = (count) => Array(32).fill('x').fill('<b>x</b>', 0, count);
  expect([1, 3].map((count) => checkTags(correctOf32(count)).statistics.rows[0].percent)).toEqual([
    3.12, 9.38,
  ]);
});

test('no lines give zero counts', () => {
  const { total, rows } = checkTags(['', ' ']).statistics;
  expect([total, ...new Set(rows.flatMap(({ count, percent }) => [count, percent]))]).toEqual([0, 0]);
});

test('anything but an array of strings is refused', () => {
  expect(() => checkTags('<b>x</b>')).toThrow('array of strings');
});
