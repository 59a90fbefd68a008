import { pythonFloat } from '../../../src/cli/order/render.js';

test('scores are written as Python writes them', () => {
  expect([0, 3, 0.1 + 0.2, 0.0001, 0.00005, 1.5e-10].map(pythonFloat).join(' ')).toBe(
    '0.0 3.0 0.30000000000000004 0.0001 5e-05 1.5e-10',
  );
});
