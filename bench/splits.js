// How matching with splits scales, on generated text. Run `npm run build` first.
import { match } from '../dist/index.js';
import { printShop } from '../test/align/splits/print-shop.js';
import { runProcessor } from './accuracy/workspace.js';
import { ours, rounded } from './support/measure.js';

const HEAD = 'The History of the Mill at the Ford';
const FORMULA = 'Given under our hand and seal in the year aforesaid.';

const shop = printShop(1);

const percentRight = (texts, due) =>
  rounded((100 * texts.filter((text, k) => text === due[k]).length) / due.length);

/** Each makes a task of the paragraphs (`items`) and printed `lines` of a page. Those lines are `due` by default. */
const SHAPES = {
  'running text': (page) => page,
  lines: ({ lines }) => ({ lines, items: lines }),
  'one item': ({ lines, items }) => ({ lines, items: [items.join(' ')] }),
  'one OCR line': ({ items }) => ({ lines: [items.join(' ')], items }),
  'identical lines': ({ lines }) => ({ lines: lines.map(() => FORMULA), items: lines.map(() => FORMULA) }),
  'unrelated text': ({ lines, items }) => ({
    lines,
    items: shop.page(items.length, 10).items,
    due: lines.map(() => ''),
  }),
};

function timeMatch(make, count) {
  const { lines, items, due = lines } = make(shop.page(count / 10, 10));
  const ocr = lines.map((line) => shop.misread(line));
  const before = process.cpuUsage();
  const matches = match(ocr, items, { allowSplits: true });
  const { user, system } = process.cpuUsage(before);
  return {
    seconds: (user + system) / 1e6,
    right: percentRight(
      matches.map(({ text }) => text),
      due,
    ),
  };
}

function measureShape([shape, make]) {
  const [small, large] = [1000, 20_000].map((count) => timeMatch(make, count));
  return {
    shape,
    '1,000 lines, CPU s': rounded(small.seconds),
    '20,000 lines, CPU s': rounded(large.seconds),
    ratio: rounded(large.seconds / small.seconds),
    'right, %': large.right,
  };
}

/** Pages of 32 lines with a running head and a formula, through the processor. */
function measureBook(pageCount, asOneLine) {
  const pages = Array.from({ length: pageCount }, () => shop.page(3, 10));
  const framed = (texts) => [HEAD, ...texts, FORMULA];
  const tasks = pages.map(({ items, lines }) => ({
    items: framed(items),
    ocr: framed(lines).map((line) => ({ text: shop.misread(line) })),
  }));
  if (asOneLine) tasks[0].items = [tasks.flatMap(({ items }) => items.splice(0)).join(' ')];
  const result = runProcessor(ours('ocrd-nmalign-merge'), tasks, true);
  return {
    book: `${pageCount} pages${asOneLine ? ' in one line' : ''}`,
    'CPU s': rounded(result.cpuSeconds),
    'peak MB': Math.round(result.megabytes),
    'right, %': percentRight(
      result.pages.flat().map((line) => line?.text),
      pages.flatMap(({ lines }) => framed(lines)),
    ),
  };
}

const parts = process.argv.length > 2 ? process.argv.slice(2) : ['shapes', 'books'];
// The first shape is measured cold, as a single newspaper page would be.
if (parts.includes('shapes')) console.table(Object.entries(SHAPES).map(measureShape));
for (const asOneLine of parts.includes('books') ? [false, true] : []) {
  const [short, long] = [100, 1000].map((pageCount) => measureBook(pageCount, asOneLine));
  console.table([short, { ...long, ratio: rounded(long['CPU s'] / short['CPU s']) }]);
}
