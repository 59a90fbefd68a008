// Which text a page gets from a library.
import { registry } from '../align/registers.js';
import { docx, pageOf, tei } from '../formats/samples.js';
import { misread, project, search, searchIn, shop, work } from './support.js';

const [mill, ford, other, absent] = [work(30), work(6), work(30), work(2)];
const nothing = (lines) => lines.map(() => undefined);
const shareRight = (texts, pages) => {
  const due = pages.flatMap(({ lines }) => lines);
  return texts.flat().filter((text, k) => text === due[k]).length / due.length;
};

describe('pages of several works', () => {
  const pages = [mill.pages[20], mill.pages[21], absent.pages[0], ford.pages[2], mill.pages[3]];
  const ocr = pages.map(({ lines }) => misread(lines, 0.03));
  const texts = { 'old books/the mill.txt': mill.text, 'ford.txt': ford.text, 'other.txt': other.text };

  test('each get their text and name its file, and one that is nowhere gets nothing', async () => {
    const { status, texts: got, files, stdout } = await search(ocr, texts);
    expect(status).toBe(0);
    expect(got).toEqual(pages.map(({ lines }, at) => (at === 2 ? nothing(lines) : lines)));
    const MILL = ['old_books/the_mill.txt'];
    expect(files).toEqual([MILL, MILL, [undefined], ['ford.txt'], MILL]);
    expect(stdout.split('\n').slice(0, 4)).toEqual([
      'found in texts/old books/the mill.txt: 48 lines of 3 pages (p1.xml to p2.xml, p5.xml)',
      'found in texts/ford.txt: 16 lines of 1 page (p4.xml)',
      'found nowhere: 1 page (p3.xml)',
      'files: 5 written',
    ]);
  });

  test('have their sources in the JSON summary', async () => {
    const { stdout } = await search(ocr.slice(1, 4), texts, '--json');
    expect(JSON.parse(stdout).pages.map(({ sources }) => sources)).toEqual([
      [{ file: 'texts/old books/the mill.txt', lines: 16 }],
      [],
      [{ file: 'texts/ford.txt', lines: 16 }],
    ]);
  });
});

test('pages are written, with nothing in them, if none is found', async () => {
  const { lines } = absent.pages[0];
  const { status, texts, stderr } = await search([lines], { 'other.txt': other.text });
  expect({ status, texts }).toEqual({ status: 0, texts: [nothing(lines)] });
  expect(stderr).toContain('only 0 of 16 lines matched');
});

test.each([
  ['paragraphs', `𝔄 first line\n\n${mill.text}`],
  ['one line', `𝔄 ${mill.text.replaceAll('\n', ' ')}`],
])('ids and offsets are those of the whole file, in %s', async (_, content) => {
  const { inserted } = await search([misread(mill.pages[17].lines)], { 'mill.txt': content });
  const items = content.split(/\n+/);
  expect(inserted[0]).toHaveLength(16);
  for (const { text, source } of inserted[0]) {
    const [, line, start, end] = /^mill\.txt\/line(\d+)\[(\d+):(\d+)\]$/.exec(source).map(Number);
    expect([...items[line]].slice(start, end).join('')).toBe(text.replace(/-$/, ''));
  }
});

test('a commentary draws on each work that it quotes', async () => {
  const quotes = [mill.pages[5].lines.slice(8, 11), ford.pages[1].lines.slice(0, 3)];
  const lines = [...quotes[0], ...other.pages[9].lines, ...quotes[1]];
  const texts = { 'mill.txt': mill.text, 'ford.txt': ford.text, 'notes.txt': other.text };
  const { texts: got, files } = await search([misread(lines, 0.03)], texts);
  expect(got).toEqual([lines]);
  expect(files).toEqual([['mill.txt', 'notes.txt', 'ford.txt']]);
});

describe('among editions', () => {
  const pages = mill.pages.slice(10, 14);
  const ocr = pages.map(({ lines }) => misread(lines));
  const everyNth = (step, pattern, change) => {
    let count = 0;
    return mill.text.replace(pattern, (found) => (++count % step === 0 ? change(found) : found));
  };

  test.each([
    ['a few other words', everyNth(60, /\w+/g, () => 'alia')],
    ['other capitals', everyNth(15, /\b\w/g, (letter) => letter.toUpperCase())],
    ['accents', everyNth(10, /e/g, () => 'é')],
    ['other punctuation', mill.text.replaceAll(',', ';')],
  ])('the closest wins over one with %s, wherever it is listed', async (_, edition) => {
    const { files } = await search(ocr, { 'a.txt': edition, 'b.txt': mill.text, 'c.txt': edition });
    expect(files).toEqual(pages.map(() => ['b.txt']));
  });

  test('of equal ones, all pages take the same, however many there are', async () => {
    const copies = Array.from({ length: 12 }, (_, k) => [`copy${k}.txt`, mill.text]);
    expect((await search(ocr, Object.fromEntries(copies))).files).toEqual(pages.map(() => ['copy0.txt']));
  });

  test('a close one that has half the page serves that half', async () => {
    const { items, lines } = shop.page(4);
    const modern = items.join('\n').replace(/\b\w/g, (letter) => letter.toUpperCase());
    const { files, texts } = await search([misread(lines, 0.03)], {
      'modern.txt': modern,
      'close.txt': items.slice(0, 2).join('\n'),
    });
    expect(files).toEqual([['close.txt', 'modern.txt']]);
    expect(texts[0].slice(0, 16)).toEqual(lines.slice(0, 16));
  });
});

describe('a page too noisy to be found', () => {
  /** No run of eight letters is left. */
  const spoiled = ({ lines }) => lines.map((line) => line.replace(/((?:\W*\w){4}\W*)\w/g, '$1x'));
  const clean = ({ lines }) => misread(lines);
  const texts = { 'mill.txt': mill.text, 'other.txt': other.text };

  test('gets nothing by itself', async () => {
    expect((await search([spoiled(mill.pages[8])], texts)).files).toEqual([[undefined]]);
  });

  test('is found far from its neighbour in the same work', async () => {
    const { texts: got } = await search([clean(mill.pages[2]), spoiled(mill.pages[25])], texts);
    expect(shareRight([got[1]], [mill.pages[25]])).toBeGreaterThan(0.8);
  });

  test('is found between its neighbours where each page has a file', async () => {
    const files = mill.pages.map(({ items }, at) => [`${at}.txt`, items.join('\n')]);
    const ocr = [clean(mill.pages[8]), spoiled(mill.pages[9]), clean(mill.pages[10])];
    expect((await search(ocr, Object.fromEntries(files))).files).toEqual([['8.txt'], ['9.txt'], ['10.txt']]);
  });
});

test('a formula that many works have names none of them', async () => {
  const formula = shop.paragraph(2);
  const texts = Array.from({ length: 10 }, (_, k) => [`${k}.txt`, `${formula.text}\n${work(1).text}`]);
  const lines = [...formula.lines, ...absent.pages[0].lines];
  expect((await search([lines], Object.fromEntries(texts))).texts).toEqual([nothing(lines)]);
});

test('many scans of one page are all found', async () => {
  const pages = Array.from({ length: 40 }, () => ford.pages[3]);
  const { files } = await search(
    pages.map(({ lines }) => misread(lines)),
    { 'ford.txt': ford.text },
  );
  expect(files.map((named) => named.filter(Boolean))).toEqual(pages.map(() => ['ford.txt']));
});

test('right-to-left lines are found that the engine stored from the left', async () => {
  const hebrew = (text) =>
    text.replace(/[a-z]/g, (letter) => String.fromCharCode(0x5d0 + letter.charCodeAt(0) - 97));
  const lines = mill.pages[4].lines.map(hebrew);
  const ocr = lines.map((line) => [...line].reverse().join(''));
  expect((await search([ocr], { 'mill.txt': hebrew(mill.text) })).texts).toEqual([lines]);
});

test('normalisation rules apply to the search', async () => {
  const { lines } = mill.pages[4];
  const texts = { 'mill.txt': mill.text.replaceAll('e', '3').replaceAll('i', '1').replaceAll('a', '4') };
  expect((await search([lines], texts, '-N', '{"3":"e","1":"i","4":"a"}')).files).toEqual([['mill.txt']]);
});

test('every format is a candidate, and skip applies to those that have elements', async () => {
  const [a, b, c, d] = ford.pages;
  const texts = {
    'a.xml': tei(a.items.map((item) => `<p>${item.replace(' ', ' <seg>gloss</seg> ')}</p>`).join('')),
    'b.docx': docx(b.items.map((item) => `<p><r><t>${item}</t></r></p>`).join('')),
    'c.xml': pageOf(c.lines),
    'd.txt': Buffer.from(`\ufeff${d.items.join('\r\n')}`, 'utf16le'),
  };
  const pages = [a, b, c, d].map(({ lines }) => lines);
  const { texts: got, files } = await search(pages, texts, '--skip', '//seg');
  expect(got).toEqual(pages);
  expect(files).toEqual(Object.keys(texts).map((name) => [name]));
});

test('the result is the same on one thread and on two', async () => {
  // Enough for the search to start threads.
  const filler = Array.from({ length: 9 }, (_, k) => [`filler${k}.txt`, other.text.repeat(20)]);
  const ocr = mill.pages.slice(0, 26).map(({ lines }, at) => misread(lines, at % 4 === 3 ? 0.45 : 0.1));
  const cwd = project(ocr, { ...Object.fromEntries(filler), 'mill.txt': mill.text, 'same.txt': mill.text });
  const [one, two] = await Promise.all(
    ['1', '2'].map((count) => searchIn(cwd, { output: count, options: ['-j', count] })),
  );
  expect(shareRight(one.texts, mill.pages.slice(0, 26))).toBeGreaterThan(0.9);
  expect(two.inserted).toEqual(one.inserted);
});

test('pages from the middle of a register find their volume and their entries, on any number of threads', async () => {
  const { register, misread } = registry(21);
  const volumes = Array.from({ length: 3 }, () => register('burials', 40, 12));
  const pages = volumes[1].pages.slice(30, 36);
  const cwd = project(
    pages.map((lines) => lines.map((line) => misread(line, 0.05))),
    Object.fromEntries(volumes.map(({ items }, k) => [`${k}.txt`, items.join('\n')])),
  );
  const [one, two] = await Promise.all(
    ['1', '2'].map((count) => searchIn(cwd, { output: count, options: ['-j', count] })),
  );
  expect(one.texts).toEqual(pages);
  expect(one.files).toEqual(pages.map(() => ['1.txt']));
  expect(two.inserted).toEqual(one.inserted);
});
