import fc from 'fast-check';
import { graphemes } from '../../src/text/graphemes.js';

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
const atOnce = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);

test.each([
  ['mixed scripts', [...'aé ’©\r\n\u0364\u0301\u200d\u0600\u1100\u1161क\u094d👩🇩𠮷']],
  ['text without Latin letters', [...'\u0301\u200d\u1100\u1161क\u094d👩🇩𠮷']],
])('agrees with segmenting %s at once', (_, characters) => {
  const texts = fc.string({ unit: fc.constantFrom(...characters), maxLength: 700, size: 'max' });
  fc.assert(
    fc.property(texts, (text) => void expect(graphemes(text)).toEqual(atOnce(text))),
    { seed: 1, numRuns: 60 },
  );
});

test('keeps a letter with a thousand marks whole', () => {
  const letter = `a${'\u0301'.repeat(1000)}`;
  expect(graphemes(`x${letter}y`)).toEqual(['x', letter, 'y']);
});
