import fc from 'fast-check';
import { Lattice } from '../../../src/align/splits/settle/lattice.js';

const score = fc.double({ min: -20, max: 5, noNaN: true });

/** Gives each node but the first the scores of the arcs from the nodes before it. A chain ensures a path. */
const graphs = fc
  .integer({ min: 1, max: 7 })
  .chain((count) =>
    fc.tuple(
      ...Array.from({ length: count }, (_, at) =>
        fc.tuple(...Array(at).fill(fc.oneof(score, fc.constant(-Infinity))), score),
      ),
    ),
  );

function pathsTo(node, graph) {
  if (node === 0) return [{ nodes: [], score: 0 }];
  return graph[node - 1].flatMap((arc, source) =>
    pathsTo(source, graph).map(({ nodes, score }) => ({ nodes: [node, ...nodes], score: score + arc })),
  );
}

const weightOf = (paths) => paths.reduce((sum, { score }) => sum + Math.exp(score), 0);

test('the best path and the chances are those found by trying every path', () => {
  const agrees = fc.property(graphs, (graph) => {
    const lattice = new Lattice();
    for (const arcs of graph) {
      const node = lattice.addNodes(1);
      arcs.forEach((arc, source) => lattice.addArc(source, node, arc));
    }
    const { path, chanceOf } = lattice.solve();
    const all = pathsTo(graph.length, graph);
    const taken = all.find(({ nodes }) => String(nodes) === String([...path]));
    expect(taken.score).toBe(Math.max(...all.map(({ score }) => score)));
    for (let node = 1; node <= graph.length; node++) {
      const through = all.filter(({ nodes }) => nodes.includes(node));
      expect(chanceOf(node)).toBeCloseTo(weightOf(through) / weightOf(all), 3);
    }
  });
  fc.assert(agrees, { seed: 1, numRuns: 200 });
});

test('no path leads through a dead end', () => {
  const lattice = new Lattice();
  const [deadEnd, last] = [lattice.addNodes(1), lattice.addNodes(1)];
  lattice.addArc(0, deadEnd, 9);
  lattice.addArc(0, last, -9);
  const { path, chanceOf } = lattice.solve();
  expect([[...path], chanceOf(deadEnd), chanceOf(last)]).toEqual([[last], 0, 1]);
});
