import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { FileError, rethrowInternal } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { checkPresent, holdsFiles } from '../base/tree.js';
import { groupBy, IMAGE_ENDING, numberedName } from '../inputs/pair-files.js';
import { countFrames } from '../pages/scan.js';
import { isPdf } from '../pdf/is-pdf.js';
import { withPdf } from '../pdf/pdfium.js';
import { imagesIn } from './find-scans.js';

export interface ScanPage {
  /** The page's files get this name: that of its image without the ending, or `page-0001`. */
  name: string;
  /** Messages name the page so: by its image's path, or as `book.pdf#page=1`. */
  label: string;
  /** This is the PDF or the image file, and `index` counts the pages in it from 0. */
  file: string;
  index: number;
}

/** Lists the pages of a PDF, an image, or a folder of images. Throws if a PDF is damaged or locked. */
export async function listScans(given: string, signal?: AbortSignal): Promise<ScanPage[]> {
  checkPresent(given);
  if (isPdf(given)) return numbered(given, await countCheckedPages(given, signal));
  const isFolder = holdsFiles(given);
  const pages: ScanPage[] = [];
  for (const file of isFolder ? imagesIn(given) : [given]) {
    signal?.throwIfAborted();
    const name = path.basename(file).replace(IMAGE_ENDING, '');
    // A bad image in a folder fails in its own turn, and does not stop the others.
    const frames = await countFrames(file).catch((error) => {
      rethrowInternal(error);
      return isFolder ? 1 : Promise.reject(error);
    });
    if (frames === 1) pages.push({ name, label: file, file, index: 0 });
    else pages.push(...numbered(file, frames, isFolder ? `${name}-` : ''));
  }
  if (pages.length > LIMITS.scans.pages)
    throw new FileError(given, `has ${pages.length} pages, more than the limit of ${LIMITS.scans.pages}`);
  const namesakes = [...groupBy(({ name }) => name.normalize().toLowerCase(), pages).values()].find(
    ({ length }) => length > 1,
  );
  if (namesakes)
    throw new FileError(
      namesakes.map(({ label }) => label).join(', '),
      'are pages of the same name; keep one',
    );
  return pages;
}

/** Each page is opened once, so that a damaged one is found before any is recognised. */
function countCheckedPages(file: string, signal?: AbortSignal): Promise<number> {
  return withPdf(file, async (pdf) => {
    for (let index = 0; index < pdf.pageCount; index++) {
      await setImmediate();
      signal?.throwIfAborted();
      pdf.withPage(index, () => {});
    }
    return pdf.pageCount;
  });
}

function numbered(file: string, count: number, prefix = ''): ScanPage[] {
  return Array.from({ length: count }, (_, index) => ({
    name: prefix + numberedName(index + 1),
    label: `${file}#page=${index + 1}`,
    file,
    index,
  }));
}
