// This module writes a searchable PDF. It loads heavy packages, so import it only once a PDF is asked for.
import { describeError, FileError, InputError, rethrowInternal } from '../base/errors.js';
import { inOrder } from '../base/in-order.js';
import { type Output, planOutput } from '../base/output/output.js';
import { listIds } from '../base/phrases.js';
import { writeFileAtomicallyAsync } from '../base/write-file.js';
import type { Run } from '../pages/each-page.js';
import { disableImageCache } from '../pages/scan.js';
import type { Append } from './file/writer.js';
import { type ImagePage, pdfImageOf, writeImagePages } from './from-images.js';
import { type PageText, rowsOf } from './layer/page-rows.js';
import { type Overlay, writeOverPdf } from './over-pdf.js';
import type { Sheet, Sheets } from './sheets.js';

/** A page's text lies on a page of a PDF only if their shapes differ by less than this share. */
const SHAPE_TOLERANCE = 0.02;
/** Each image under way is held in memory, decoded. */
const IMAGES_UNDER_WAY = 2;

/** Gives the pages of a file as they are to be in the PDF. */
export type TextsOf = (file: string) => PageText[];

/** Checks that the PDF may be written, and gives the function that locks it. */
export function claimPdf(output: string, overwrite: boolean, inputs: string[]): Output['exclusively'] {
  return planOutput({ inputs: [], pages: [''], otherInputs: inputs, output, overwrite }).exclusively;
}

/** Writes the PDF in one step, and holds only a few pages in memory. A bad page does not stop the others. */
export function writeSearchablePdf(
  output: string,
  sheets: Sheets,
  textsOf: TextsOf,
  run: Run,
): Promise<void> {
  disableImageCache();
  let last: { file: string; texts: PageText[] } | undefined;
  function textOf({ file, position }: Sheet): PageText {
    if (last?.file !== file) last = { file, texts: textsOf(file) };
    if (position >= last.texts.length) throw new FileError(file, 'has changed during the run');
    return last.texts[position];
  }
  const write = (append: Append) =>
    sheets.pdf === undefined
      ? writeImagePages(imagePages(sheets, textOf, run), append)
      : writeLayers(sheets, textOf, run, append);
  return writeFileAtomicallyAsync(output, write, run.signal);
}

type TextOf = (sheet: Sheet) => PageText;

async function writeLayers(
  { pdf, pages }: Sheets & { pdf: string },
  textOf: TextOf,
  run: Run,
  append: Append,
) {
  const leftAlone: string[] = [];
  let done = 0;
  const layerOf: Overlay['layerOf'] = (index, shown) => {
    const sheet = pages.get(index);
    if (!sheet) return undefined;
    run.progress(done++, pages.size);
    try {
      const text = textOf(sheet);
      const { width = 0, height = 0 } = text.size;
      if (!(Math.abs(Math.log(width / height / (shown.width / shown.height))) < SHAPE_TOLERANCE))
        throw new FileError(sheet.file, `has another shape than page ${index + 1} of ${pdf}`);
      return { width, height, rows: rowsOf(text, { width, height }) };
    } catch (error) {
      rethrowInternal(error);
      run.fail(`${describeError(error)}; page ${index + 1} was left as it is`);
      return undefined;
    }
  };
  await writeOverPdf(pdf, { layerOf, onVisibleText: (index) => leftAlone.push(String(index + 1)) }, append);
  if (leftAlone.length > 0)
    run.warn(
      `${pdf}: left as it is, for having visible text of its own: page ${listIds(leftAlone, Infinity)}`,
    );
}

async function* imagePages({ images }: Sheets & { pdf?: undefined }, textOf: TextOf, run: Run) {
  async function prepare({ scan, ...sheet }: (typeof images)[number]): Promise<ImagePage | undefined> {
    try {
      return { scan, rows: rowsOf(textOf(sheet), scan.page), image: await pdfImageOf(scan) };
    } catch (error) {
      rethrowInternal(error);
      run.fail(`${describeError(error)}; the PDF lacks this page`);
      return undefined;
    }
  }
  let [done, isEmpty] = [0, true];
  for await (const page of inOrder(images, IMAGES_UNDER_WAY, prepare)) {
    run.progress(++done, images.length);
    if (page) yield page;
    isEmpty &&= !page;
  }
  if (isEmpty) throw new InputError('would have no page, so it was not written');
}
