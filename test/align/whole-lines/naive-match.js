import { naiveDistance } from '../../text/naive-distance.js';

/** Implements the whole-line method as docs/alignment.md states it. Returns the list-2 index for each line. */
export function naiveMatch(list1, list2, { cutoff = 0, approve = () => true } = {}) {
  const scores = list1.map((a) => list2.map((b) => similarity(a.normalize('NFKC'), b.normalize('NFKC'))));
  const lengths = list2.map((text) => [...text].length);
  const result = list1.map(() => -1);
  for (let best; (best = bestPair(scores, result, { lengths, cutoff }));) {
    if (approve(best.line, best.item)) result[best.line] = best.item;
    else scores[best.line][best.item] = -1;
  }
  return result;
}

function similarity(a, b) {
  const longer = Math.max([...a].length, [...b].length);
  return longer === 0 ? 1 : (longer - naiveDistance(a, b)) / longer;
}

function bestPair(scores, result, { lengths, cutoff }) {
  const { fround } = Math;
  const assignedShare = 1 - result.filter((item) => item < 0).length / result.length;
  const bonus = 0.5 / (1 + Math.exp(5 * (0.5 - assignedShare)));
  const inOrder = orderMatrix(result, lengths.length);
  const taken = new Set(result);
  let best;
  scores.forEach((row, line) =>
    row.forEach((score, item) => {
      if (result[line] >= 0 || taken.has(item) || score < cutoff) return;
      const priority = (fround(score) + bonus * inOrder[line][item]) * lengths[item];
      if (!best || priority > best.priority) best = { line, item, priority };
    }),
  );
  return best;
}

function orderMatrix(result, itemCount) {
  const matrix = result.map(() => new Uint8Array(itemCount));
  const assigned = [...result.entries()].filter(([, item]) => item >= 0);
  let [a, b] = [0, 0];
  for (const [c, d] of [...assigned, [result.length, itemCount]]) {
    if (d >= b) matrix.slice(a, c).forEach((row) => row.fill(1, b, d));
    else matrix.slice(0, c).forEach((row) => row.fill(0, d, b));
    [a, b] = [c, d];
  }
  return matrix;
}
