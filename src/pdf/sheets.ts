// This module finds what each page's text is to lie on: its image, or a page of a PDF.
import { describeError, FileError, InputError, rethrowInternal } from '../base/errors.js';
import { holdsFiles } from '../base/tree.js';
import { numberOfName } from '../inputs/pair-files.js';
import { scanChooser } from '../pages/choose-scans.js';
import type { Run } from '../pages/each-page.js';
import { ImageFinder } from '../pages/find-images.js';
import { type Scan, sizeOf } from '../pages/scan.js';
import type { Sources } from '../pages/sources.js';
import { readMergedFile } from '../pages/survey.js';
import { isPdf } from './is-pdf.js';
import { checkPdf } from './over-pdf.js';

/** A sheet is a page of the output. Its text is the page at `position` in `file`. */
export interface Sheet {
  file: string;
  position: number;
}

/** The sheets either lie on the pages of a PDF, which count from 0, or each has its image. */
export type Sheets =
  { pdf: string; pages: Map<number, Sheet> } | { pdf?: undefined; images: (Sheet & { scan: Scan })[] };

/** Lists the files that have the sheets' text, each once. */
export function filesOf(sheets: Sheets): string[] {
  const all = sheets.pdf === undefined ? sheets.images : [...sheets.pages.values()];
  return [...new Set(all.map(({ file }) => file))];
}

export const scanFilesOf = (sheets: Sheets): string[] =>
  sheets.pdf === undefined ? sheets.images.map(({ scan }) => scan.file) : [sheets.pdf];

/**
 * `images` is a folder to look in first, or the PDF that the pages were read from. A file that cannot be read is left
 * out with an error. A missing image is thrown, as the user can mend that before any work is done.
 */
export async function findSheets(
  { sources, workspace }: Sources,
  { images, encoding }: { images?: string; encoding?: string },
  { warn, fail, signal }: Omit<Run, 'progress'>,
): Promise<Sheets> {
  if (images !== undefined && !isPdf(images) && !holdsFiles(images))
    throw new FileError(images, 'is not a folder or a PDF');
  const pages = sources.flatMap((source) => {
    try {
      if (source.error) throw new InputError(source.error);
      return readMergedFile(source.file, { geometry: false, encoding }).map(
        ({ image, width, height, unit }, position) =>
          // The strings are copied, since in V8 a substring keeps the whole file's text in memory.
          ({ source, file: source.file, position, ...structuredClone({ image, width, height, unit }) }),
      );
    } catch (error) {
      rethrowInternal(error);
      fail(`${describeError(error)}; the PDF gets nothing of it`);
      return [];
    }
  });
  if (pages.length === 0) throw new InputError('no page can be read, so nothing was written');
  if (images !== undefined && isPdf(images)) {
    const unsized = pages.find((page) => !sizeOf(page));
    if (unsized)
      throw new FileError(unsized.file, `does not tell its size, so it cannot be laid on ${images}`);
    return { pdf: images, pages: byPageOfPdf(pages, images, await checkPdf(images)) };
  }
  const finder = new ImageFinder({ images, workspace });
  const requests = pages.map((page) => ({ ...page, candidates: finder.find(page.source, page.image) }));
  const choose = scanChooser(requests);
  const found = [];
  for (const request of requests) {
    signal.throwIfAborted();
    const choice = await choose(request);
    if (!choice.scan) throw new FileError(request.file, `a PDF needs its scan, but ${choice.problem}`);
    for (const remark of choice.remarks) warn(`${request.file}: ${remark}`);
    found.push({ file: request.file, position: request.position, scan: choice.scan });
  }
  return { images: found };
}

/** Pages that were read from a PDF have their number in their name. Others go by their order. */
function byPageOfPdf(sheets: Sheet[], pdf: string, count: number): Map<number, Sheet> {
  const named = new Map(sheets.map((sheet) => [(numberOfName(sheet.file) ?? 0) - 1, sheet]));
  if (named.size === sheets.length && [...named.keys()].every((index) => index >= 0 && index < count))
    return named;
  if (sheets.length === count) return new Map(sheets.entries());
  throw new FileError(
    pdf,
    `has ${count} pages, and the text ${sheets.length}, so it is not known which goes with which`,
  );
}
