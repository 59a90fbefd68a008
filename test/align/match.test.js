import { match } from '../../src/align/match.js';

const UNMATCHED = { pieces: [], text: '', score: 0, confidence: 0 };
const texts = (matches) => matches.map(({ text }) => text);

test('gives the untouched text, with offsets in code points', () => {
  expect(match(['xyz', 'fine Aa'], ['ﬁne 𝔄b'])).toEqual([
    UNMATCHED,
    { pieces: [{ index: 0, start: 0, end: 6 }], text: 'ﬁne 𝔄b', score: 6 / 7, confidence: 6 / 7 },
  ]);
});

test('an empty list gives no matches', () => {
  expect(match([], ['a'])).toEqual([]);
  expect(match(['a'], [])).toEqual([UNMATCHED]);
});

test('normalisation applies to both lists', () => {
  const [{ text, score }] = match(['vnd'], ['UND'], { normalization: { '(?i)[uv]nd': '&' } });
  expect([text, score]).toEqual(['UND', 1]);
});

test('a pair below the cutoff does not end the search', () => {
  const list2 = ['a long line that nothing resembles', 'end'];
  expect(texts(match(['a long way from that one', 'end'], list2, { cutoff: 0.9 }))).toEqual(['', 'end']);
});

test('a score equal to the cutoff passes', () => {
  expect(texts(match(['abc'], ['abcdefghij'], { cutoff: 0.3 }))).toEqual(['abcdefghij']);
});

test('a rejected pair gives way to the next best, however many are rejected', () => {
  const approve = ({ text }) => text === 'x';
  expect(texts(match(['abcd'], ['abcd', 'abc', 'ab', 'x'], { approve }))).toEqual(['x']);
});

test.each([
  [['a', []], TypeError, 'list1 must be an array of strings, not string'],
  [[[], ['a', null]], TypeError, 'list2[1] must be a string, not null'],
  [[[], [], 0.5], TypeError, 'options must be an object, not number'],
  [[[], [], { allow_splits: true }], TypeError, 'unknown option "allow_splits"'],
  [[[], [], { cutoff: '0.5' }], TypeError, 'cutoff must be of type number, not string'],
  [[[], [], { cutoff: 80 }], RangeError, 'cutoff must be from 0 to 1, not 80'],
  [[[], [], { cutoff: NaN }], RangeError, 'not NaN'],
  [[['a'], [], { confidences: [] }], RangeError, 'confidences has 0 entries, but list1 has 1'],
  [[['a'], [], { confidences: [93] }], RangeError, 'confidences[0] must be from 0 to 1'],
  [[[], [], { normalization: ['a', 'b'] }], TypeError, 'normalization must be'],
  [[[], [], { normalization: { '(': '' } }], SyntaxError, 'normalization pattern "("'],
  [[['a'], ['a'], { approve: async () => false }], TypeError, 'true or false, not a promise'],
])('refuses %j', (args, type, message) => {
  expect(() => match(...args)).toThrow(type);
  expect(() => match(...args)).toThrow(message);
});

test('with splits, lines share an item', () => {
  const list1 = ['the miller went dovvn to', 'the river before sunrise'];
  const list2 = ['the miller went down to the river before sunrise'];
  expect(texts(match(list1, list2, { allowSplits: true }))).toEqual(['the miller went down to', list1[1]]);
});
