// How time and memory of `nmalign report` and `export` grow with the book. Run `npm run build` first.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const PAGE_COUNTS = [100, 1000];
const PRINT_USAGE = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

const inProject = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
const sample = inProject('workspaces/sample');
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'nmalign-bench-'));

function nmalign(...args) {
  const options = { cwd: folder, encoding: 'utf8' };
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', PRINT_USAGE, inProject('bin/nmalign'), ...args],
    options,
  );
  if (status !== 0) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split('\n').at(-1));
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1000 };
}

/** The sample's pages, merged and then repeated. */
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

try {
  fs.cpSync(path.join(sample, 'IMG'), path.join(folder, 'IMG'), { recursive: true });
  nmalign('merge', path.join(sample, 'OCR'), path.join(sample, 'GT-BOOK/GT-BOOK.txt'), '-o', 'merged');
  const books = PAGE_COUNTS.map(makeBook);
  const rows = ['report', 'export'].flatMap((command) => {
    const [short, long] = books.map((book) => nmalign(command, book, '-o', `${book}-${command}`));
    return Object.entries({ seconds: 'CPU, s', megabytes: 'peak memory, MB' }).map(([key, measure]) => ({
      command,
      measure,
      [`${PAGE_COUNTS[0]} pages`]: Number(short[key].toFixed(1)),
      [`${PAGE_COUNTS[1]} pages`]: Number(long[key].toFixed(1)),
      ratio: Number((long[key] / short[key]).toFixed(1)),
    }));
  });
  console.table(rows);
  const { size } = fs.statSync(`${books[1]}-report/index.html`);
  console.log(`The index of ${PAGE_COUNTS[1]} pages has ${Math.round(size / 1000)} kB.`);
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
