// This module builds internals.ts and gives its exports.
import { buildSync } from 'esbuild';
import { inProject } from '../support/measure.js';

const outfile = inProject('.cache/witnesses.js');
const entryPoints = [inProject('bench/witnesses/internals.ts')];
buildSync({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });

export default await import(outfile);
