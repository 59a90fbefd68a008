import { evaluateOrder } from '../../../src/metrics/order/evaluate.js';

/** Each letter is a line that has its own place on the page: `page('bac')` has the first two swapped. */
const line = (letter, more) => ({
  text: letter.repeat(4),
  box: { x: 0, y: 20 * parseInt(letter, 36), width: 99, height: 9 },
  ...more,
});
const page = (lines, name = 'p') => ({
  name,
  lines: [...lines].map((each) => (typeof each === 'string' ? line(each) : each)),
});
const document = (reference, prediction, id = 'd') => ({ id, reference, prediction });
const score = (reference, prediction, options) =>
  evaluateOrder([document([page(reference)], [page(prediction)])], options).documents[0].pages[0];
const box = (x, width) => ({ box: { x, y: 0, width, height: 9 } });

test.each([
  ['abcde', { text: 0, order: 0 }, { text: 0, order: 0 }, 0],
  ['acbde', { text: 0, order: 0.4 }, { text: 0, order: 0.4 }, 0],
  ['edcba', { text: 0, order: 0.8 }, { text: 0, order: 0.8 }, 0],
  ['abde', { text: 0.2, order: 0.2 }, { text: 0.2, order: 0.2 }, 0],
  ['xabcde', { text: 0, order: 0.4 }, { text: 0, order: 0 }, 1],
  ['abcdex', { text: 0, order: 0 }, { text: 0, order: 0 }, 1],
  ['', { text: 1, order: 1 }, { text: 1, order: 1 }, 0],
])('abcde read as "%s"', (prediction, scores, corrected, extraLines) => {
  expect(score('abcde', prediction)).toMatchObject({ ...scores, corrected, extraLines });
});

test('text is compared by code points, over the length of the reference', () => {
  const text = (reference, prediction) =>
    score([line('a', { text: reference })], [line('a', { text: prediction })]).text;
  expect([text('𠀋xyz', '丈xyz'), text('', 'xy'), text('x', 'x yz'), text('é', 'e\u0301')]).toEqual([
    0.25, 2, 3, 2,
  ]);
});

test('an overlap exactly at the threshold matches only in the corrected figures', () => {
  const half = score([line('a', box(0, 99))], [line('a', box(0, 49))]);
  expect(half).toMatchObject({ text: 1, order: 1, corrected: { text: 0, order: 0 } });
  expect(score('a', 'a', { iouThreshold: 1 })).toMatchObject({ text: 1, corrected: { text: 0 } });
});

test('of equal overlaps the last wins, and a line may be taken twice', () => {
  const [left, right, whole] = [line('a', box(0, 59)), line('b', box(40, 59)), line('c', box(0, 99))];
  expect(score([whole], [left, right]).lines[0].prediction).toBe('bbbb');
  expect(score([left, right], [whole]).sequence).toEqual([0, 0]);
  expect(score('a', 'xy', { iouThreshold: 0 }).lines[0].prediction).toBe('yyyy');
});

describe('line types', () => {
  const wrong = (type, more) => score([line('a', { type, ...more })], [line('a', { type, text: '?' })]);

  test('only body text and advertisements have a text score', () => {
    const scores = ['本文', '広告文字', '頭注', 'キャプション'].map((type) => wrong(type).corrected.text);
    expect(scores).toEqual([1, 1, null, null]);
  });

  test('a placeholder for a formula has none', () => {
    const text = (inlineType, options) =>
      score([line('a', { text: '〓', inlineType })], 'a', options).corrected.text;
    expect([text('数式'), text('欧文'), text(undefined)]).toEqual([null, 4, 4]);
    expect(['欧文', undefined].map((type) => text(type, { skipAnyInline: true }))).toEqual([null, 4]);
  });

  test('annotations are ordered on request', () => {
    const notes = [line('a', { type: '割注' }), line('b', { type: '頭注' })];
    const order = (options) => score(notes, notes.toReversed(), options).order;
    expect([order({}), order({ orderAnnotations: true })]).toEqual([0, 1]);
  });

  test('a caption read as body text is ordered on request', () => {
    const sequence = (options) => score([line('a', { type: 'キャプション' }), 'b'], 'ab', options).sequence;
    expect([sequence({}), sequence({ orderAllPredicted: true })]).toEqual([[1], [0, 1]]);
  });

  test('body text read as a caption is lost if only main text counts', () => {
    const text = (options) => score('a', [line('a', { type: 'キャプション' })], options).text;
    expect([text({}), text({ mainTextOnly: true })]).toEqual([0, 1]);
  });
});

test('corrected figures count a missing page and leave out an empty one', () => {
  const reference = [page('ab', 'half'), page('', 'empty'), page('ab', 'lost')];
  const report = evaluateOrder([
    document(reference, [page('', 'empty'), page('a', 'half'), page('a', 'new')]),
  ]);
  expect(report.average).toEqual({ text: 0.25, order: 0.25 });
  expect(report.corrected).toEqual({
    average: { text: 0.75, order: 0.75 },
    median: { text: 0.75, order: 0.75 },
  });
  expect(report.documents[0]).toMatchObject({ missingPages: ['lost'], extraPages: ['new'] });
});

test('pages of one name pair in turn', () => {
  const [result] = evaluateOrder([
    document([page('a'), page('b'), page('c')], [page('a'), page('b')]),
  ]).documents;
  expect(result).toMatchObject({ text: 0, missingPages: ['p'] });
});

test('the average is over documents and the median over pages', () => {
  const of = (id, ...predictions) =>
    document(
      predictions.map(() => page('abcd')),
      predictions.map((lines) => page(lines)),
      id,
    );
  const report = evaluateOrder([of('one', 'abcd', 'abc', ''), of('two', 'ab')]);
  expect(report.average.text).toBeCloseTo((1.25 / 3 + 0.5) / 2, 12);
  expect(report.median.text).toEqual({ value: 0.375, ids: ['one', 'two'] });
});

test('what cannot be scored is refused', () => {
  expect(() => evaluateOrder([])).toThrow('no documents');
  expect(() => evaluateOrder([document([page('a', 'x')], [page('a', 'y')])])).toThrow(
    /^d: no page .*"x".*"y"/,
  );
  expect(() => score('a', [line('a', box(NaN, 1))])).toThrow('line 1 of prediction page "p"');
  expect(() => score('a', 'a', { iouThreshold: 50 })).toThrow('from 0 to 1');
});
