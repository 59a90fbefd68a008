import fc from 'fast-check';
import { bestOverlap, indexBoxes } from '../../../src/metrics/order/box-index.js';

function naiveBest(boxes, a, { threshold, epsilon }) {
  const ratios = boxes.map((b) => {
    const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) + 1;
    const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) + 1;
    const shared = Math.max(0, across) * Math.max(0, down);
    return shared / ((a.width + 1) * (a.height + 1) + (b.width + 1) * (b.height + 1) - shared + epsilon);
  });
  const best = Math.max(...ratios);
  return best > 0 && best >= threshold ? ratios.lastIndexOf(best) : undefined;
}

test('the tree finds what comparing with every box finds', () => {
  const box = fc.record({ x: fc.nat(8), y: fc.nat(8), width: fc.nat(5), height: fc.nat(5) });
  const rule = fc.record({ threshold: fc.constantFrom(0, 0.25, 0.5, 1), epsilon: fc.constantFrom(0, 1e-6) });
  const property = fc.property(
    fc.array(box, { minLength: 1, maxLength: 60, size: 'max' }),
    box,
    rule,
    (boxes, wanted, by) => {
      expect(bestOverlap(indexBoxes(boxes), wanted, by)).toBe(naiveBest(boxes, wanted, by));
    },
  );
  fc.assert(property, { seed: 7, numRuns: 1000 });
});

test.each([
  ['rows', (at) => ({ x: at % 7, y: 10 * at, width: 900_000, height: 11 })],
  ['columns', (at) => ({ x: 10 * at, y: at % 7, width: 11, height: 900_000 })],
  ['a table', (at) => ({ x: 100 * (at % 100), y: 10 * Math.floor(at / 100), width: 101, height: 11 })],
  ['one spot', () => ({ x: 0, y: 0, width: 0, height: 0 })],
])('among 20,000 boxes in %s, a search looks at few', (_, boxAt) => {
  const boxes = Array.from({ length: 20_000 }, (_, at) => boxAt(at));
  let looks = 0;
  const counting = (node) => ({
    ...node,
    ...(node.halves && { halves: node.halves.map(counting) }),
    get left() {
      looks++;
      return node.left;
    },
  });
  const found = bestOverlap(counting(indexBoxes(boxes)), boxes[12_345], { threshold: 0.5, epsilon: 0 });
  expect(boxes[found]).toEqual(boxes[12_345]);
  expect(looks).toBeGreaterThan(0);
  expect(looks).toBeLessThan(200);
});
