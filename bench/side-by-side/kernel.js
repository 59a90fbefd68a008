import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { inProject, median } from '../support/measure.js';
import { PYTHON } from './original.js';

/** The kernel is no part of the API, so it is bundled here. */
async function loadKernel() {
  const entryPoints = [inProject('src/text/kernel/line-set.ts')];
  const [{ text }] = buildSync({ entryPoints, bundle: true, format: 'esm', write: false }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

/** Millions of pairs a second for the whole table of similarities, on one thread: ours, then rapidfuzz. */
export async function pairsPerSecond(queries, lines, runs) {
  const { LineSet } = await loadKernel();
  const rounds = Array.from({ length: runs }, () => {
    const start = performance.now();
    const [set, table] = [new LineSet(lines, queries), new Float32Array(queries.length * lines.length)];
    queries.forEach((_, query) => {
      set.search(query, { from: 0, to: lines.length }, 0);
      table.set(set.similarities, query * lines.length);
    });
    const seconds = (performance.now() - start) / 1000;
    const input = JSON.stringify([queries, lines]);
    const theirs = JSON.parse(execFileSync(PYTHON, [inProject('bench/side-by-side/cdist.py')], { input }));
    const sum = table.reduce((total, similarity) => total + similarity, 0);
    if (Math.abs(sum / theirs.sum - 1) > 1e-6) throw new Error('the kernel and rapidfuzz disagree');
    return [seconds, theirs.seconds];
  });
  return [0, 1].map(
    (side) => (queries.length * lines.length) / 1e6 / median(rounds.map((round) => round[side])),
  );
}
