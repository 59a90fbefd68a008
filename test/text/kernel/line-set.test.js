import fc from 'fast-check';
import { LineSet } from '../../../src/text/kernel/line-set.js';
import { naiveDistance } from '../naive-distance.js';

const text = (unit, maxLength) => fc.string({ unit, maxLength, size: 'max' });
const list = (item, maxLength) => fc.array(item, { maxLength, size: 'max' });

/** Line and distance of each hit. */
function search(set, query, { from = 0, to = set.size, floor = 0 } = {}) {
  const count = set.search(query, { from, to }, floor);
  return [...set.hits.subarray(0, count)].map((line, hit) => [line, set.distances[hit]]);
}

function expectNaiveDistances(lines, queries) {
  const set = new LineSet(lines, queries);
  queries.forEach((query, index) => {
    expect(search(set, index)).toEqual(lines.map((line, at) => [at, naiveDistance(line, query)]));
  });
}

test.each([
  ['short lines', text(fc.constantFrom(...'abc'), 70), 40],
  ['lines of many blocks and strips', text(fc.constantFrom(...'ab𝔞\0', '\ud800'), 700), 6],
])('distances equal the naive ones for %s', (_, texts, numRuns) => {
  fc.assert(fc.property(list(texts, 20), list(texts, 3), expectNaiveDistances), { seed: 1, numRuns });
});

test('distances equal the naive ones at the edges of blocks', () => {
  const lengths = [0, 1, 63, 64, 65, 127, 128, 129, 256, 257, 512, 513];
  const texts = (pattern) => lengths.map((length) => pattern.repeat(length).slice(0, length));
  expectNaiveDistances(texts('aab'), [...texts('ab'), ...texts('a')]);
});

test('every code point is told from every other', () => {
  const codePoints = Array.from({ length: 0x110000 }, (_, code) => code);
  // The dots keep two lone surrogates from forming a pair.
  const all = codePoints.map((code) => `${String.fromCodePoint(code)}.`);
  const probes = [0, 0x41, 0xd800, 0xffff, 0x10041, 0x10ffff];
  const set = new LineSet(
    all,
    probes.map((code) => all[code]),
  );
  probes.forEach((code, query) => {
    const count = set.search(query, { from: 0, to: all.length }, 0);
    const distances = set.distances.subarray(0, count);
    expect([count, distances.indexOf(0), distances.lastIndexOf(0)]).toEqual([all.length, code, code]);
  });
});

test('a floor never drops a line that reaches it', () => {
  // Long runs take the counts past what a byte holds.
  const run = fc.tuple(fc.constantFrom(...'abcd'), fc.constantFrom(1, 1, 1, 2, 3, 140));
  const texts = list(run, 5).map((runs) => runs.map(([letter, times]) => letter.repeat(times)).join(''));
  const check = (lines, query, floor) => {
    const set = new LineSet(lines, [query]);
    const reaches = ([line, edits]) => edits <= (1 - floor) * Math.max(lines[line].length, query.length);
    expect(search(set, 0, { floor }).filter(reaches)).toEqual(search(set, 0).filter(reaches));
  };
  const floors = fc.constantFrom(0.1, 0.5, 0.75, 0.9, 1);
  fc.assert(fc.property(list(texts, 40), texts, floors, check), { seed: 1, numRuns: 300 });
});

test('similarities come as float32', () => {
  const set = new LineSet(['abc', '', 'abcdefghij'], ['abx', '']);
  search(set, 0);
  expect([...set.similarities]).toEqual([2 / 3, 0, 0.2].map(Math.fround));
  search(set, 1);
  expect([...set.similarities]).toEqual([0, 1, 0]);
});

test('a search leaves out lines that are unlike, removed or outside its range', () => {
  const set = new LineSet(['abcd', 'abcd', 'wxyz', 'abcx', 'abcd', 'abcd'], ['abcd']);
  set.remove(1);
  expect(search(set, 0, { from: 1, to: 5, floor: 0.75 })).toEqual([
    [3, 1],
    [4, 0],
  ]);
});
