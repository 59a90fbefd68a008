import { printable } from '../../base/printable.js';
import type {
  CorrectedOrderScores,
  OrderDocumentResult,
  OrderLineResult,
  OrderMedian,
  OrderPageResult,
  OrderReport,
} from '../../metrics/order/types.js';

/** Below this, Python writes numbers with an exponent. */
const SMALLEST_PLAIN_NUMBER = 1e-4;

/** Prints the trace, then our figures, then the four lines that scripts written for NDL's evaluator look for. */
export function renderOrder(report: OrderReport, showCorrectLines: boolean): string {
  const { average, median, corrected, documents } = report;
  const count = (of: (document: OrderDocumentResult) => number) =>
    documents.reduce((sum, document) => sum + of(document), 0);
  const lines = [
    ...documents.flatMap((document) => documentTrace(document, showCorrectLines)),
    `Pages compared: ${count(({ pages }) => pages.length)}`,
    `Pages missing from the prediction: ${count(({ missingPages }) => missingPages.length)}`,
    `Pages only in the prediction: ${count(({ extraPages }) => extraPages.length)}`,
    `Extra predicted lines: ${count(({ pages }) => pages.reduce((sum, page) => sum + page.extraLines, 0))}`,
    `Corrected average: ${scores(corrected.average)}`,
    `Corrected median: ${scores(corrected.median)}`,
    `### AVERAGE OF LINE OCR LEVEN DISTANCE : ${pythonFloat(average.text)}`,
    `### AVERAGE OF LINE ORDER LEVEN DISTANCE : ${pythonFloat(average.order)}`,
    `### MEDIAN OF LINE OCR LEVEN DISTANCE : ${credited(median.text)}`,
    `### MEDIAN OF LINE ORDER LEVEN DISTANCE : ${credited(median.order)}`,
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

function documentTrace(document: OrderDocumentResult, showCorrectLines: boolean): string[] {
  return [
    `Document ${document.id}: ${bothScores(document)}`,
    ...document.missingPages.map((name) => `  ${name}: missing from the prediction`),
    ...document.extraPages.map((name) => `  ${name}: only in the prediction`),
    ...document.pages.flatMap((page) => pageTrace(page, showCorrectLines)),
    '',
  ];
}

function pageTrace(page: OrderPageResult, showCorrectLines: boolean): string[] {
  const isShown = ({ distance, prediction }: OrderLineResult) =>
    showCorrectLines || distance !== 0 || prediction === null;
  return [
    `  ${page.name}: ${bothScores(page)}`,
    ...page.lines.flatMap((line, at) => (isShown(line) ? lineTrace(line, at + 1) : [])),
    ...(page.order > 0 ? [`    predicted order: ${ranges(page.sequence)}`] : []),
    ...(page.extraLines > 0 ? [`    extra predicted lines: ${page.extraLines}`] : []),
  ];
}

function lineTrace({ reference, prediction, distance }: OrderLineResult, number: number): string[] {
  const verdict = distance === null ? 'text not scored' : `distance ${distance}`;
  return [
    `    line ${number}: ${verdict}${prediction === null ? ', no predicted line' : ''}`,
    `      gt:   ${reference}`,
    ...(prediction === null ? [] : [`      pred: ${prediction}`]),
  ];
}

/** Writes a sequence as ranges that count from 1, as in `1-4 6 5 7-9`. */
function ranges(sequence: number[]): string {
  const runs: [first: number, last: number][] = [];
  for (const position of sequence) {
    const run = runs.at(-1);
    if (run?.[1] === position) run[1]++;
    else runs.push([position + 1, position + 1]);
  }
  return runs.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(' ') || 'none';
}

function bothScores(result: OrderPageResult | OrderDocumentResult): string {
  const [asNdl, corrected] = [result, result.corrected].map(scores);
  return asNdl === corrected ? asNdl : `${asNdl} (corrected: ${corrected})`;
}

function scores({ text, order }: CorrectedOrderScores): string {
  return `text ${pythonFloat(text)}, order ${pythonFloat(order)}`;
}

function credited({ value, ids }: OrderMedian): string {
  return `${pythonFloat(value)} (pid=${ids.join(', ')})`;
}

/** Formats a number as Python prints a float: `0.0`, `0.25`, `5e-05`. */
export function pythonFloat(score: number | null): string {
  if (score === null) return 'none';
  if (Number.isInteger(score)) return score.toFixed(1);
  return score < SMALLEST_PLAIN_NUMBER ? score.toExponential().replace(/e-(\d)$/, 'e-0$1') : String(score);
}
