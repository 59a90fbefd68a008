// Fits the weights of CONFIDENCE_MODEL to folders of cases, and shows how they do on sets they were not fitted to.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { readSets, SCENARIOS, tasksOf } from './cases.js';
import { figuresOf, isRight } from './figures.js';

/** Pulls each weight towards 0, so that one which few lines speak for stays small. */
const RIDGE = 0.1;
const STEPS = 30;

const folders = process.argv.slice(2);
if (folders.length === 0) {
  console.error('usage: node bench/accuracy/fit-confidence.js CASES…');
  process.exit(2);
}
const entryPoints = [fileURLToPath(new URL('internals.ts', import.meta.url))];
const outfile = fileURLToPath(new URL('../../.cache/internals.js', import.meta.url));
buildSync({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
const { CONFIDENCE_MODEL, confidenceOf, examiner, LEAST_CONFIDENCE } =
  await import('../../.cache/internals.js');

function rowsOf(set, scenario) {
  const tasks = tasksOf(set, scenario);
  const book =
    scenario === 'book' &&
    examiner(
      tasks.flatMap(({ items }) => items),
      true,
    );
  return tasks.flatMap(({ items, ocr, due }) =>
    (book || examiner(items, false))(ocr)
      .map((found, line) => ({ set: set.name, scenario, due: due[line], ...found }))
      .filter((row) => row.due)
      .map((row) => ({ ...row, right: isRight(row) })),
  );
}

/** Maximum likelihood by Fisher scoring. */
function fit(rows) {
  const model = structuredClone(CONFIDENCE_MODEL);
  const weights = model.flatMap((factor) => Object.keys(factor).map((name) => ({ factor, name })));
  for (let step = 0; step < STEPS; step++) {
    const gradient = weights.map(({ factor, name }) => -RIDGE * factor[name]);
    const information = weights.map((_, i) => weights.map((_, j) => (i === j ? RIDGE : 0)));
    for (const { evidence, right } of rows.filter((row) => row.evidence)) {
      const chances = new Map(model.map((factor) => [factor, confidenceOf(evidence, [factor])]));
      const chance = Math.min(
        1 - 1e-6,
        [...chances.values()].reduce((a, b) => a * b),
      );
      const slopes = weights.map(({ factor, name }) => (1 - chances.get(factor)) * (evidence[name] ?? 1));
      slopes.forEach((slope, i) => {
        gradient[i] += (slope * (right - chance)) / (1 - chance);
        slopes.forEach((other, j) => (information[i][j] += (slope * other * chance) / (1 - chance)));
      });
    }
    const change = solve(information, gradient);
    const damping = Math.max(1, ...change.map(Math.abs));
    weights.forEach(({ factor, name }, i) => (factor[name] += change[i] / damping));
    if (change.every((amount) => Math.abs(amount) < 0.005)) break;
  }
  for (const { factor, name } of weights) factor[name] = Number(factor[name].toFixed(2));
  return model;
}

/** Gauss-Jordan elimination. The matrix is positive definite, so it needs no pivoting. */
function solve(matrix, vector) {
  const rows = matrix.map((row, i) => [...row, vector[i]]);
  rows.forEach((_, i) => {
    const pivot = rows[i].map((value) => value / rows[i][i]);
    rows.forEach((row, j) => (rows[j] = j === i ? pivot : row.map((value, k) => value - row[i] * pivot[k])));
  });
  return rows.map((row) => row.at(-1));
}

function rated(rows, model) {
  return rows.map((row) => {
    const confidence = row.evidence ? confidenceOf(row.evidence, model) : 0;
    return { ...row, confidence, text: confidence >= LEAST_CONFIDENCE ? row.text : undefined };
  });
}

function show(title, rows) {
  console.log(title);
  const figures = SCENARIOS.map((name) => [
    name,
    figuresOf(rows.filter(({ scenario }) => scenario === name)),
  ]);
  console.table(Object.fromEntries(figures));
}

const sets = folders.flatMap(readSets);
const rows = sets.flatMap((set) => SCENARIOS.flatMap((scenario) => rowsOf(set, scenario)));
const model = fit(rows);
console.log(model);
show('Fitted to all sets', rated(rows, model));
const heldOut = sets.flatMap(({ name }) => {
  const [own, others] = [true, false].map((same) => rows.filter(({ set }) => (set === name) === same));
  return rated(own, fit(others));
});
show('Each set rated by a fit to the others', heldOut);
