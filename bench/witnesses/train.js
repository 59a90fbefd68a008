import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inProject, scratchFolder } from '../support/measure.js';

/** A run is drawn in proportion to its examples, but as if it had at most so many. */
const MOST_PER_RUN = 500;

const file = path.join(scratchFolder(), 'examples');

/** Fits a network to the examples of some runs, with NumPy. An example's `inputs` come in parts. */
export function train(byRun, inputs, { units, steps }) {
  const width = inputs.length + 2;
  const rows = new Float32Array(width * byRun.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const examples of byRun) {
    for (const example of examples) {
      for (const part of [...example.inputs, [example.label, Math.min(1, MOST_PER_RUN / examples.length)]]) {
        rows.set(part, at);
        at += part.length;
      }
    }
  }
  const broken = rows.findIndex((value) => !Number.isFinite(value));
  if (broken >= 0) throw new Error(`the input ${inputs[broken % width]} is ${rows[broken]}`);
  fs.writeFileSync(file, rows);
  const args = [inProject('bench/witnesses/train.py'), file, inputs.length, units, steps];
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  return { inputs, ...JSON.parse(execFileSync(process.env.PYTHON ?? 'python3', args, { env })) };
}
