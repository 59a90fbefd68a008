// Merges a copy of the sample and shows some lines before and after.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { DOMParser } from '@xmldom/xmldom';

const inProject = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
const run = (command, args, cwd) => {
  console.log(`$ ${command} ${args.join(' ')}`);
  execFileSync(process.execPath, [inProject(`bin/${command}`), ...args], { cwd, stdio: 'inherit' });
};

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'nmalign-sample-'));
fs.cpSync(inProject('workspaces/sample'), folder, { recursive: true });
run(
  'ocrd-nmalign-merge',
  ['-I', 'OCR,GT-TEXT', '-O', 'MERGED', '-P', 'allow_splits', 'true', '-l', 'ERROR'],
  folder,
);

const merged = fs.readFileSync(path.join(folder, 'MERGED/MERGED_0001.xml'), 'utf8');
const lines = [...new DOMParser().parseFromString(merged, 'text/xml').getElementsByTagName('TextLine')];
for (const line of lines.slice(6, 10)) {
  const [after, before] = [...line.getElementsByTagName('Unicode')].map(({ textContent }) => textContent);
  console.log(`\nbefore  ${before}\nafter   ${after}`);
}

console.log();
run('nmalign', ['report', '-m', 'mets.xml', '-I', 'MERGED', '-o', 'report.html'], folder);
console.log(`\nThe merged workspace and its report.html are in ${folder}`);
