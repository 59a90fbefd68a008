import fc from 'fast-check';
import { lookAhead } from '../../../src/align/whole-lines/look-ahead.js';
import { matchWholeLines } from '../../../src/align/whole-lines/match-whole-lines.js';
import { nmalign, tempFolder } from '../../support/commands.js';

/** Unrelated lines need the searches that helpers take over. */
function unrelatedLines(seed, numRuns) {
  const line = fc.string({ unit: fc.constantFrom(...'abcdefgh'), minLength: 12, maxLength: 20 });
  return fc.sample(fc.noBias(line), { seed, numRuns });
}

function helperOnThisThread(reports) {
  return (board, port) => {
    lookAhead(board, { postMessage: (report) => port.postMessage(reports[reports.push(report) - 1]) }).next();
    return () => {};
  };
}

test("a helper's lists do not change the result", () => {
  const [list1, list2] = [unrelatedLines(1, 2000), unrelatedLines(2, 700)];
  const reports = [];
  const helped = matchWholeLines(list1, list2, { helpers: [helperOnThisThread(reports)] });
  expect(reports.length).toBeGreaterThan(50);
  expect(helped).toEqual(matchWholeLines(list1, list2, {}));
});

test('a small job starts no helper', () => {
  const reports = [];
  matchWholeLines(unrelatedLines(1, 200), unrelatedLines(2, 200), { helpers: [helperOnThisThread(reports)] });
  expect(reports).toEqual([]);
});

test('-j 2 prints the same as one thread', async () => {
  const cwd = tempFolder({ a: unrelatedLines(1, 2500).join('\n'), b: unrelatedLines(2, 2500).join('\n') });
  const [one, two] = await Promise.all(
    ['1', '2'].map((threads) => nmalign(['-j', threads, '--lines1', 'a', '--lines2', 'b'], { cwd })),
  );
  expect(one.status).toBe(0);
  expect(two).toEqual(one);
});
