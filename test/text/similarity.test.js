import fc from 'fast-check';
import { distance, formatScore, similarity } from '../../src/text/similarity.js';
import { naiveDistance } from './naive-distance.js';

test('distance counts code points, as the naive table does', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab\0\x01ſ𝔞𝔟😀', '\ud835'), maxLength: 90, size: 'max' });
  fc.assert(
    fc.property(text, text, (a, b) => distance(a, b) === naiveDistance(a, b)),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['', '', 1],
  ['', 'a', 0],
  ['𝔞𝔟', '𝔞𝔠', 0.5],
  ['abcdefghij', 'abc', 0.3],
])('similarity of %j and %j is %d', (a, b, expected) => expect(similarity(a, b)).toBe(expected));

test('scores are rounded as Python rounds a float32', () => {
  expect([0, 0.125, 0.375, 0.625, 0.975, 0.996].map(formatScore).join(' ')).toBe(
    '0.00 0.12 0.38 0.62 0.98 1.00',
  );
});
