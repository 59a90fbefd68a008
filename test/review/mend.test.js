import fc from 'fast-check';
import { asLineText } from '../../src/review/decisions/format.js';
import { partsOf, differingRanges } from '../../src/review/mend/differences.js';
import { moveWord } from '../../src/review/mend/move-word.js';
import { rareCharacters } from '../../src/review/mend/rare-characters.js';
import { bestFit, leftOver } from '../../src/review/mend/unaligned.js';

describe('differences', () => {
  test.each([
    ['the rnill by the fea', 'the mill by the sea', ['rnill|mill', 'fea|sea']],
    ['kam zu Stande', 'kam zustande', ['zu Stande|zustande']],
    ['a very old mill', 'a old mill', ['very |']],
    ['水車は海辺に', '水車は浜辺に', ['海|浜']],
  ])('of %s and %s are whole words', (ocr, text, expected) => {
    const differing = partsOf(ocr, text).filter((part) => part.ocr !== part.text);
    expect(differing.map((part) => `${part.ocr}|${part.text}`)).toEqual(expected);
  });

  test('give back both readings', () => {
    const line = fc.string({ unit: fc.constantFrom('a', 'b', ' ', 'uͤ', '𐌰', '海'), maxLength: 12 });
    const property = fc.property(line, line, (ocr, text) => {
      const parts = partsOf(ocr, text);
      expect(['ocr', 'text'].map((side) => parts.map((part) => part[side]).join(''))).toEqual([ocr, text]);
      const take = (now, spot) => now.slice(0, spot.start) + spot.ocr + now.slice(spot.end);
      expect(differingRanges(ocr, text).reduceRight(take, text)).toBe(ocr);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

test.each([
  ['the mill by', 'the sea', 'down', '', ['the mill', 'by the sea']],
  ['the mill by', 'the sea', 'up', '', ['the mill by the', 'sea']],
  ['the mil-', 'ler came', 'up', 'the miller', ['the miller', 'came']],
  ['the mill-', 'stone lay', 'down', 'mill-stone lay', ['the', 'mill-stone lay']],
  ['mill', '', 'down', '', ['', 'mill']],
  ['水車は海', '辺に', 'down', '', ['水車は', '海辺に']],
])('from %s / %s a word moves %s', (upper, lower, way, ocr, expected) => {
  expect(moveWord(upper, lower, way, ocr)).toEqual(expected);
});

describe('unaligned text', () => {
  const pieces = [{ text: 'and so the wheel turned by night as well', before: 2 }];

  test('is offered where it is like the OCR', () => {
    expect(bestFit('tbe whee1 turued', ['nothing here', pieces[0].text])).toBe('the wheel turned');
    expect(bestFit('1784', [pieces[0].text])).toBeUndefined();
  });

  test('loses what an unmatched line was given, even with a letter changed', () => {
    expect(leftOver(pieces, [{ line: 3, text: 'the Wheel turned', isNew: true }])).toEqual([
      { text: 'and so', before: 2 },
      { text: 'by night as well', before: 4 },
    ]);
  });

  test('loses the whole words that the lines next to it took', () => {
    const left = (line, text) => leftOver(pieces, [{ line, text, isNew: false }])[0].text;
    expect(left(1, 'it rained and so')).toBe('the wheel turned by night as well');
    expect(left(2, 'well as by day')).toBe('and so the wheel turned by night as');
    expect([left(1, 'it was an'), left(0, 'it rained and')]).toEqual([pieces[0].text, pieces[0].text]);
  });
});

test('typed text becomes one line that XML can hold', () => {
  expect(asLineText(' a\r\n𐌰\0\ufffe\ud800 ')).toBe('a 𐌰␀\ufffd\ufffd');
});

test('rare characters keep their marks, and signs come before the letters of another script', () => {
  expect(rareCharacters(['ſo ſehr muͤde', 'ꝑ ſuͤß\u200f', 'ααβ 海'])).toEqual(['ſ', 'uͤ', 'ꝑ', 'ß', 'β', 'α']);
});
