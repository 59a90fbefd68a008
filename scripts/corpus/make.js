// Makes the sets in bench/accuracy/corpus from the texts in text/: all of them, or those named as arguments.
// It needs Debian's tesseract-ocr, fonts-liberation and fonts-dejavu-core.
//
// In a text, `---` ends a page, and a label in brackets begins a block. A block of verse or a table has several rows.
import fs from 'node:fs';
import path from 'node:path';
import { inProject, scratchFolder } from '../../bench/support/measure.js';
import { recognize } from '../sample/recognize.js';
import { answersFor } from './answers.js';
import { scan, typeset } from './typeset.js';

/** Each set has its type, the width of its text in pixels, and the running heads of its even and odd pages. */
const SETS = {
  ballads: { font: { family: 'DejaVu Serif', size: 32 }, width: 1000, head: ['ROADSIDE VERSES'] },
  bees: { font: { family: 'Liberation Serif', size: 36 }, width: 820, head: ['The Country Bee-Maſter.'] },
  canal: {
    font: { family: 'Liberation Serif', size: 36 },
    width: 900,
    head: ['THE HARBURY NAVIGATION', 'A SHORT HISTORY'],
  },
  gazette: {
    font: { family: 'Liberation Serif', size: 32 },
    width: 1100,
    head: ['THE SALTBY PACKET, OCTOBER 11, 1884.'],
  },
  station: {
    font: { family: 'Liberation Mono', size: 32 },
    width: 1060,
    head: ['Skerry Field Station: Annual Report'],
    isRagged: true,
  },
};

/** The pages of a set take these levels of wear in turn. */
const WEAR = [
  { blur: 1, noise: 90, fading: 15 },
  { blur: 1.65, noise: 160, fading: 45 },
  { blur: 1.8, noise: 170, fading: 55 },
];

function readPages(name) {
  const text = fs.readFileSync(new URL(`text/${name}.txt`, import.meta.url), 'utf8');
  return text.split('---\n').map((page) =>
    page.split(/^(?=\[[a-z]+\])/m).map((block) => {
      const [, type, content] = /^\[([a-z]+)\](.*)$/s.exec(block);
      return { type, rows: content.trim().split('\n') };
    }),
  );
}

const image = path.join(scratchFolder(), 'page.png');
const rounded = (confidence) => Number(confidence.toFixed(2));

async function makePage(name, blocks, number) {
  const lines = await typeset(blocks, number, SETS[name]);
  fs.writeFileSync(image, await scan(lines, WEAR[(number - 1) % WEAR.length], number));
  const read = recognize(image).flatMap((region, at) =>
    region.lines.map((line) => ({ ...line, region: `b${at + 1}` })),
  );
  const answers = answersFor(read, lines);
  const ocr = read.map(({ text, confidence, region, box, words }, at) => ({
    text,
    conf: rounded(confidence),
    region,
    box,
    words: words.map((word) => [word.text, rounded(word.confidence), ...word.box]),
    truth: answers[at],
  }));
  const gt = lines.map(({ text, region }) => ({ text, region }));
  // One line of the page on each line of the file keeps a diff readable.
  const list = (entries) => `[\n${entries.map((entry) => JSON.stringify(entry)).join(',\n')}\n]`;
  return `{"id":"${number}","gt":${list(gt)},"ocr":${list(ocr)}}`;
}

// With its own threads, Tesseract is slower on small pages.
process.env.OMP_THREAD_LIMIT = '1';
const names = process.argv.slice(2);
for (const name of names.length > 0 ? names : Object.keys(SETS)) {
  const pages = [];
  for (const [at, blocks] of readPages(name).entries()) pages.push(await makePage(name, blocks, at + 1));
  fs.writeFileSync(inProject(`bench/accuracy/corpus/${name}.json`), `{"pages":[\n${pages.join(',\n')}\n]}\n`);
}
