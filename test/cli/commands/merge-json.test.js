// Scripts rely on all that is compared here.
import { altoOf, pageOf } from '../../formats/samples.js';
import { mergedPage } from '../../pages/support.js';
import { nmalign, tempFolder } from '../../support/commands.js';

const GT = ['Die Fähre legt um zwölf Uhr ab', 'und kommt mit der Flut zurück', 'wenn der Wind es erlaubt'];
const OCR = [GT[0], GT[1], 'wenn der Regen es erlaubt', '~ 17 ~'];
const NO_FINDINGS = { perhapsInvented: [], perhapsSkipped: [] };
const NO_LINES = { lines: 0, matched: 0, sure: 0, unmatched: 0 };

async function merge(files, args) {
  const result = await nmalign(['merge', ...args.split(' '), '--json'], { cwd: tempFolder(files) });
  return { ...result, summary: JSON.parse(result.stdout) };
}

test('gives each page with its counts, sources and remarks', async () => {
  const { status, stderr, summary } = await merge(
    {
      'ocr/1.xml': pageOf(OCR),
      'gt/1.txt': GT.join('\n'),
      'ocr/2.xml': '<PcGts>',
      'gt/2.txt': 'x',
      'ocr/10.xml': pageOf([]),
      'gt/10.txt': 'x',
      'ocr/11.xml': pageOf(OCR),
    },
    'ocr gt -o out',
  );
  const counts = { lines: 4, matched: 3, sure: 2, unmatched: 1 };
  const idle = {
    output: null,
    ...NO_LINES,
    sources: [],
    disputes: [],
    ...NO_FINDINGS,
    warnings: [],
    errors: [],
  };
  expect(summary).toEqual({
    pages: [
      {
        file: 'ocr/1.xml',
        output: 'out/1.xml',
        status: 'written',
        ...counts,
        sources: [{ file: 'gt/1.txt', lines: 3 }],
        disputes: expect.any(Array),
        ...NO_FINDINGS,
        warnings: ['ocr/1.xml: no text found for l4'],
        errors: [],
      },
      {
        ...idle,
        file: 'ocr/2.xml',
        status: 'failed',
        errors: [expect.stringContaining('ocr/2.xml: not well-formed')],
      },
      {
        ...idle,
        file: 'ocr/10.xml',
        status: 'skipped',
        warnings: [expect.stringContaining('ocr/10.xml: skipped')],
      },
    ],
    totals: { written: 1, skipped: 1, failed: 1, unpaired: 1, ...counts },
    unpaired: ['ocr/11.xml'],
    warnings: ['ocr/11.xml: no GT file of that name'],
    errors: [],
  });
  expect([status, stderr.trimEnd().split('\n').length]).toEqual([1, 4]);
});

test('keeps the order of the pages on threads, and names one text for all', async () => {
  const names = Array.from({ length: 30 }, (_, at) => `ocr/${at}.xml`);
  const pages = Object.fromEntries(names.map((name) => [name, pageOf(GT)]));
  const { summary } = await merge(
    { ...pages, 'texts/book.txt': GT.join(' ') },
    'ocr texts/book.txt -o out.zip -j 2',
  );
  expect(summary.pages.map(({ file, output, sources }) => [file, output, sources])).toEqual(
    names.map((name) => [name, name.replace('ocr', 'out.zip'), [{ file: 'texts/book.txt', lines: 3 }]]),
  );
});

test('holds the warnings at the end of a run', async () => {
  const { summary } = await merge(
    { 'p.xml': pageOf(GT), 'gt.txt': 'Ничего общего' },
    'p.xml gt.txt -o out.xml',
  );
  expect(summary.warnings).toEqual([expect.stringContaining('only 0 of 3 lines matched')]);
});

test('tells that word boxes were dropped', async () => {
  const { summary } = await merge(
    { 'p.xml': altoOf(OCR), 'gt.txt': GT.join('\n') },
    'p.xml gt.txt -o out.xml',
  );
  expect(summary.warnings).toEqual([expect.stringContaining('word boxes: dropped')]);
});

test('counts a reviewed line as sure, and not as one from the transcription', async () => {
  const page = mergedPage([{ gt: GT[0], conf: 0.5, note: 'reviewed=true' }, { ocr: GT[1] }]);
  const { summary } = await merge({ 'p.xml': page, 'gt.txt': GT.join('\n') }, 'p.xml gt.txt -o out.xml');
  expect(summary.pages[0]).toMatchObject({ matched: 2, sure: 2, sources: [{ file: 'gt.txt', lines: 1 }] });
});

test.each([
  ['p.xml gone.txt -o out.xml', 1, 'gone.txt: no such file or folder'],
  ['p.xml gt.txt -o p.xml', 2, 'p.xml: is an input'],
])('tells why "%s" did not start', async (args, code, cause) => {
  const { status, summary } = await merge({ 'p.xml': pageOf(GT), 'gt.txt': 'x' }, args);
  expect([status, summary]).toEqual([
    code,
    {
      pages: [],
      totals: { written: 0, skipped: 0, failed: 0, unpaired: 0, ...NO_LINES },
      unpaired: [],
      warnings: [],
      errors: [expect.stringContaining(cause)],
    },
  ]);
});

test('tells what the transcription may have invented or skipped, as the summary does', async () => {
  const [skipped, invented] = [
    'und der Fährmann wieder nüchtern ist',
    'Hunde zahlen bloß den halben Preis, Katzen gar nichts',
  ];
  const files = {
    'p.xml': pageOf([GT[0], skipped, GT[1], GT[2]]),
    'p.txt': [...GT.slice(0, 2), invented, GT[2]].join('\n'),
  };
  const { summary } = await merge(files, 'p.xml p.txt -o out.xml');
  expect(summary.pages[0]).toMatchObject({
    perhapsInvented: [{ line: 'l3', text: invented }],
    perhapsSkipped: [{ line: 'l2', text: skipped }],
  });
  const { stdout } = await nmalign(['merge', 'p.xml', 'p.txt', '-o', 'out.xml'], { cwd: tempFolder(files) });
  expect(stdout).toContain(`p.xml: perhaps invented, as the scan does not show it: "${invented}"\n`);
  expect(stdout).toContain(`p.xml: perhaps skipped, as the transcription lacks it: "${skipped}"\n`);
});
