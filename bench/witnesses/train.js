import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inProject, scratchFolder } from '../support/measure.js';

/** A run is drawn in proportion to its examples, but within these bounds, so that single pages are learned too. */
const PER_RUN = { least: 40, most: 500 };

const file = path.join(scratchFolder(), 'examples');

/** Fits a network to the examples of some runs, with NumPy. An example's `inputs` come in parts, and it may have a `weight`. */
export function train(byRun, runWeights, inputs, { units, steps, noise }) {
  const width = inputs.length + 2;
  const rows = new Float32Array(width * byRun.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const [run, examples] of byRun.entries()) {
    const counted = Math.min(PER_RUN.most, Math.max(PER_RUN.least, examples.length));
    const share = (runWeights[run] * counted) / examples.length;
    for (const { inputs, label, weight = 1 } of examples) {
      for (const part of [...inputs, [label, share * weight]]) {
        rows.set(part, at);
        at += part.length;
      }
    }
  }
  const broken = rows.findIndex((value) => !Number.isFinite(value));
  if (broken >= 0) throw new Error(`the input ${inputs[broken % width]} is ${rows[broken]}`);
  fs.writeFileSync(file, rows);
  const args = [inProject('bench/witnesses/train.py'), file, inputs.length, units, steps, noise];
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  return { inputs, ...JSON.parse(execFileSync(process.env.PYTHON ?? 'python3', args, { env })) };
}
