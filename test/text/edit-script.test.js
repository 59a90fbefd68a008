import fc from 'fast-check';
import { Edit, editScript, editScriptOfStrings } from '../../src/text/edit-script.js';

/** The whole table, and the walk back through it. */
function naiveScript(a, b) {
  const [head, tail] = [[], []];
  [a, b] = [[...a], [...b]];
  for (; a.length && b.length && a[0] === b[0]; a.shift(), b.shift()) head.push(Edit.keep);
  for (; a.length && b.length && a.at(-1) === b.at(-1); a.pop(), b.pop()) tail.push(Edit.keep);
  const { min } = Math;
  const d = [Int32Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [d[i - 1], (d[i] = new Int32Array(b.length + 1).fill(i))];
    for (let j = 1; j <= b.length; j++) {
      row[j] = min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
    }
  }
  for (let i = a.length, j = b.length; i > 0 || j > 0;) {
    let edit = a[i - 1] === b[j - 1] ? Edit.keep : Edit.substitute;
    if (i > 0 && d[i][j] === d[i - 1][j] + 1) edit = Edit.delete;
    else if (i === 0 || d[i][j - 1] === d[i - 1][j - 1] - 1) edit = Edit.insert;
    tail.push(edit);
    if (edit !== Edit.insert) i--;
    if (edit !== Edit.delete) j--;
  }
  return [...head, ...tail.reverse()];
}

const notation = (script) => Array.from(script, (edit) => '=~-+'[edit]).join('');
const agrees = (a, b) => expect(notation(editScript(a, b))).toBe(notation(naiveScript(a, b)));
const items = (alphabet, maxLength) => fc.array(fc.nat(alphabet - 1), { maxLength, size: 'max' });

test.each([
  ['', '', ''],
  ['ab', '', '--'],
  ['', 'ab', '++'],
  ['kitten', 'sitting', '~===~=+'],
  ['ab', 'ba', '+=-'],
  ['aab', 'ab', '=-='],
])('"%s" to "%s" is %s', (a, b, expected) => {
  expect(notation(editScriptOfStrings([...a], [...b]))).toBe(expected);
});

test.each([2, 4, 30, 5000])('equals the naive path for unrelated lists of %i kinds of item', (alphabet) => {
  fc.assert(fc.property(items(alphabet, 400), items(alphabet, 400), agrees), { seed: 1, numRuns: 100 });
});

test.each([2, 26])('equals the naive path where stretches of %i kinds of item are replaced', (alphabet) => {
  const splice = fc.oneof(
    { weight: 12, arbitrary: fc.tuple(fc.nat(), fc.nat(2), items(alphabet, 2)) },
    fc.tuple(fc.nat(), fc.nat(200), items(alphabet, 200)),
  );
  const property = fc.property(
    items(alphabet, 1500),
    fc.array(splice, { maxLength: 60, size: 'max' }),
    (a, splices) => {
      const b = [...a];
      for (const [at, removed, added] of splices) b.splice(at % (b.length + 1), removed, ...added);
      agrees(a, b);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 80 });
});

test('equals the naive path on lists long enough for checkpoints within checkpoints', () => {
  const [short, long] = [300, 20_000].map(
    (length) =>
      fc.sample(fc.array(fc.nat(200), { minLength: length, maxLength: length }), {
        seed: length,
        numRuns: 1,
      })[0],
  );
  agrees(short, long);
  agrees(long, short);
});

test.each([31, 32, 33, 255, 256, 257])('equals the naive path for lists of %i items', (length) => {
  const list = fc.array(fc.nat(3), { minLength: length - 2, maxLength: length - 2 });
  const differingEnds = (a, b) => agrees([4, ...a, 4], [5, ...b, 5]);
  fc.assert(fc.property(list, list, differingEnds), { seed: 3, numRuns: 10 });
});

test('items that differ only beyond 16 bits are different', () => {
  expect(notation(editScript([0x10001, 7], [8, 1]))).toBe('~~');
});
