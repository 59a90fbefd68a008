// Runs each script in scripts/generate (they write src/generated), then bundles src into dist.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

fs.mkdirSync('src/generated', { recursive: true });
for (const name of fs.readdirSync('scripts/generate').sort()) await import(`./generate/${name}`);

const sources = fs.readdirSync('src', { recursive: true }).map((file) => `src/${file}`);
const programsAndThreads = sources.filter((file) => /\.(main|thread)\.ts$/.test(file));

fs.rmSync('dist', { recursive: true, force: true });
// Our own modules are bundled, as a few chunks load much faster than a file for each. Packages are loaded as installed.
// All chunks lie directly in dist, so any module finds the file built from x.thread.ts as ./x.thread.js.
await build({
  entryPoints: ['src/index.ts', ...programsAndThreads],
  entryNames: '[name]',
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  sourcemap: true,
  sourcesContent: false,
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  logLevel: 'warning',
});
fs.copyFileSync('src/generated/font-licences.txt', 'dist/LICENSES.txt');
