import { figuresOf, isRight } from '../../../bench/accuracy/figures.js';
import { projectRoot, run } from '../../support/commands.js';

test.each([
  ['the  ri-', ['the ri¬'], true],
  ['the ri', ['the ri¬'], true],
  ['the ri- A flood.', ['the ri-', 'A flood.'], true],
  ['the riv', ['the ri¬'], false],
  ['the ri-', ['the ri-', 'A flood.'], false],
  ['the', [], false],
])('%j for %j is right: %j', (text, due, right) => {
  expect(isRight({ text, due })).toBe(right);
});

test('the figures count wrong, missing and surplus text', () => {
  const rows = [
    { due: ['a'], text: 'a', confidence: 0.9 },
    { due: ['b'], text: 'x', confidence: 0.8 },
    { due: ['c'], text: 'c', confidence: 0.7 },
    { due: ['d'] },
    { due: [], text: 'e', confidence: 0.5 },
    { due: [] },
  ];
  expect(figuresOf(rows)).toEqual({
    due: 4,
    wrong: 2,
    precision: 50,
    recall: 50,
    F1: 50,
    'recall at 99 %': 25,
  });
});

test('the benchmark runs the processor on its example', async () => {
  const args = ['bench/accuracy.js', 'bench/accuracy/example', '--scenario', 'book'];
  const { stdout } = await run(process.execPath, args, { cwd: projectRoot });
  expect(stdout).toMatch(/book +│ 3 +│ 0 +│ 100 +│ 100 /);
});
