// Runs each script in scripts/generate (they write src/generated), then bundles src into dist.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundle } from './bundle.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

fs.mkdirSync('src/generated', { recursive: true });
for (const name of fs.readdirSync('scripts/generate').sort()) await import(`./generate/${name}`);

const sources = fs.readdirSync('src', { recursive: true }).map((file) => `src/${file}`);
const programsAndThreads = sources.filter((file) => /\.(main|thread)\.ts$/.test(file));

fs.rmSync('dist', { recursive: true, force: true });
await bundle(['src/index.ts', ...programsAndThreads]);
