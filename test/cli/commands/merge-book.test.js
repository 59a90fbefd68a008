// These tests cover what the pages of a book owe to each other.
import fs from 'node:fs';
import path from 'node:path';
import { altoOf, linesOf } from '../../formats/samples.js';
import { nmalign, tempFolder } from '../../support/commands.js';

const FIRST = [
  'Nobody in the town wanted a canal until it became known',
  'that the next parish was to have one. Within a fortnight',
  'the assembly room had been hired and a surveyor engaged',
];
const SHARED = 'by people who had never seen a lock or paid for a bridge.';
const SECOND = [
  'Two routes were proposed, of which the northern was level,',
  'cheap and obvious, but crossed the park of a magistrate',
  'within sight of his windows. The southern needed a tunnel.',
];

/** Merges pages with a book that has the shared line once, and gives the text inserted in each line. */
async function mergeBook(pages) {
  const cwd = tempFolder({
    ...Object.fromEntries(pages.map((lines, at) => [`ocr/${at}.xml`, altoOf(lines)])),
    'book.txt': [...FIRST, SHARED, ...SECOND].join(' '),
  });
  expect(await nmalign(['merge', 'ocr', 'book.txt', '-o', 'out'], { cwd })).toMatchObject({ status: 0 });
  return pages.map((_, at) =>
    linesOf(fs.readFileSync(path.join(cwd, `out/${at}.xml`), 'utf8')).map(({ inserted }) => inserted?.text),
  );
}

test('a line that two neighbouring pages read equally well gets its text on only one of them', async () => {
  const [first, second] = await mergeBook([
    [...FIRST, SHARED],
    [SHARED, ...SECOND],
  ]);
  expect([...first, ...second].filter(Boolean)).toEqual([...FIRST, SHARED, ...SECOND]);
});
