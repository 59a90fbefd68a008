// In a register, single lines fit in many places.
import { registry } from './registers.js';
import { bookOf, runPages } from './run-pages.js';

const textsOf = (pages) => pages.map((matches) => matches.map(({ text }) => text));
const nothing = (lines) => lines.map(() => '');

/** Lists the pieces that share text with another. */
function usedTwice(pages) {
  const pieces = pages.flat().flatMap(({ pieces }) => pieces);
  pieces.sort((a, b) => a.index - b.index || a.start - b.start);
  return pieces.filter(({ index, start }, k) => index === pieces[k - 1]?.index && start < pieces[k - 1].end);
}

function sample(kind, pageCount, entriesEach) {
  const { register, misread, ...rest } = registry(11);
  const read = (pages, rate = 0.06) => pages.map((lines) => lines.map((line) => misread(line, rate)));
  return { ...register(kind, pageCount, entriesEach), read, register, ...rest };
}

test.each([
  ['burials', 10, 'one line'],
  ['receipts', 10, 'entries'],
  ['directory', 12, 'one line'],
  ['deeds', 4, 'entries'],
  ['table', 5, 'entries'],
])('pages from the middle of %s get their own entries', async (kind, entriesEach, form) => {
  const { pages, items, read } = sample(kind, 60, entriesEach);
  const range = pages.slice(40, 46);
  const found = await runPages(read(range), form === 'entries' ? items : [items.join(' ')]);
  expect(textsOf(found)).toEqual(range);
  expect(usedTwice(found)).toEqual([]);
});

test('pages too short to tell their place follow each other', async () => {
  const { pages, items } = sample('burials', 300, 1);
  const found = await runPages(pages.slice(200, 224), items);
  expect(found.map(([{ pieces }]) => pieces[0].index)).toEqual(Array.from({ length: 24 }, (_, k) => 200 + k));
});

test('pages that are shuffled, missing or doubled get their own entries, and plates get none', async () => {
  const { pages, items, read, shuffled } = sample('burials', 30, 10);
  const scans = [...pages.slice(3, 5), pages[4], pages[6], ...shuffled(pages.slice(10)).slice(0, 5)];
  const plate = ['Plate IV', '~ | ,'];
  const found = await runPages(read(scans).toSpliced(1, 0, plate), items);
  expect(textsOf(found)).toEqual(scans.toSpliced(1, 0, nothing(plate)));
});

test('pages that the book lacks do not take like entries', async () => {
  const { pages, items, read } = sample('burials', 30, 12);
  const found = await runPages(read(pages.slice(8, 16)), items.toSpliced(10 * 12, 4 * 12));
  expect(textsOf(found)).toEqual(
    pages.slice(8, 16).map((lines, k) => (k < 2 || k > 5 ? lines : nothing(lines))),
  );
});

test('a page whose two columns were read across finds its entries', () => {
  const { pages, items, read } = sample('directory', 30, 16);
  const across = pages[20].map((_, k) => pages[20][(k >> 1) + 8 * (k % 2)]);
  expect(textsOf([bookOf(items).match(read([across])[0])])).toEqual([across]);
});

test('a page of prose finds its formulaic notes at the end of the book', () => {
  const { pages, items, read, shop } = sample('burials', 20, 5);
  const prose = pages.map(() => shop.page(1, 10));
  const lines = [...prose[12].lines, ...pages[12]];
  const book = bookOf([...prose.flatMap((page) => page.items), ...items]);
  expect(textsOf([book.match(read([lines], 0.02)[0])])).toEqual([lines]);
});

test('a page that the book has twice takes the copy beside its neighbours', async () => {
  const { shop } = registry(12);
  const distinct = Array.from({ length: 12 }, () => shop.page(1));
  const pages = distinct.with(9, distinct[2]);
  const found = await runPages(
    pages.map(({ lines }) => lines),
    pages.flatMap(({ items }) => items),
  );
  expect(found.map(([{ pieces }]) => pieces[0].index)).toEqual([...pages.keys()]);
});

test('shuffled pages of prose find their own passages', async () => {
  const { shop, shuffled } = registry(13);
  const pages = Array.from({ length: 12 }, () => shop.page(1));
  const scans = shuffled(pages).map(({ lines }) => lines);
  const items = pages.flatMap((page) => page.items);
  expect(textsOf(await runPages(scans, items))).toEqual(scans);
});

test('a page gets the same whichever others are asked about', async () => {
  const { pages, items, read } = sample('burials', 30, 2);
  const ocr = read(pages, 0.2);
  const [[alone], [, , last]] = await Promise.all(
    [[11], [25, 12, 11]].map((numbers) => runPages(ocr, items, numbers)),
  );
  expect(alone.map(({ text }) => text)).toEqual(pages[11]);
  expect(last).toEqual(alone);
});
