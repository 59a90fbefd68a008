import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inProject, ours, scratchFolder } from './measure.js';

/** The option that names what to compare with: a commit, or a folder with a built clone. */
export const OLD = { type: 'string', default: '28e04d3' };

/** As `ours`, for that version. */
export function oldCommand(old, command) {
  return ours(command).with(-1, path.resolve(fs.existsSync(old) ? old : builtCopy(old), 'bin', command));
}

function builtCopy(commit) {
  const cwd = scratchFolder();
  const input = execFileSync('git', ['archive', commit], { cwd: inProject(''), maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd, input });
  // That builds it too.
  execFileSync('npm', ['ci'], { cwd, stdio: 'ignore' });
  return cwd;
}
