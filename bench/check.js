// How well `nmalign merge` finds invented and skipped text. Run `npm run build` first; see docs/language-models.md.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { scratchFolder } from './support/measure.js';

const USAGE = 'node bench/check.js OCR_FOLDER TEXT_FOLDER [--rounds N] [--misses]';
const PROGRAM = fileURLToPath(new URL('../bin/nmalign', import.meta.url));
/** An entry is a line of the text, or a sentence of a paragraph. Shorter ones are neither deleted nor added. */
const ENTRY = { longestLine: 150, leastLetters: 20 };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '10' }, misses: { type: 'boolean' } },
});
if (positionals.length !== 2 || !(Number(values.rounds) >= 0)) {
  console.error(`usage: ${USAGE}`);
  process.exit(2);
}
const [ocrFolder, textFolder] = positionals;
const scratch = scratchFolder();
const stemOf = (file) => path.parse(file).name;
const lettersOf = (text) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
let seed = 1;
const pick = (list) =>
  list[Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * list.length)];

const pages = fs
  .readdirSync(textFolder)
  .sort()
  .map((name) => {
    const text = fs.readFileSync(path.join(textFolder, name), 'utf8');
    const entries = text
      .split('\n')
      .flatMap((line) =>
        line.length > ENTRY.longestLine ? line.split(/(?<=\p{Ll}{3}\.) (?=\p{Lu})/u) : line,
      )
      .filter((entry) => lettersOf(entry).length >= ENTRY.leastLetters);
    return { name, text, entries };
  });

/** Merges the pages with these texts, and gives the findings of each. */
function findingsWith(texts) {
  const folder = fs.mkdtempSync(path.join(scratch, 'texts-'));
  pages.forEach(({ name }, at) => fs.writeFileSync(path.join(folder, name), texts[at]));
  const args = [PROGRAM, 'merge', ocrFolder, folder, '-o', `${folder}-out`, '--json', '-j', '1'];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(stderr);
  const merged = JSON.parse(stdout).pages;
  return pages.map(({ name }) => merged.find(({ file }) => stemOf(file) === stemOf(name)));
}

/** A finding is of an entry if the entry has half of its triples of letters. That forgives the OCR's errors. */
function isOf(entry, { text }) {
  const triples = lettersOf(text).match(/.{3}/gu) ?? [];
  const isInEntry =
    triples.filter((triple) => lettersOf(entry).includes(triple)).length >= triples.length / 2;
  return isInEntry || lettersOf(text).includes(lettersOf(entry));
}

const EDITS = {
  perhapsSkipped({ text, entries }) {
    const entry = pick(entries);
    return { entry, text: entry ? text.replace(entry, '') : text };
  },
  perhapsInvented({ text, entries }) {
    const entry = pick(pages.flatMap((page) => page.entries).filter((other) => !text.includes(other)));
    const neighbour = pick(entries);
    if (!entry || !neighbour) return { text };
    const blank = text.includes(`${neighbour} `) ? ' ' : '\n';
    return { entry, text: text.replace(neighbour, () => neighbour + blank + entry) };
  },
};
const KINDS = Object.keys(EDITS);
const show = (...words) => values.misses && console.log(' ', ...words);

const unchanged = findingsWith(pages.map(({ text }) => text));
for (const kind of KINDS) {
  const findings = unchanged.flatMap((page) =>
    page[kind].map((one) => [stemOf(page.file), JSON.stringify(one)]),
  );
  for (const finding of findings) show(kind, ...finding);
  console.log(`unchanged: ${findings.length} ${kind} on ${pages.length} pages`);
}
for (const [kind, edit] of Object.entries(EDITS)) {
  const count = { edits: 0, found: 0, others: 0 };
  for (let round = 0; round < Number(values.rounds); round++) {
    const edited = pages.map(edit);
    findingsWith(edited.map(({ text }) => text)).forEach((page, at) => {
      const { entry } = edited[at];
      if (!entry) return;
      const isNew = (each) => (finding) => !unchanged[at][each].some(({ text }) => text === finding.text);
      const added = KINDS.flatMap((each) =>
        page[each].filter(isNew(each)).map((one) => ({ kind: each, ...one })),
      );
      const others = added.filter((one) => one.kind !== kind || !isOf(entry, one));
      count.edits++;
      count.others += others.length;
      if (added.length > others.length) count.found++;
      else show('missed', kind, pages[at].name, entry.slice(0, 200));
      for (const other of others)
        show('other', pages[at].name, JSON.stringify(other), 'with', entry.slice(0, 200));
    });
  }
  if (count.edits > 0)
    console.log(`${kind}: ${count.found} of ${count.edits} found, ${count.others} other findings`);
}
