import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const inProject = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));

/** Runs a whole process, which tells its CPU seconds and peak kibibytes on descriptor 3. */
export function measure([program, ...args], cwd) {
  const start = performance.now();
  const stdio = ['ignore', 'pipe', 'pipe', 'pipe'];
  const { status, error, output } = spawnSync(program, args, {
    cwd,
    stdio,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} failed: ${error?.message ?? output[2]}`);
  const [cpuSeconds, kibibytes] = output[3].split(' ').map(Number);
  return { seconds, cpuSeconds, megabytes: (kibibytes * 1024) / 1e6, stdout: output[1] };
}

/** One of our commands, ready for `measure`. */
export function ours(command) {
  return [
    process.execPath,
    '--import',
    new URL('report-usage.js', import.meta.url).href,
    inProject(`bin/${command}`),
  ];
}

/** A folder that goes when the benchmark ends. */
export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'nmalign-bench-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const rounded = (value) => Number(value.toPrecision(3));
