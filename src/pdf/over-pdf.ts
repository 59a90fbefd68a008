// This module adds text layers to a PDF. The file's bytes stay as they are, and the changed pages follow them.
import { FileError, InputError, namingFile } from '../base/errors.js';
import { damaged } from './errors.js';
import { type PageObject, PdfReader } from './file/reader.js';
import { type Append, PdfWriter } from './file/writer.js';
import { FONT_KEY, layerContent, type Matrix } from './layer/content.js';
import { InvisibleFont } from './layer/font.js';
import type { Size } from './layer/page-rows.js';
import type { Row } from './layer/rows.js';
import { type OpenPdf, type PdfiumPage, withPdf, written } from './pdfium.js';
import { withoutText } from './remove-text.js';
import { sizeOf, textOn } from './render.js';

/** A layer has the rows of a page, and the page's size in their unit. */
export type Layer = Size & { rows: Row[] };

export interface Overlay {
  /** Gives the layer for a page, or undefined to leave the page as it is. `shown` is its size in points. */
  layerOf(index: number, shown: Size): Layer | undefined;
  onVisibleText(index: number): void;
}

/** Throws if the file cannot take text layers, and otherwise counts its pages. */
export const checkPdf = (file: string): Promise<number> => withPages(file, async (_, pages) => pages.length);

export function writeOverPdf(
  file: string,
  { layerOf, onVisibleText }: Overlay,
  append: Append,
): Promise<void> {
  return withPages(file, async (reader, pages, pdf) => {
    const writer = await PdfWriter.start(append, reader);
    const font = new InvisibleFont(writer);
    for (const [index, { reference, dictionary }] of pages.entries()) {
      const { oldText, shown, corners } = pdf.withPage(index, (page) => {
        const [width, height] = sizeOf(page);
        return { oldText: textOn(page), shown: { width, height }, corners: cornersOf(page) };
      });
      if (oldText === 'visible') onVisibleText(index);
      const layer = oldText === 'visible' ? undefined : layerOf(index, shown);
      if (!layer?.rows.length) continue;
      try {
        const resources = reader.dictionary(dictionary.get('/Resources'));
        let contents = reader.list(dictionary.get('/Contents'));
        if (oldText === 'invisible') {
          const old = contents.map((part) => reader.stream(part).toString('latin1')).join('\n');
          const { content } = await withoutText(old, resources, { reader, writer });
          contents = [await writer.addStream(new Map(), content)];
        }
        // The layer comes first, where the old content cannot have changed the coordinates.
        const text = await writer.addStream(
          new Map(),
          layerContent(layer.rows, matrixFor(layer, corners), font),
        );
        resources.set('/Font', reader.dictionary(resources.get('/Font')).set(FONT_KEY, font.reference));
        await writer.add(
          dictionary.set('/Resources', resources).set('/Contents', [text, ...contents]),
          reference,
        );
      } catch (error) {
        throw error instanceof InputError ? new FileError(`${file}#page=${index + 1}`, error) : error;
      }
    }
    await font.write();
    await writer.finish();
  });
}

function withPages<T>(
  file: string,
  work: (reader: PdfReader, pages: PageObject[], pdf: OpenPdf) => Promise<T>,
) {
  return withPdf(file, (pdf) => {
    const reader = namingFile(file, () => new PdfReader(file, pdf.descriptor));
    const pages = namingFile(file, () => reader.pages());
    if (pages.length !== pdf.pageCount) throw new FileError(file, damaged('its count of pages is wrong'));
    return work(reader, pages, pdf);
  });
}

/** Gives the top left, top right and bottom left corner of the page as it is shown, cropped and turned. */
function cornersOf({ pdfium, handle }: PdfiumPage): Float64Array[] {
  const corner = (x: number, y: number) =>
    new Float64Array(
      written(pdfium, 16, (to) => pdfium.FPDF_DeviceToPage(handle, 0, 0, 1, 1, 0, x, y, to, to + 8)),
    );
  return [corner(0, 0), corner(1, 0), corner(0, 1)];
}

function matrixFor({ width, height }: Size, [[x, y], right, down]: Float64Array[]): Matrix {
  return [
    (right[0] - x) / width,
    (right[1] - y) / width,
    (down[0] - x) / height,
    (down[1] - y) / height,
    x,
    y,
  ];
}
