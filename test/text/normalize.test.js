import fc from 'fast-check';
import { compileNormalization } from '../../src/text/normalize.js';

const r = String.raw;
const normalize = (rules, text) => compileNormalization(rules).normalize([text])[0];

/** Each normalised character with the original text that it stands for. */
function origins(rules, original) {
  const [{ text, starts, ends }] = compileNormalization(rules).normalizeWithOffsets([original]);
  return [...text].map((one, at) => `${one}<${[...original].slice(starts[at], ends[at]).join('')}`).join(' ');
}

test.each([
  [r`(\w)(\d)`, r`\2\g<1>0`, 'ä٣', '٣ä0'],
  [r`(?P<c>\w)(?P=c)`, r`\g<c>`, 'ßßa', 'ßa'],
  [r`(?i)ä(b)\1`, 'x', 'ÄbB', 'x'],
  [r`\Aa|a\Z`, 'x', 'aaa', 'xax'],
  ['a$', 'x', 'a\na\n', 'a\nx\n'],
  ['(?m)^a', 'x', 'a\na\ra', 'x\nx\ra'],
  ['.', 'x', '\r\n𝔞', 'x\nx'],
  [r`\-\ \"`, '$&', '- "', '$&'],
  [r`\bü`, 'x', 'über süß', 'xber süß'],
  [r`(?a)\w`, 'x', 'aä', 'xä'],
  [r`[^\W\d]`, 'x', 'ä1-', 'x1-'],
  [r`\s`, '_', '\x1c\x85\ufeff', '__\ufeff'],
  ['[]a-]', 'x', ']-a', 'xxx'],
  ['a{,2}b{', 'x', 'aaab{', 'ax'],
  [r`\141\x62\u0063\U00000064`, r`\101\n\-`, 'abcd', 'A\n\\-'],
  ['(a)|b', r`[\1]`, 'ab', '[a][]'],
  ['x*', '-', 'axb', '-a--b-'],
  ['|a', '-', '𝔞a', '-a---'],
  ['(?x) a b # c', 'x', 'ab', 'x'],
  ['a++a|(?>b*)b', 'x', 'aabb', 'aabb'],
])('%s → %s works as in Python', (pattern, replacement, text, expected) => {
  expect(normalize({ [pattern]: replacement }, text)).toBe(expected);
});

test('rules apply in order, and NFKC after them', () => {
  const rules = new Map([
    ['l1', 'ſ'],
    ['1', 'ﬁ'],
    ['s', 'z'],
  ]);
  expect(normalize(rules, 'l1 1 u\u0308')).toBe('s fi ü');
});

test.each([
  ['(a', '', 'not closed'],
  ['a**', '', 'repeat sign'],
  [r`\p{L}`, '', r`no escape \p`],
  [r`\N{EM DASH}`, '', 'not supported'],
  ['(a)?(?(1)b|c)', '', 'conditional'],
  ['a(?i:b)', '', 'ignoring case'],
  [r`(a)?\1`, '', 'may not have matched'],
  ['(?:(a)|b)+', r`\1`, 'using group 1'],
  ['(?<=a+)b', '', 'fixed width'],
  ['a', r`\1`, 'no group 1'],
  ['a', 1, 'not a string'],
])('%s → %s is refused by name', (pattern, replacement, cause) => {
  const compile = () => compileNormalization({ [pattern]: replacement });
  expect(compile).toThrow(`normalization pattern "${pattern}": `);
  expect(compile).toThrow(cause);
});

test('a runaway pattern ends in a message', () => {
  expect(() => normalize({ '(a+)+b': '' }, 'a'.repeat(60))).toThrow('pattern "(a+)+b": stopped after 3 s');
});

describe('offsets', () => {
  test('count code points and follow NFKC', () => {
    expect(origins(undefined, '😀ﬁu\u0308𝔞')).toBe('😀<😀 f<ﬁ i<ﬁ ü<u\u0308 a<𝔞');
  });

  test('follow deletions, insertions and groups through several rules', () => {
    const rules = { '-': '', [r`\[(.*?)\]`]: r`\1`, '&': 'et', t$: r`\g<0>.` };
    expect(origins(rules, 'a-[bc]&')).toBe('a<a b<b c<c e<& t<& .<');
  });

  test('never fall, and come with the same text as without them', () => {
    const normalizer = compileNormalization({ '(a)(.)': r`\2\1`, 'b*': 'ﬁ', ﬁﬁ: '', '(?<=f)': '😀' });
    const unit = fc.constantFrom(...'abf😀ﬁ\u0308\u0323\u1100\u1161\u11a8ｶﾞ');
    const rising = (values) => values.every((value, at) => at === 0 || values[at - 1] <= value);
    const check = (original) => {
      const [{ text, starts, ends }] = normalizer.normalizeWithOffsets([original]);
      expect([text]).toEqual(normalizer.normalize([original]));
      expect(starts).toHaveLength([...text].length);
      expect(rising(starts) && rising(ends) && starts.every((start, at) => start <= ends[at])).toBe(true);
    };
    fc.assert(fc.property(fc.string({ unit }), check), { seed: 1, numRuns: 300 });
  });

  test('come with true NFKC for every character that decomposes', () => {
    const all = Array.from({ length: 0x30000 }, (_, code) => code).map((code) => String.fromCodePoint(code));
    const decomposing = all.filter((one) => one.normalize('NFKD') !== one);
    const text = decomposing.map((one) => `${one.normalize('NFD')}\u1100${one}가${one}ｶ${one}`).join('');
    expect(compileNormalization().normalizeWithOffsets([text])[0].text === text.normalize('NFKC')).toBe(true);
  });
});

test('a bug while a rule is applied is not blamed on the rule', () => {
  const notText = { toString: () => 'a' };
  expect(() => normalize({ a: 'b' }, notText)).toThrow(TypeError);
});
