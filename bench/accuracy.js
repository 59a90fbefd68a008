// How many OCR lines get exactly the right text. Run `npm run build` first; see docs/accuracy.md.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { readSets, SCENARIOS, tasksOf } from './accuracy/cases.js';
import { calibrationOf, figuresOf, isMiss } from './accuracy/figures.js';
import { runProcessor } from './accuracy/workspace.js';
import { ours } from './support/measure.js';

const USAGE = `node bench/accuracy.js CASES [--scenario ${SCENARIOS.join('|')}]… [--sets] [--misses] [--no-conf] [-- PROCESSOR [OPTION…]]`;

const flag = { type: 'boolean' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scenario: { type: 'string', multiple: true, default: SCENARIOS },
    sets: flag,
    misses: flag,
    'no-conf': flag,
  },
});
const [folder, ...processor] = positionals;
if (!folder || !values.scenario.every((scenario) => SCENARIOS.includes(scenario))) {
  console.error(`usage: ${USAGE}`);
  process.exit(2);
}
// It will run in another folder.
if (processor[0]?.includes(path.sep)) processor[0] = path.resolve(processor[0]);
const command =
  processor.length > 0 ? processor : [...ours('ocrd-nmalign-merge'), '-P', 'allow_splits', 'true'];

function judge(set, scenario) {
  const tasks = tasksOf(set, scenario);
  if (values['no-conf']) for (const task of tasks) task.ocr = task.ocr.map(({ text }) => ({ text }));
  const { pages } = runProcessor(command, tasks, scenario === 'book');
  const rows = tasks.flatMap(({ id, ocr, due }, page) =>
    ocr.map((line, k) => ({ set: set.name, page: id, ocr: line.text, due: due[k], ...pages[page][k] })),
  );
  return rows.filter(({ due }) => due);
}

const sets = readSets(folder);
const table = {};
const everyRow = [];
for (const scenario of values.scenario) {
  const rows = sets.flatMap((set) => judge(set, scenario));
  for (const { set, page, ocr, due, text = '' } of values.misses ? rows.filter(isMiss) : []) {
    console.log({ where: `${scenario} ${set} ${page}`, ocr, due: due.join(' '), got: text });
  }
  table[scenario] = figuresOf(rows);
  for (const { name } of values.sets ? sets : []) {
    table[`${scenario}: ${name}`] = figuresOf(rows.filter(({ set }) => set === name));
  }
  everyRow.push(rows);
}
console.table(table);
console.table(calibrationOf(everyRow.flat()));
