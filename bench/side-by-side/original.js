import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inProject } from '../support/measure.js';

const VENV = process.env.NMALIGN_VENV ?? inProject('.cache/venv');
export const PYTHON = path.join(VENV, 'bin/python');

export function installOriginal() {
  if (fs.existsSync(path.join(VENV, 'bin/nmalign'))) return;
  execFileSync('python3', ['-m', 'venv', VENV], { stdio: 'inherit' });
  execFileSync(PYTHON, ['-m', 'pip', 'install', '--quiet', 'nmalign==0.0.5'], { stdio: 'inherit' });
}

/** One of the Python tool's commands, ready for `measure`. */
export function original(command) {
  return [PYTHON, inProject('bench/side-by-side/measured.py'), path.join(VENV, 'bin', command)];
}
