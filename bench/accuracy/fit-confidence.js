// Fits the weights in src/align/splits/rate/risks.ts to folders of cases, and prints them as JSON.
// Then it shows how the lines of each set do when they are rated by a fit to all other sets.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { readSets, tasksOf } from './cases.js';
import { calibrationOf, equalsPieces, figuresOf } from './figures.js';
import { fitRisks } from './fit-risks.js';
import { SCENARIOS } from './scenarios.js';

/** These are also fitted with a clean reading in place of the OCR. */
const ALSO_CLEAN = ['gaps', 'edited', 'edited-edges', 'partial', 'twins'];

const folders = process.argv.slice(2);
if (folders.length === 0) {
  console.error('usage: node bench/accuracy/fit-confidence.js CASES…');
  process.exit(2);
}
const entryPoints = [fileURLToPath(new URL('internals.ts', import.meta.url))];
const outfile = fileURLToPath(new URL('../../.cache/internals.js', import.meta.url));
buildSync({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
const { CUT_RISKS, examineRun, rated } = await import('../../.cache/internals.js');

/** Hyphens have a model of their own. */
const bare = (text) => text.replace(/\P{L}$/u, (sign) => (equalsPieces(sign, ['-']) ? '' : sign));

/** One set in one scenario: its OCR lines, each with what the aligner has `found` for it. */
async function runOf(set, scenario, options) {
  const tasks = tasksOf(set, scenario, options);
  const { examined, model } = await examineRun(tasks, scenario === 'book');
  const lines = tasks.flatMap(({ ocr }, page) =>
    ocr.map((line, k) => ({ ...line, found: examined[page]?.[k] })),
  );
  const judged = lines
    .filter(({ found, stretch }) => found && stretch)
    .map(({ found, stretch }) => ({
      evidence: found.evidence,
      isStretch: equalsPieces(bare(found.text), stretch.map(bare)),
    }));
  return {
    ...options,
    set,
    scenario,
    lines,
    model,
    cuts: judged.map(({ evidence, isStretch }) => ({ evidence, isWrong: !isStretch })),
  };
}

const fit = (runs, start = CUT_RISKS) =>
  fitRisks(
    start,
    runs.flatMap((run) => run.cuts),
  );

const sets = folders.flatMap(readSets);
const runs = [];
for (const set of sets) {
  for (const [k, scenario] of Object.keys(SCENARIOS).entries()) {
    for (const clean of ALSO_CLEAN.includes(scenario) ? [false, true] : [false])
      runs.push(await runOf(set, scenario, { seed: 1 + k + 100 * clean, clean }));
  }
}
const all = fit(runs);
console.log(JSON.stringify(all));

const rows = sets.flatMap((set) => {
  const others = fit(
    runs.filter((run) => run.set !== set),
    all,
  );
  return runs
    .filter((run) => run.set === set && !run.clean)
    .flatMap(({ lines, model, scenario }) =>
      rated(lines, model, others).map((match, k) => ({
        ...lines[k],
        text: undefined,
        ...match,
        label: `${set.folder}: ${scenario}`,
      })),
    )
    .filter(({ page }) => page);
});
const labels = [...new Set(rows.map(({ label }) => label))];
console.table(
  Object.fromEntries(labels.map((label) => [label, figuresOf(rows.filter((row) => row.label === label))])),
);
console.table(calibrationOf(rows));
