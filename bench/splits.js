// How matching with splits scales, on generated text. Run `npm run build` first.
import { match } from '../dist/index.js';
import { printShop } from '../test/align/splits/print-shop.js';
import { OUR_PROCESSOR, runProcessor } from './accuracy/workspace.js';

const HEAD = 'The History of the Mill at the Ford';
const FORMULA = 'Given under our hand and seal in the year aforesaid.';
/** Makes the processor tell its use of the machine, threads included, as it ends. */
const REPORT_USAGE = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

const shop = printShop(1);
const rounded = (value) => Number(value.toFixed(2));
const percentRight = (texts, due) =>
  rounded((100 * texts.filter((text, k) => text === due[k]).length) / due.length);

/** Each gives the lines as printed, and the transcription. */
const SHAPES = {
  'running text': (count) => shop.page(count / 10, 10),
  lines: (count) => withItems(shop.page(count / 10, 10), ({ lines }) => lines),
  'one item': (count) => withItems(shop.page(count / 10, 10), ({ items }) => [items.join(' ')]),
  'one OCR line': (count) =>
    (({ items }) => ({ items, lines: [items.join(' ')] }))(shop.page(count / 10, 10)),
  'identical lines': (count) => ({ items: Array(count).fill(FORMULA), lines: Array(count).fill(FORMULA) }),
  'unrelated text': (count) => ({
    ...withItems(shop.page(count / 10, 10), () => shop.page(count / 10, 10).items),
    due: Array(count).fill(''),
  }),
};
const withItems = (page, itemsOf) => ({ ...page, items: itemsOf(page) });

function timeMatch(make, count) {
  const { lines, items, due = lines } = make(count);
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
  const result = runProcessor([process.execPath, '--import', REPORT_USAGE, OUR_PROCESSOR], tasks, true);
  const usage = JSON.parse(result.stderr.trim().split('\n').at(-1));
  return {
    book: `${pageCount} pages${asOneLine ? ' in one line' : ''}`,
    'CPU s': rounded((usage.userCPUTime + usage.systemCPUTime) / 1e6),
    'peak MB': Math.round(usage.maxRSS / 1024),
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
