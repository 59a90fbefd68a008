// Measures how many line breaks `nmalign link` puts back into an edition. Run `npm run build` first; see docs/link.md.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { readSets } from './accuracy/cases.js';
import { HYPHENS } from './accuracy/scenarios.js';
import { pageOf } from './accuracy/workspace.js';
import { measure, ours, scratchFolder } from './support/measure.js';

/** The last lines of a page become footnotes of these lengths, if it has more than twice as many lines. */
const FOOTNOTES = [1, 3, 1];
const FOOT_LINES = FOOTNOTES.reduce((sum, count) => sum + count);
const BROKEN = new RegExp(`\\p{L}${HYPHENS.source}$`, 'u');
const scratch = scratchFolder();

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' } },
});
if (positionals.length === 0) {
  console.error('usage: node bench/link.js CASES… [--misses]');
  process.exit(2);
}

/** Joins lines as an editor does, with broken words mended. Each `lb` names its page and line. */
function runningText(lines, blank) {
  const parts = lines.map(({ text, key, note = '' }, at) => {
    const next = lines[at + 1];
    const isBroken = next && BROKEN.test(text) && /^\p{Ll}/u.test(next.text);
    const words = (isBroken ? text.slice(0, -1) : text).replace(
      /[<&]/g,
      (sign) => `&#${sign.charCodeAt(0)};`,
    );
    return `<lb n="${key}"/>${words.replace(/ |$/, (after) => note + after)}${next && !isBroken ? blank : ''}`;
  });
  return parts.join('');
}

/** A region is a paragraph, which goes on across a page's end unless a sentence ends there. */
function editionOf({ pages, spaces }) {
  const blank = spaces ? ' ' : '';
  const paragraphs = [];
  pages.forEach(({ gt }, page) => {
    const lines = gt.map((line, at) => ({ ...line, key: `${page}:${at}` })).filter(({ text }) => text.trim());
    const foot = lines.length > 2 * FOOT_LINES ? lines.splice(-FOOT_LINES) : [];
    for (let at = 0; foot.length > 0; at++) {
      const anchor = lines[Math.floor(((at + 1) * lines.length) / (FOOTNOTES.length + 1))];
      anchor.note = `<note place="foot">${runningText(foot.splice(0, FOOTNOTES[at]), blank)}</note>`;
    }
    lines.forEach((line, at) => {
      const last = paragraphs.at(-1)?.at(-1);
      const goesOn = at > 0 ? line.region === last.region : last && !/[.!?]$/.test(last.text);
      if (goesOn) paragraphs.at(-1).push(line);
      else paragraphs.push([line]);
    });
  });
  const body = paragraphs.map((lines) => `<p>${runningText(lines, blank)}</p>`).join('\n');
  return `<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader/><text><body>${body}</body></text></TEI>`;
}

/** Gives a file's text without blanks, and its `lb` by the number of letters before each. */
function breaksOf(edition) {
  let letters = '';
  const breaks = new Map();
  for (const [token] of edition.matchAll(/<[^>]*>|[^<]+/g)) {
    if (token.startsWith('<lb')) breaks.set(letters.length, token);
    else if (!token.startsWith('<')) letters += token.replace(/\s/g, '');
  }
  return { letters, breaks };
}

function judge(set) {
  const folder = fs.mkdtempSync(path.join(scratch, 'set-'));
  const edition = editionOf(set);
  fs.mkdirSync(path.join(folder, 'ocr'));
  set.pages.forEach(({ ocr }, page) => fs.writeFileSync(path.join(folder, `ocr/${page}.xml`), pageOf(ocr)));
  fs.writeFileSync(path.join(folder, 'edition.xml'), edition.replace(/<lb[^>]*>/g, ''));
  measure([...ours('nmalign'), 'link', 'ocr', 'edition.xml', '-o', 'linked.xml'], folder);
  const linked = fs.readFileSync(path.join(folder, 'linked.xml'), 'utf8');
  const [{ letters, breaks }, found] = [breaksOf(edition), breaksOf(linked).breaks];
  const tell = (what, at) =>
    values.misses &&
    console.log(what, set.name, `${letters.slice(Math.max(0, at - 20), at)}|${letters.slice(at, at + 20)}`);

  const counts = { lines: breaks.size, back: 0, due: 0, dueBack: 0, ownZone: 0, wrong: 0, wrongAndSure: 0 };
  for (const [at, lb] of breaks) {
    const [page, line] = lb.match(/\d+/g).map(Number);
    const { ocr } = set.pages[page];
    counts.back += Number(found.has(at));
    if (!ocr.some(({ truth }) => truth?.[0]?.line === line)) continue;
    const zone = /facs="#facs_(\d+)_l(\d+)"/.exec(found.get(at));
    counts.due++;
    counts.dueBack += Number(found.has(at));
    if (Number(zone?.[1]) === page && ocr[zone[2]].truth?.some((piece) => piece.line === line))
      counts.ownZone++;
    else tell(zone ? 'other zone' : 'missing', at);
  }
  for (const [at, lb] of [...found].filter(([at]) => !breaks.has(at))) {
    const isDoubtful = new RegExp(`xml:id="${/facs="#([^"]*)/.exec(lb)[1]}"[^>]* cert=`).test(linked);
    counts.wrong++;
    counts.wrongAndSure += Number(!isDoubtful);
    tell('wrong', at);
  }
  return counts;
}

const percent = (part, whole) => Number(((100 * part) / whole).toFixed(1));
const rowOf = ({ lines, back, due, dueBack, ownZone, wrong, wrongAndSure }) => ({
  lines,
  'back %': percent(back, lines),
  'read lines': due,
  'of these back %': percent(dueBack, due),
  'with own zone %': percent(ownZone, due),
  wrong,
  'wrong and sure': wrongAndSure,
});

const table = {};
for (const folder of positionals) {
  const total = {};
  for (const set of readSets(folder)) {
    const counts = judge(set);
    table[set.name] = rowOf(counts);
    for (const name in counts) total[name] = (total[name] ?? 0) + counts[name];
  }
  table[`all of ${path.basename(folder)}`] = rowOf(total);
}
console.table(table);
