// Fits the networks of src/align/witnesses to real runs and to runs that are corrupted by rule. See docs/editions.md.
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { distance } from 'fastest-levenshtein';
import { inProject } from '../support/measure.js';
import { clueExamples, inputNames, lineExamples, prepareRun, runExamples, weightOf } from './examples.js';
import { figuresOf, judgeRun, plainFor } from './figures.js';
import { randomFrom } from './random.js';
import { realRuns } from './real-runs.js';
import { confidencesIn, confusionsIn, simulate } from './simulate.js';
import { train } from './train.js';

const USAGE = 'node bench/witnesses/fit.js FOLDER… [--write] [--hold-out BOOK,BOOK]…';
/** Noise on the inputs keeps a network from telling the few real runs apart. */
const SIZES = {
  clues: { units: 24, steps: 12_000, noise: 0.1 },
  run: { units: 24, steps: 20_000, noise: 0.1 },
  line: { units: 16, steps: 10_000, noise: 0.05 },
};
/** Each set gives so many simulated runs, and each real run so many ranges of its lines. */
const RUNS = { simulated: 40, independent: 12, paragraphs: 2, edited: 4 };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' }, 'hold-out': { type: 'string', multiple: true, default: [] } },
});
if (positionals.length === 0) {
  console.error(`usage: ${USAGE}`);
  process.exit(2);
}
fs.mkdirSync(inProject('.cache'), { recursive: true });
const real = [];
for (const folder of positionals) real.push(...(await realRuns(folder)));

const sets = real
  .filter(({ scenario }) => scenario !== 'edited')
  .map(({ book, rows, isIndependent }) => {
    // The aligner finds no text for a line whose OCR is no better than chance.
    const isReadable = ({ read, truth }) =>
      truth && distance(read.text, truth) < 0.75 * Math.max(truth.length, read.text.length);
    const lines = rows
      .filter(isReadable)
      .map(({ read, truth, pair }) => ({ read, truth, text: isIndependent ? pair?.text : undefined }));
    return { book, lines, confusions: confusionsIn(lines), engine: confidencesIn(lines) };
  });
const engines = sets
  .map(({ engine }) => engine)
  .filter(([right, wrong]) => right.length > 200 && wrong.length > 50);

const random = randomFrom(1);
const prepared = [
  ...sets.flatMap((set) =>
    Array.from({ length: RUNS.simulated }, () => ({
      book: set.book,
      ...prepareRun(simulate(set, engines, random)),
    })),
  ),
  ...real.flatMap((run) =>
    Array.from({ length: RUNS[run.scenario ?? 'independent'] }, (_, k) => {
      const size = k === 0 ? run.rows.length : Math.ceil(run.rows.length * random.scale(0.2, 1));
      const first = random.below(run.rows.length - size + 1);
      const plain = plainFor({ ...run, forgive: {} });
      const isSame = (one, other) => plain(one) === plain(other);
      return { book: run.book, ...prepareRun(run.rows.slice(first, first + size), isSame) };
    }),
  ),
];

function fit(runs) {
  const fitted = (name, byRun) => train(byRun, runs.map(weightOf), inputNames()[name], SIZES[name]);
  const clues = fitted('clues', runs.map(clueExamples));
  const run = fitted(
    'run',
    runs.map((one) => runExamples(one, clues)),
  );
  const line = fitted(
    'line',
    runs.map((one) => lineExamples(one, run)),
  );
  return { clues, run, line };
}

/** Prints the figures of each pair, and of the sets of each folder together. */
function show(title, judged) {
  const groups = [...new Set(judged.map(({ run }) => run.group ?? run.name))];
  const rowsOf = (group) =>
    judged.filter(({ run }) => (run.group ?? run.name) === group).flatMap(({ rows }) => rows);
  console.log(title);
  console.table(Object.fromEntries(groups.map((group) => [group, figuresOf(rowsOf(group))])));
}

if (values.write) {
  const networks = fit(prepared);
  fs.writeFileSync(
    inProject('src/align/witnesses/weights.json'),
    `${JSON.stringify(networks).replaceAll('],', '],\n')}\n`,
  );
  show(
    'Fitted to all runs',
    real.map((run) => ({ run, rows: judgeRun(run, networks) })),
  );
}
const heldOut = values['hold-out'].flatMap((list) => {
  const isHeldOut = ({ book }) => list.split(',').includes(book);
  const networks = fit(prepared.filter((run) => !isHeldOut(run)));
  return real.filter(isHeldOut).map((run) => ({ run, rows: judgeRun(run, networks) }));
});
if (heldOut.length > 0) show('Each book by a fit without it', heldOut);
