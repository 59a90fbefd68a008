import fc from 'fast-check';
import { findCompositionClash } from '../../../src/metrics/text/composition.js';
import { evaluateText } from '../../../src/metrics/text/evaluate.js';

const RATES = ['wer', 'cer', 'wacc', 'wer_hunt', 'mer', 'cil', 'cip'];

describe('the board', () => {
  // One substitution (i → l), a missing word with its space, and one insertion (s).
  const texts = ['the mill by the sea', 'the mlll the seas'];

  test("has KaMI-lib's keys in its order", () => {
    expect(Object.entries(evaluateText(...texts))).toEqual([
      ['levensthein_distance_char', 5],
      ['levensthein_distance_words', 3],
      ['hamming_distance', 'Ø'],
      ['wer', 3 / 5],
      ['cer', 5 / 19],
      ['wacc', 1 - 3 / 5],
      ['wer_hunt', 2.5 / 5],
      ['mer', 5 / 20],
      ['cil', 1 - (15 / 19) * (15 / 17)],
      ['cip', (15 / 19) * (15 / 17)],
      ['hits', 15],
      ['substitutions', 1],
      ['deletions', 3],
      ['insertions', 1],
      ['Length_reference', 19],
      ['Length_prediction', 17],
    ]);
  });

  test('prices the edits without changing them, on transformed boards too', () => {
    const costs = { substitutionCost: 10, deletionCost: 0.5, insertionCost: 0 };
    const expected = { levensthein_distance_char: 11.5, wer_hunt: 20.25 / 5, substitutions: 1, mer: 0.25 };
    const boards = evaluateText(...texts, { ...costs, transforms: 'U' });
    expect(boards).toMatchObject({ default: expected, uppercase: expected, all_transforms: expected });
  });

  test('counts code points, as given', () => {
    expect(evaluateText('𠮷a', '吉a')).toMatchObject({ cer: 0.5, hamming_distance: 1 });
    expect(evaluateText('\u00e9', 'e\u0301').cer).toBe(2);
  });

  test("parts words at Python's white space", () => {
    expect(evaluateText('a\u001fb\u0085c\u00a0d\u3000e', 'a b c d e').wer).toBe(0);
    expect(evaluateText('a\ufeffb\u200bc', 'a b c').wer).toBe(3);
  });

  test('loses all information with an empty prediction', () => {
    expect(evaluateText('ab', '')).toMatchObject({ cer: 1, cil: 1, cip: 0, deletions: 2 });
  });

  test.each(['', ' \n'])('has no rates for the reference %j', (reference) => {
    const board = evaluateText(reference, 'ab', { extended: true, percent: true, truncate: true });
    expect(RATES.map((key) => board[key])).toEqual(RATES.map(() => null));
    expect(board).toMatchObject({ Length_prediction: 2, extended: { ocrd_cer: null, order_free_cer: null } });
  });
});

describe('truncation', () => {
  const withErrors = (errors, length) => ['a'.repeat(length), 'b'.repeat(errors).padEnd(length, 'a')];

  test('cuts the true ratio, not its binary form', () => {
    const cases = [fc.nat(300), fc.integer({ min: 1, max: 200 }), fc.nat(6), fc.boolean()];
    const property = fc.property(...cases, (errors, length, decimals, percent) => {
      const cut = (BigInt(errors) * 10n ** BigInt(decimals + (percent ? 2 : 0))) / BigInt(length);
      const { cer } = evaluateText(...withErrors(errors, length), { truncate: true, decimals, percent });
      expect(cer).toBe(Number(`${cut}e-${decimals}`));
    });
    fc.assert(property, {
      seed: 1,
      numRuns: 300,
      examples: [
        [29, 100, 2, true],
        [3, 10, 2, false],
      ],
    });
  });

  test('goes toward zero, and never gives −0', () => {
    expect(evaluateText('a b c', 'v w x y z', { truncate: true }).wacc).toBe(-0.66);
    expect(evaluateText('a b c', 'v w x y z', { truncate: true, decimals: 0 }).wacc).toBe(0);
  });
});

describe('transforms', () => {
  test.each([
    ['D', 'a1٣４²½', 'a²½'],
    ['U', 'Straße', 'STRASSE'],
    ['L', 'ΟΔΟΣ', 'οδος'],
    ['P', 'a!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~ b', 'a b'],
    ['X', 'ệ e\u0301 u\u0364 λόγος كَتَب', 'e e u λογος كتب'],
    ['PX', 'l’été «oui»', "l'ete oui"],
  ])('%s makes %s equal to %s', (transforms, reference, prediction) => {
    const boards = evaluateText(reference, prediction, { transforms });
    expect(boards.default.cer).toBeGreaterThan(0);
    expect(boards.all_transforms.cer).toBe(0);
  });

  test('X changes nothing but diacritics', () => {
    const text = 'œ ß ſ ﬁ ø « — ’ -- ≠ ^ ´ 한글 कुल \u2126';
    const boards = evaluateText(text, text.normalize('NFKD'), { transforms: 'X' });
    expect(boards).toMatchObject({
      Total_char_removed_from_reference: 0,
      Total_diacritics_removed_from_reference: 0,
    });
    expect(evaluateText('œ ſ « \u2126', 'oe s " \u03a9', { transforms: 'X' }).all_transforms.wer).toBe(1);
  });

  test('come in a fixed order, with what they changed', () => {
    const boards = evaluateText('Été 12, ß', 'ete 1', { transforms: 'XzLPUDX' });
    expect(Object.entries(boards).map(([key, value]) => [key, value.Length_reference ?? value])).toEqual([
      ['default', 9],
      ['non_digits', 7],
      ['uppercase', 10],
      ['lowercase', 9],
      ['remove_punctuation', 8],
      ['remove_diacritics', 9],
      ['all_transforms', 7],
      ['Total_char_removed_from_reference', 2],
      ['Total_char_removed_from_prediction', 1],
      ['Total_diacritics_removed_from_reference', 2],
      ['Total_diacritics_removed_from_prediction', 0],
      ['Total_char_pass_in_uppercase_in_reference', 3],
      ['Total_char_pass_in_uppercase_in_prediction', 3],
      ['Total_char_pass_in_lowercase_in_reference', 1],
      ['Total_char_pass_in_lowercase_in_prediction', 0],
      ['Length_reference_transformed', 7],
      ['Length_prediction_transformed', 4],
    ]);
  });

  test('give no rates only where they empty the reference', () => {
    const boards = evaluateText('1900', '1901', { transforms: 'D' });
    expect([boards.default.cer, boards.non_digits.cer]).toEqual([0.25, null]);
  });
});

describe('extended scores', () => {
  const extended = (...texts) => evaluateText(...texts, { extended: true }).extended;

  test("OCR-D's CER counts graphemes in NFC, and stays within 1", () => {
    expect(extended('fu\u0364r \u00e9', 'fur e\u0301').ocrd_cer).toBe(1 / 5);
    expect(extended('a', 'a bcd').ocrd_cer).toBe(4 / 5);
  });

  test('the bag of words compares counts', () => {
    expect(extended('a a b c', 'c b a d d').bag_of_words_error_rate).toBe(3 / 9);
  });

  test('confusions come by their count', () => {
    expect(extended('ax ſo ſu ſi', 'a fo fu fi!').confusions).toEqual([
      { reference: 'ſ', prediction: 'f', count: 3 },
      { reference: 'x', prediction: '', count: 1 },
      { reference: '', prediction: '!', count: 1 },
    ]);
  });
});

test.each([
  [[undefined, 'a'], /must be strings/],
  [['a', 'a', { insertionCost: -1 }], /insertionCost/],
  [['a', 'a', { deletionCost: '2' }], /deletionCost/],
  [['a', 'a', { decimals: 0.01 }], /decimals/],
  [['a', 'a', { transforms: ['L'] }], /transforms/],
])('refuses %j', (args, message) => {
  expect(() => evaluateText(...args)).toThrow(message);
});

test.each([
  ['caf\u00e9', 'cafe\u0301', '\u00e9'],
  ['cafe\u0301', 'caf\u00e9', '\u00e9'],
  ['cafe\u0301', 'cafe\u0300', undefined],
  ['\u00e9 e\u0301', '\u00e9 e\u0301', undefined],
])('%j and %j clash in %j', (reference, prediction, letter) => {
  expect(findCompositionClash([reference, prediction])).toBe(letter);
});
