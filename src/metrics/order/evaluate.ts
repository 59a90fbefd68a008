import { InputError } from '../../base/errors.js';
import { mean, middleValues } from './averages.js';
import { checkOrderInput } from './check-input.js';
import { scorePage } from './score-page.js';
import type {
  OrderDocument,
  OrderDocumentResult,
  OrderMedian,
  OrderOptions,
  OrderPage,
  OrderReport,
  OrderScores,
} from './types.js';

type Measure = keyof OrderScores;

/** Scores the line text and the reading order of predicted pages against their reference. */
export function evaluateOrder(documents: Iterable<OrderDocument>, options: OrderOptions = {}): OrderReport {
  // Documents are scored one at a time, so that a caller may read each only when it is due.
  const scored = Array.from(documents, (document) => scoreDocument(document, options));
  if (scored.length === 0) throw new RangeError('there are no documents to score');
  const results = scored.map(({ result }) => result);
  const correctedPages = scored.flatMap((document) => document.correctedPages);
  return {
    average: forBoth((measure) => mean(results.map((result) => result[measure]))!),
    median: forBoth((measure) => median(results, measure)),
    corrected: {
      average: forBoth((measure) => mean(results.map((result) => result.corrected[measure]))),
      median: forBoth((measure) => mean(middleValues(correctedPages.map((page) => page[measure])))),
    },
    documents: results,
  };
}

function scoreDocument(document: OrderDocument, options: OrderOptions) {
  checkOrderInput(document, options);
  const { pairs, missing, extra } = pairPages(document);
  if (pairs.length === 0) throw new InputError(`${document.id}: ${whyUnpaired(document)}`);
  const pages = pairs.map(([reference, prediction]) => scorePage(reference, prediction, options));
  const lostPages = missing.map((page) => scorePage(page, { name: page.name, lines: [] }, options));
  const correctedPages = [...pages, ...lostPages].map((page) => page.corrected);
  const result: OrderDocumentResult = {
    id: document.id,
    ...forBoth((measure) => mean(pages.map((page) => page[measure]))!),
    corrected: forBoth((measure) => mean(correctedPages.map((page) => page[measure]))),
    missingPages: missing.map((page) => page.name),
    extraPages: extra.map((page) => page.name),
    pages,
  };
  return { result, correctedPages };
}

/** Each predicted page takes the first unused reference page of its name. */
function pairPages({ reference, prediction }: OrderDocument) {
  const unused = new Map<string, number[]>();
  for (let index = reference.length - 1; index >= 0; index--) {
    const { name } = reference[index];
    if (!unused.has(name)) unused.set(name, []);
    unused.get(name)!.push(index);
  }
  const pairs: [OrderPage, OrderPage][] = [];
  const extra: OrderPage[] = [];
  for (const page of prediction) {
    const index = unused.get(page.name)?.pop();
    if (index === undefined) extra.push(page);
    else pairs.push([reference[index], page]);
  }
  const left = new Set([...unused.values()].flat());
  return { pairs, extra, missing: reference.filter((_, index) => left.has(index)) };
}

function whyUnpaired({ reference, prediction }: OrderDocument): string {
  if (reference.length === 0) return 'the reference has no pages';
  if (prediction.length === 0) return 'the prediction has no pages';
  const names = `the reference begins with "${reference[0].name}", the prediction with "${prediction[0].name}"`;
  return `no page has the same name on both sides (${names})`;
}

function median(documents: OrderDocumentResult[], measure: Measure): OrderMedian {
  const middle = middleValues(documents.flatMap(({ pages }) => pages.map((page) => page[measure])));
  const ids = middle.map(
    (value) => documents.find(({ pages }) => pages.some((page) => page[measure] === value))!.id,
  );
  return { value: mean(middle)!, ids: [...new Set(ids)] };
}

function forBoth<T>(compute: (measure: Measure) => T): Record<Measure, T> {
  return { text: compute('text'), order: compute('order') };
}
