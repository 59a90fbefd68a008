import path from 'node:path';
import { projectRoot, run } from '../support/commands.js';

if (!process.env.NMALIGN_VENV) {
  throw new Error('NMALIGN_VENV must name a virtual environment with ocrd and nmalign; .ci/run makes one');
}

/** Runs one of the Python tools. Our commands come first on its PATH, since they have the same names. */
export function python(command, args, options = {}) {
  const PATH = [path.join(projectRoot, 'bin'), process.env.PATH].join(path.delimiter);
  return run(path.join(process.env.NMALIGN_VENV, 'bin', command), args, {
    ...options,
    env: { PATH, ...options.env },
  });
}
