import { FileError } from '../base/errors.js';
import { type PdfiumPage, withPdf, written } from './pdfium.js';

/** PDFium joins the lines around a hyphen, and leaves one of these in its place. */
// eslint-disable-next-line no-control-regex -- U+0002 is PDFium's mark
const JOINED_AT_HYPHEN = /[\x02\ufffe]/g;

/** Gives the text of a PDF line by line, with a form feed after each page. Throws if it has none. */
export async function textOfPdf(file: string): Promise<string> {
  const pages = await withPdf(file, (pdf) =>
    Array.from({ length: pdf.pageCount }, (_, index) => pdf.withPage(index, textOfPage)),
  );
  if (!pages.some((text) => text.trim()))
    throw new FileError(file, 'is a PDF without text, so it is no transcription; scans are given first');
  return pages.map((text) => `${text}\n\f`).join('');
}

function textOfPage({ pdfium, handle }: PdfiumPage): string {
  const text = pdfium.FPDFText_LoadPage(handle);
  try {
    const count = pdfium.FPDFText_CountChars(text);
    const units = written(pdfium, 4 * count + 2, (to) => pdfium.FPDFText_GetText(text, 0, count, to));
    return Buffer.from(units)
      .toString('utf16le')
      .replace(/[\0\f]/g, '')
      .replace(JOINED_AT_HYPHEN, '-\n');
  } finally {
    pdfium.FPDFText_ClosePage(text);
  }
}
