// Measures how many OCR lines get exactly the right text. Run `npm run build` first; see docs/accuracy.md.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { readSets, tasksOf } from './accuracy/cases.js';
import { calibrationOf, figuresOf, isMiss } from './accuracy/figures.js';
import { SCENARIOS as TRANSCRIPTIONS } from './accuracy/scenarios.js';
import { runProcessor } from './accuracy/workspace.js';
import { ours } from './support/measure.js';

const SCENARIOS = Object.keys(TRANSCRIPTIONS);
const USAGE = `node bench/accuracy.js CASES [--scenario ${SCENARIOS.join('|')}]… [--together] [--sets] [--misses] [--json] [-- PROCESSOR [OPTION…]]`;

const flag = { type: 'boolean' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scenario: { type: 'string', multiple: true, default: SCENARIOS },
    together: flag,
    sets: flag,
    misses: flag,
    json: flag,
  },
});
const [folder, ...processor] = positionals;
if (!folder || !values.scenario.every((scenario) => SCENARIOS.includes(scenario))) {
  console.error(`usage: ${USAGE}`);
  process.exit(2);
}
// The processor runs in another folder, so a relative path would not find it.
if (processor[0]?.includes(path.sep)) processor[0] = path.resolve(processor[0]);
const command =
  processor.length > 0 ? processor : [...ours('ocrd-nmalign-merge'), '-P', 'allow_splits', 'true'];

/** Runs the processor once, on a workspace that holds these sets, and gives a row for each line that is judged. */
function judge(sets, scenario) {
  const tasks = sets.flatMap((set) => tasksOf(set, scenario).map((task) => ({ ...task, set: set.name })));
  const { pages } = runProcessor(command, tasks, scenario === 'book');
  const rows = tasks.flatMap(({ set, id, ocr }, number) =>
    ocr.map(({ text, page, due }, k) => ({ set, id, ocr: text, page, due, ...pages[number][k] })),
  );
  return rows.filter(({ page }) => page);
}

const sets = readSets(folder);
const table = {};
const everyRow = [];
for (const scenario of values.scenario) {
  const rows = values.together ? judge(sets, scenario) : sets.flatMap((set) => judge([set], scenario));
  for (const { set, id, ocr, page, text = '', confidence } of values.misses ? rows.filter(isMiss) : []) {
    console.log({ where: `${scenario} ${set} ${id}`, ocr, page: page.join(' '), got: text, confidence });
  }
  table[scenario] = figuresOf(rows);
  for (const { name } of values.sets ? sets : []) {
    table[`${scenario}: ${name}`] = figuresOf(rows.filter(({ set }) => set === name));
  }
  everyRow.push(rows);
}
if (values.json) {
  console.log(JSON.stringify(table));
} else {
  console.table(table);
  console.table(calibrationOf(everyRow.flat()));
}
