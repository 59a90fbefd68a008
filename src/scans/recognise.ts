// This module turns scans into hOCR. It loads heavy packages, so import it only once `areScans` has said yes.
import fs from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import pLimit from 'p-limit';
import { FileError, isInternal, namingFile } from '../base/errors.js';
import { disableImageCache } from '../pages/scan.js';
import { isPdf } from '../pdf/is-pdf.js';
import { withPdf } from '../pdf/pdfium.js';
import { fitHocr } from './fit-hocr.js';
import type { ScanPage } from './list-scans.js';
import { imageOfFile, imageOfPdfPage, type PageImage } from './page-image.js';
import { findTesseract } from './tesseract.js';

export { listScans, type ScanPage } from './list-scans.js';

export interface RecogniseOptions {
  /** These are Tesseract's languages, joined by `+`. The default is English. */
  lang?: string;
  /** Each page's image is put beside its hOCR. */
  withImages?: boolean;
  /** So many pages are recognised at once; by default one for each core. */
  threads?: number;
  signal?: AbortSignal;
  onProgress?(done: number, total: number, what: string): void;
}

/** A page that has failed has no files. Its `failure` names it. */
export type RecognisedPage = ScanPage &
  ({ failure?: undefined; ocr: string; image?: string } | { failure: Error });

export const ocrFileOf = ({ name }: ScanPage, folder: string): string => path.join(folder, `${name}.hocr`);

/** Writes the hOCR of each page into a scratch folder. A bad page does not stop the others. */
export async function recogniseScans(
  pages: ScanPage[],
  folder: string,
  {
    lang = 'eng',
    withImages = false,
    threads = availableParallelism(),
    onProgress,
    ...options
  }: RecogniseOptions,
): Promise<RecognisedPage[]> {
  const bug = new AbortController();
  const signal = AbortSignal.any([bug.signal, options.signal ?? []].flat());
  const tesseract = await findTesseract(lang, signal);
  disableImageCache();

  /** The pixels are let go of here, so that they are not held while Tesseract runs. */
  async function writeImages(page: ScanPage, pgm: string, image: PageImage) {
    write(pgm, image.pgm);
    const { dpi, zoom } = image;
    if (!withImages) return { dpi, zoom };
    const { ending, content } = await image.toFile();
    const kept = path.join(folder, page.name + ending);
    write(kept, content);
    return { dpi, zoom, kept };
  }

  async function recognise(page: ScanPage, imageOf: ImageOf): Promise<RecognisedPage> {
    const [ocr, pgm] = [ocrFileOf(page, folder), path.join(folder, `${page.index}-${page.name}.pgm`)];
    try {
      signal.throwIfAborted();
      const { dpi, zoom, kept } = await imageOf(page).then((image) => writeImages(page, pgm, image));
      write(ocr, fitHocr(await tesseract(pgm, dpi), path.basename(kept ?? page.file), zoom));
      return { ...page, ocr, image: kept };
    } catch (error) {
      if (isInternal(error)) bug.abort(error);
      return { ...page, failure: error instanceof FileError ? error : new FileError(page.label, error) };
    } finally {
      fs.rmSync(pgm, { force: true });
    }
  }

  let done = 0;
  const tell = () => signal.aborted || onProgress?.(done++, pages.length, 'pages recognised');
  tell();
  const recogniseAll = (imageOf: ImageOf) =>
    pLimit(threads).map(pages, (page) => recognise(page, imageOf).finally(tell));
  const recognised = await (pages.length > 0 && isPdf(pages[0].file)
    ? withPdf(pages[0].file, (pdf) => recogniseAll(({ index }) => imageOfPdfPage(pdf, index, withImages)))
    : recogniseAll(imageOfFile));
  signal.throwIfAborted();
  return recognised;
}

type ImageOf = (page: ScanPage) => Promise<PageImage>;

const write = (file: string, content: string | Buffer) =>
  namingFile(file, () => fs.writeFileSync(file, content));
