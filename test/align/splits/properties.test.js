import fc from 'fast-check';
import { matchWithSplits } from '../../../src/align/match-with-splits.js';
import { printShop } from './print-shop.js';

const RUNS = { seed: 1, numRuns: 80 };

const TRICKY = [
  ...'aabeeinrst  ,.-¬(ſßﬃ½İ𝔄水한\u0301\u0364\u00a0\u00ad\u200d\ueada\uf701\n',
  'ch',
  'the ',
  '\ud800',
];
const RULES = [
  ['a', ''],
  ['e', 'eee'],
  ['\\s+', ''],
  [' ', 'x'],
  ['t ', 'T'],
  ['\\b', ' '],
  ['(\\w)(\\w)', '\\2\\1'],
  ['\u0364', 'e'],
  ['^', 'no'],
  ['.+', 'all'],
];

/** Generates items, and lines that are cut from them anywhere, misread, doubled and mixed up. */
const hostile = fc
  .record({
    items: fc.array(fc.string({ unit: fc.constantFrom(...TRICKY), maxLength: 60, size: 'max' }), {
      maxLength: 5,
    }),
    cuts: fc.array(fc.tuple(fc.nat(), fc.nat(40), fc.constantFrom('', '', '-', ' x')), { maxLength: 10 }),
    normalization: fc.shuffledSubarray(RULES, { maxLength: 3 }),
  })
  .map(({ items, cuts, normalization }) => {
    const all = items.join(' ');
    const lines = cuts.map(([at, length, end]) => all.slice(at % (all.length + 1)).slice(0, length) + end);
    return { items, lines, matches: matchWithSplits(lines, items, { normalization }) };
  });

test('no character is used twice', () => {
  let used = 0;
  const property = fc.property(hostile, ({ matches }) => {
    const characters = matches
      .flatMap(({ pieces }) => pieces)
      .flatMap(({ index, start, end }) =>
        Array.from({ length: end - start }, (_, k) => `${index}:${start + k}`),
      );
    expect(new Set(characters).size).toBe(characters.length);
    used += characters.length;
  });
  fc.assert(property, RUNS);
  expect(used).toBeGreaterThan(1000);
});

test('every piece is a true slice of its item under any normalisation', () => {
  const property = fc.property(hostile, ({ items, matches }) => {
    for (const { pieces, text, score, confidence } of matches) {
      const slices = pieces.map(({ index, start, end }) => {
        const characters = [...items[index]];
        expect(0 <= start && start < end && end <= characters.length).toBe(true);
        if (start > 0) expect(characters[start]).not.toMatch(/\p{M}/u);
        expect(characters[end] ?? '').not.toMatch(/\p{M}/u);
        return characters.slice(start, end).join('');
      });
      const literal = (slice) => slice.replace(/[.(]/g, '\\$&');
      expect(text).toMatch(
        new RegExp(`^${slices.map((slice) => `${literal(slice)}[-¬\u00ad]?`).join(' ?')}$`),
      );
      for (const share of [score, confidence]) expect(share >= 0 && share <= 1).toBe(true);
    }
  });
  fc.assert(property, RUNS);
});

const prose = fc
  .tuple(fc.nat(), fc.integer({ min: 1, max: 8 }), fc.constantFrom(3, 5000))
  .map(([seed, lines, vocabulary]) => printShop(seed, vocabulary).paragraph(lines).text);
const word = fc.stringMatching(/^[(]?[a-eA-Cä1]{1,6}[,.)]?$|^[&—:]$/);
const jumble = fc.array(word, { minLength: 1, maxLength: 40, size: 'max' }).map((words) => words.join(' '));

/** Breaks a text at some of its spaces, and between some of its letters. */
function broken(text, choices) {
  const breaks = new Set(choices.map((choice) => choice % text.length));
  const mark = (found, at) => (!breaks.has(at) ? found : found === ' ' ? '\n' : `${found}-\n`);
  return text.replace(/ |\p{L}(?=\p{L})/gu, mark).split('\n');
}

test.each([
  ['prose', prose],
  ['a jumble of short words and signs', jumble],
])('%s cut at any spaces or inside any words is recovered exactly', (_, text) => {
  const choices = fc.array(fc.noBias(fc.nat()), { maxLength: 30, size: 'max' });
  const property = fc.property(
    fc.array(fc.tuple(text, choices), { minLength: 1, maxLength: 3 }),
    (paragraphs) => {
      const lines = paragraphs.flatMap(([item, cuts]) => broken(item, cuts));
      const matches = matchWithSplits(
        lines,
        paragraphs.map(([item]) => item),
      );
      expect(matches.map((match) => match.text)).toEqual(lines);
    },
  );
  fc.assert(property, RUNS);
});
