import path from 'node:path';
import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import { Desk } from '../../../src/align/whole-lines/desk.js';
import { matchWholeLines } from '../../../src/align/whole-lines/match-whole-lines.js';
import { nmalign, projectRoot, tempFolder } from '../../support/commands.js';

/** Unrelated lines need the long searches that helpers share. Few letters make many ties. */
function unrelatedLines(seed, numRuns) {
  const line = fc.string({ unit: fc.constantFrom(...'abcdefgh'), minLength: 50, maxLength: 64 });
  return fc.sample(fc.noBias(line), { seed, numRuns });
}
const LISTS = [unrelatedLines(1, 6000), unrelatedLines(2, 1500)];

/** Real threads, which are ready before the search goes on. */
function threads(count) {
  const desks = [];
  const start = (workerData) => {
    const worker = new Worker(path.join(projectRoot, 'dist/helper.thread.js'), { workerData });
    desks.push(workerData.deskMemory);
    Atomics.wait(new Int32Array(workerData.deskMemory), 0, 0, 30_000);
    return () => void worker.terminate();
  };
  return { desks, helpers: Array(count).fill(start) };
}

describe('the result stays the same', () => {
  let alone;
  beforeAll(() => void (alone = matchWholeLines(...LISTS, {})));

  test('with threads that take their shares', () => {
    const { desks, helpers } = threads(2);
    expect(matchWholeLines(...LISTS, { helpers })).toEqual(alone);
    const hasAnswered = (memory) => new Float64Array(memory).subarray(8).some(Boolean);
    expect(desks.some(hasAnswered)).toBe(true);
  });

  test('with a thread that falls silent', () => {
    let desk;
    const silent = ({ deskMemory }) => {
      desk = new Desk(deskMemory);
      desk.order({});
      return () => {};
    };
    expect(matchWholeLines(...LISTS, { helpers: [silent] })).toEqual(alone);
    expect(desk.isReady).toBe(true);
  });

  test('with -j 2', async () => {
    const cwd = tempFolder({ a: LISTS[0].join('\n'), b: LISTS[1].join('\n') });
    const [one, two] = await Promise.all(
      ['1', '2'].map((count) => nmalign(['-j', count, '--json', '--lines1', 'a', '--lines2', 'b'], { cwd })),
    );
    expect(one.status).toBe(0);
    expect(two).toEqual(one);
    expect(JSON.parse(two.stdout)).toEqual(alone);
  });
});

test('a small job starts no thread', () => {
  const { desks, helpers } = threads(1);
  matchWholeLines(unrelatedLines(1, 500), unrelatedLines(2, 500), { helpers });
  expect(desks).toEqual([]);
});
