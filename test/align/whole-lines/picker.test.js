import fc from 'fast-check';
import { match } from '../../../src/align/match.js';
import { naiveMatch } from './naive-match.js';

const RUNS = { seed: 1, numRuns: 120 };
const list = (item, maxLength) => fc.array(item, { maxLength, size: 'max' });
const text = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });
const cutoffs = fc.constantFrom(0, 0, 0, 0.3, 0.5, 0.75, 0.8, 0.875, 1);

/** Both lists draw on a few texts, some of them damaged: near misses, duplicates and ties. */
const relatedLists = fc
  .array(text('abcdefgh ſﬁ𝔞', 24), { minLength: 1, maxLength: 25, size: 'max' })
  .chain((texts) => {
    const damaged = fc
      .tuple(fc.constantFrom(...texts), fc.nat(30), text('abx', 3))
      .map(([whole, at, noise]) => [...whole].toSpliced(at, 1, noise).join(''));
    return fc.tuple(list(damaged, 45), list(damaged, 45));
  });
const tinyLists = fc.tuple(list(text('ab', 3), 60), list(text('abc', 3), 60));

describe.each([
  ['related lines', relatedLists],
  ['tiny lines, full of ties', tinyLists],
])('equals the naive method on %s', (_, lists) => {
  test('with any cutoff', () => {
    const check = ([list1, list2], cutoff) => {
      const items = match(list1, list2, { cutoff }).map(({ pieces }) => pieces[0]?.index ?? -1);
      expect(items).toEqual(naiveMatch(list1, list2, { cutoff }));
    };
    fc.assert(fc.property(lists, cutoffs, check), RUNS);
  });

  test('in each proposal, when some are rejected', () => {
    const check = ([list1, list2], cutoff) => {
      const [ours, naive] = [[], []];
      const answer = (asked, line, item) => asked.push(`${line}/${item}`) % 3 === 0;
      match(list1, list2, { cutoff, approve: ({ line, pieces }) => answer(ours, line, pieces[0].index) });
      naiveMatch(list1, list2, { cutoff, approve: (line, item) => answer(naive, line, item) });
      expect(ours).toEqual(naive);
    };
    fc.assert(fc.property(lists, cutoffs, check), { ...RUNS, numRuns: 40 });
  });
});

test('a thousand equal lines keep their order', () => {
  const matches = match(Array(1000).fill('ditto'), Array(1000).fill('dito'));
  expect(matches.map(({ pieces }) => pieces[0].index)).toEqual([...matches.keys()]);
});
