import { jest } from '@jest/globals';
import fc from 'fast-check';
import { Column, Row, ROWS_START, SCORES_START } from '../../../src/text/kernel/dp-layout.js';
import { DpTable } from '../../../src/text/kernel/dp-table.js';

const ALPHABET = 4;
const score = (least, most) => fc.integer({ min: 16 * least, max: 16 * most }).map((n) => n / 16);
const orNever = (arbitrary, never) => fc.oneof(arbitrary, fc.constant(never));
const symbol = fc.nat(ALPHABET - 1);
const column = fc.record({
  symbol,
  blank: fc.nat(1),
  runOn: score(0, 2),
  skip: score(0, 4),
  lostFirst: score(0, 5),
  lostNext: orNever(score(0, 2), Infinity),
  entering: orNever(score(-9, 7), -Infinity),
});
const row = fc.record({
  symbol,
  right: score(0, 3),
  mostIfWrong: score(0, 2),
  atBlank: score(-2, 2),
  inWord: score(-2, 2),
  added: score(0, 4),
  before: score(0, 6),
  after: score(0, 6),
  asHyphen: orNever(score(-1, 6), Infinity),
});
const inputs = fc.record({
  columns: fc.array(column, { minLength: 1, maxLength: 40, size: 'max' }),
  rows: fc.array(row, { minLength: 1, maxLength: 12, size: 'max' }),
  wrong: fc.array(score(-5, 3), { minLength: ALPHABET ** 2, maxLength: ALPHABET ** 2 }),
  leniency: score(-1, 1),
});

// One table serves all cases, so what an earlier one left in it must do no harm.
const table = new DpTable();

function results({ columns, rows, wrong, leniency }, isPlain) {
  const { parts, numbers, slots } = table;
  let skipped = 0;
  columns.forEach(({ symbol, blank, skip, ...others }, j) => {
    parts[Column.symbols][j] = slots[j] = symbol;
    parts[Column.blanks][j] = blank;
    parts[Column.skipped][j] = skipped += skip;
    for (const [name, value] of Object.entries(others)) parts[Column[name]][j] = value;
  });
  parts[Column.entering][columns.length] = -Infinity;
  numbers.set(wrong, SCORES_START);
  rows.forEach((values, k) => {
    for (const [name, value] of Object.entries({ ...values, wrong: SCORES_START + ALPHABET * values.symbol }))
      numbers[ROWS_START + k * Row.size + Row[name]] = value;
  });
  table.fill(rows.length, columns.length, leniency, isPlain);
  return [Column.leaving, Column.hyphenated].map((part) =>
    Array.from(parts[part].subarray(0, columns.length + 1), (value) => value + 0),
  );
}

test('the SIMD kernel gives exactly what the plain loop does', () => {
  fc.assert(
    fc.property(inputs, (one) => expect(results(one, false)).toEqual(results(one, true))),
    { seed: 1, numRuns: 300 },
  );
});

test.each([false, true])(
  'a symbol that is read right scores, and a skipped one costs (plain: %s)',
  (isPlain) => {
    const columns = [0, 1, 2].map((symbol) => ({
      symbol,
      blank: 0,
      runOn: 0,
      skip: 1,
      lostFirst: Infinity,
      lostNext: Infinity,
      entering: symbol ? -Infinity : 0,
    }));
    const costs = { right: 2, mostIfWrong: 0, atBlank: 0, inWord: 0, added: 9, asHyphen: Infinity };
    const rows = [0, 2].map((symbol, k) => ({ ...costs, symbol, before: 9 * k, after: 9 - 9 * k }));
    const [leaving] = results({ columns, rows, wrong: Array(ALPHABET ** 2).fill(-5), leniency: 0 }, isPlain);
    expect(leaving).toEqual([-Infinity, -7, -3, 3]);
  },
);

describe('starting the kernel', () => {
  afterEach(() => jest.restoreAllMocks());
  const failIn = (name, error) =>
    jest.spyOn(WebAssembly, name).mockImplementation(() => {
      throw error;
    });

  test('the plain loop takes over where there is no room for WebAssembly', () => {
    failIn('Memory', new RangeError('could not allocate memory'));
    const plain = new DpTable();
    plain.parts[Column.leaving][1] = 7;
    plain.fill(0, 1, 0);
    expect(plain.parts[Column.leaving][1]).toBe(-Infinity);
  });

  test.each(['Memory', 'Instance'])('any other failure of WebAssembly.%s passes through', (name) => {
    const bug = new TypeError('injected');
    failIn(name, bug);
    expect(() => new DpTable()).toThrow(bug);
  });
});
