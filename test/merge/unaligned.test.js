import { unalignedBeside } from '../../src/merge/unaligned.js';

const piece = (index, start, end) => [{ index, start, end }];

test("all of a page's own text is noted once, beside the line that it follows", () => {
  const texts = ['Title', '𐌰 one two, three', 'left', 'out', 'four.'];
  expect(unalignedBeside([piece(4, 0, 4), [], piece(1, 0, 5), piece(1, 11, 16)], texts, false)).toEqual([
    {},
    {},
    { textBefore: 'Title', textAfter: 'two,' },
    { textAfter: 'left out' },
  ]);
});

test('a whole work gives its short gaps, and at the ends what unmatched lines could hold', () => {
  const texts = ['earlier '.repeat(900), 'one', 'gap', 'two', 'later '.repeat(900)];
  const [one, two] = [piece(1, 0, 3), piece(3, 0, 3)];
  expect(unalignedBeside([one, two], texts, true)).toEqual([{ textAfter: 'gap' }, {}]);
  expect(unalignedBeside([[], one, two, [], []], texts, true)).toEqual([
    {},
    { textBefore: 'earlier '.repeat(10).trim(), textAfter: 'gap' },
    { textAfter: 'later '.repeat(26).trim() },
    {},
    {},
  ]);
});
