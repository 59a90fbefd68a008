import fs from 'node:fs';

const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
fs.writeFileSync('src/generated/version.ts', `export const VERSION = ${JSON.stringify(version)};\n`);
