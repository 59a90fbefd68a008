import { InputError, namingFile, type Warn } from '../../base/errors.js';
import { usingFile } from '../../base/read-file.js';
import { isNdl, readNdl } from '../../formats/ndl.js';
import { parseLines } from '../../formats/read-lines.js';
import type { Line, Page } from '../../formats/types.js';
import type { OrderDocument, OrderLine } from './types.js';
import { decode } from '../../text/decode.js';
import type { DocumentFiles } from './find-documents.js';

type BoxedPage = Omit<Page, 'lines'> & { lines: OrderLine[] };

/** Page sizes may differ by this share through rounding alone. */
const SIZE_TOLERANCE = 0.01;

/** Reads reference and prediction, and gives their pages comparable names and a common unit. */
export function readDocument(files: DocumentFiles, warn: Warn): OrderDocument {
  const sides = [files.reference, files.prediction].map((file) => readSide(file, warn));
  const nameOf = pageNaming(sides);
  const [reference, prediction] = sides.map(({ pages }) =>
    pages.map((page, at) => ({ ...page, name: nameOf(page, at) })),
  );
  const references = new Map(reference.map((page) => [page.name, page]));
  const fitted = prediction.map((page) => {
    const counterpart = references.get(page.name);
    if (!counterpart) return page;
    const warnOfPage: Warn = (message) => warn(`${files.prediction}: page "${page.name}" ${message}`);
    const lines = namingFile(files.prediction, () => linesInUnitOf(counterpart, page, warnOfPage));
    return { ...page, lines };
  });
  return { id: files.id, reference, prediction: fitted };
}

function readSide(file: string, warn: Warn): { ndl: boolean; pages: BoxedPage[] } {
  return usingFile(file, warn, (bytes, warn) => {
    const text = decode(bytes, { warn });
    const ndl = isNdl(text);
    const pages = ndl ? readNdl(text) : readOtherFormat(bytes);
    if (pages.length === 0) throw new InputError('has no pages');
    return { ndl, pages };
  });
}

function readOtherFormat(bytes: Uint8Array): BoxedPage[] {
  const { format, pages } = parseLines(bytes);
  if (format === 'text') throw new InputError('is not NDLOCR XML, PAGE, ALTO or hOCR');
  return pages.map((page) => ({ ...page, lines: page.lines.map(withBox) }));
}

function withBox({ id, text, outline }: Line): OrderLine {
  if (!outline?.length)
    throw new InputError(`line "${id}" has no coordinates, and lines are matched by them`);
  const [[x, right], [y, bottom]] = [0, 1].map((axis) => {
    const sorted = outline.map((point) => point[axis]).sort((a, b) => a - b);
    return [sorted[0], sorted[sorted.length - 1]];
  });
  return { text, box: { x, y, width: right - x, height: bottom - y } };
}

/** Chooses how pages are named for pairing. Producers other than NDLOCR name an image differently, or not at all. */
function pageNaming(sides: { ndl: boolean; pages: BoxedPage[] }[]): (page: BoxedPage, at: number) => string {
  if (sides.every(({ ndl }) => ndl)) return (page) => page.image!;
  const stem = ({ image = '' }: BoxedPage) => image.replace(/^.*[\\/]/s, '').replace(/\.\w+$/, '');
  const namesTellPages = sides.every(
    ({ pages }) => pages.every(stem) && new Set(pages.map(stem)).size === pages.length,
  );
  if (namesTellPages && sides.some(({ pages }) => pages.length > 1)) return stem;
  return (_, at) => `page ${at + 1}`;
}

function linesInUnitOf(reference: BoxedPage, page: BoxedPage, warn: Warn): OrderLine[] {
  const [across, down] = [reference.width! / page.width!, reference.height! / page.height!];
  const sizesKnown = [across, down].every((scale) => scale > 0 && scale < Infinity);
  if (page.unit === reference.unit) {
    if (sizesKnown && [across, down].some((scale) => Math.abs(scale - 1) > SIZE_TOLERANCE)) {
      warn(`is ${page.width}×${page.height}, but ${reference.width}×${reference.height} in the ground truth`);
    }
    return page.lines;
  }
  if (!sizesKnown) {
    const units = `${page.unit ?? 'pixels'} and the ground truth in ${reference.unit ?? 'pixels'}`;
    throw new InputError(`is measured in ${units}, and converting needs the page size of both`);
  }
  return page.lines.map(({ box: { x, y, width, height }, ...line }) => ({
    ...line,
    box: { x: x * across, y: y * down, width: width * across, height: height * down },
  }));
}
