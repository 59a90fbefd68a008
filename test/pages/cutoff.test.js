import fc from 'fast-check';
import { isKept, levelOf } from '../../src/pages/cutoff.js';
import { countLines } from '../../src/review/counts.js';

const lineWith = (confidence, text = 'mill') => ({
  id: 'l',
  text,
  inserted: { text, confidence, source: 'GT/l' },
});
const STEPS = Array.from({ length: 101 }, (_, step) => step);

test('at every step the slider counts what the typed cutoff keeps', () => {
  const offset = fc.constantFrom(0, 1e-16, -1e-16, 1e-6, -1e-6, 0.005, -0.005);
  const near = fc.tuple(fc.constantFrom(...STEPS), offset).map(([step, by]) => step / 100 + by);
  const agrees = (confidence) => {
    const line = lineWith(Math.min(1, Math.max(0, confidence)));
    const pages = [{ lines: [{ level: levelOf(line) }] }];
    return STEPS.every(
      (step) => countLines(pages, step).kept === Number(isKept(line, Number((step / 100).toFixed(2)))),
    );
  };
  fc.assert(fc.property(near, agrees), { seed: 1, numRuns: 300 });
});

test.each([
  [0.57, 57],
  [0.899999976158142, 89],
  [0.999999, 99],
  [1, 100],
  [undefined, 0],
])('a confidence of %s is level %s', (confidence, level) => {
  expect(levelOf(lineWith(confidence))).toBe(level);
});

test('OCR text and a blank insertion are never kept', () => {
  for (const line of [{ id: 'l', text: 'rnill', confidence: 1 }, lineWith(1, ''), lineWith(1, '\u00a0')]) {
    expect([isKept(line, 0), levelOf(line)]).toEqual([false, undefined]);
  }
});
