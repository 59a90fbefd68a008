import { figuresOf, isRight } from '../../../bench/accuracy/figures.js';
import { SCENARIOS } from '../../../bench/accuracy/scenarios.js';
import { projectRoot, run } from '../../support/commands.js';

test.each([
  ['the  ri-', ['the ri¬'], true],
  ['the ri', ['the ri¬'], false],
  ['theri-', ['the ri¬'], false],
  ['the ri- A flood.', ['the ri-', 'A flood.'], true],
  ['the riv', ['the ri¬'], false],
  ['the ri-', ['the ri-', 'A flood.'], false],
  ['the', [], false],
])('%j for %j is right: %j', (text, page, right) => {
  expect(isRight({ text, page })).toBe(right);
});

test('the figures count wrong, missing and surplus text', () => {
  const rows = [
    { page: ['a'], due: true, text: 'a', confidence: 0.9 },
    { page: ['b'], due: true, text: 'x', confidence: 0.8 },
    { page: ['c'], due: true, text: 'c', confidence: 0.7 },
    { page: ['d'], due: true },
    { page: [], text: 'e', confidence: 0.5 },
    { page: [] },
  ];
  expect(figuresOf(rows)).toEqual({
    due: 4,
    precision: 50,
    recall: 50,
    F1: 50,
    'sure: precision': 100,
    'sure: recall': 25,
  });
});

/**
 * The floors for F1, and for the precision and recall of sure lines, in percent. Each is half a point, or about three
 * lines, under the figure in docs/accuracy.md. Raise both when the aligner gains.
 */
const FLOORS = {
  lines: [95.5, 99.1, 85.5],
  gaps: [93.7, 99.2, 78.6],
  paragraphs: [93.4, 98.3, 85.1],
  book: [92.9, 97.7, 84.9],
  wrapped: [92.9, 97.9, 84.1],
  edited: [88.8, 98.1, 76.5],
  'edited-lines': [90.4, 98.8, 77.7],
  'edited-edges': [87.9, 97.6, 78.1],
  clipped: [91.3, 97.2, 79],
  partial: [88.4, 97.4, 80.8],
  twins: [94.3, 98.3, 84.6],
  unread: [85.8, 97.8, 58.6],
};

test.each(Object.keys(SCENARIOS))(
  'the corpus is aligned no worse than its floors in %s',
  async (scenario) => {
    const args = [
      'bench/accuracy.js',
      'bench/accuracy/corpus',
      '--together',
      '--json',
      '--scenario',
      scenario,
    ];
    const result = await run(process.execPath, args, { cwd: projectRoot });
    expect(result).toMatchObject({ status: 0 });
    const figures = JSON.parse(result.stdout)[scenario];
    const [f1, precision, recall] = FLOORS[scenario];
    expect(figures.F1).toBeGreaterThanOrEqual(f1);
    expect(figures['sure: precision']).toBeGreaterThanOrEqual(precision);
    expect(figures['sure: recall']).toBeGreaterThanOrEqual(recall);
  },
);
