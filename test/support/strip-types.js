import { transformSync } from 'esbuild';

/** A jest transformer: the same compiler as the build, one file at a time. */
export default {
  process: (source, sourcefile) =>
    transformSync(source, { loader: 'ts', format: 'esm', target: 'node20', sourcemap: 'both', sourcefile }),
};
