// Measures how `nmalign report`, `export` and the keys of the review page fare as the book grows.
// It needs Chromium. Run `npm run build` first.
import fs from 'node:fs';
import path from 'node:path';
import { timeKeys } from './report/keys.js';
import { inProject, measure, median, ours, rounded, scratchFolder } from './support/measure.js';

const PAGE_COUNTS = [100, 1000];

const sample = inProject('workspaces/sample');
const folder = scratchFolder();
const nmalign = (...args) => measure([...ours('nmalign'), ...args], folder);

/** Makes a book of any length by repeating the sample's merged pages. */
function makeBook(pages) {
  const book = path.join(folder, `book${pages}`);
  fs.mkdirSync(book);
  const merged = fs.readdirSync(path.join(folder, 'merged'));
  for (let page = 0; page < pages; page++) {
    fs.copyFileSync(
      path.join(folder, 'merged', merged[page % merged.length]),
      path.join(book, `${page + 1}.xml`),
    );
  }
  return book;
}

fs.cpSync(path.join(sample, 'IMG'), path.join(folder, 'IMG'), { recursive: true });
nmalign('merge', path.join(sample, 'OCR'), path.join(sample, 'GT-BOOK/GT-BOOK.txt'), '-o', 'merged');
const books = PAGE_COUNTS.map(makeBook);
const rows = ['report', 'export'].flatMap((command) => {
  const [short, long] = books.map((book) => nmalign(command, book, '-o', `${book}-${command}`));
  return Object.entries({ cpuSeconds: 'CPU, s', megabytes: 'peak memory, MB' }).map(([key, label]) => ({
    command,
    measure: label,
    [`${PAGE_COUNTS[0]} pages`]: Number(short[key].toFixed(1)),
    [`${PAGE_COUNTS[1]} pages`]: Number(long[key].toFixed(1)),
    ratio: Number((long[key] / short[key]).toFixed(1)),
  }));
});
console.table(rows);
const { size } = fs.statSync(`${books[1]}-report/index.html`);
console.log(`The index of ${PAGE_COUNTS[1]} pages has ${Math.round(size / 1000)} kB.`);

const [short, long] = [await timeKeys(`${books[0]}-report`), await timeKeys(`${books[1]}-report`)];
console.table(
  Object.keys(short).map((key) => ({
    key,
    [`${PAGE_COUNTS[0]} pages, median ms`]: rounded(median(short[key])),
    [`${PAGE_COUNTS[1]} pages`]: rounded(median(long[key])),
    slowest: rounded(Math.max(...long[key])),
    ratio: rounded(median(long[key]) / median(short[key])),
  })),
);
