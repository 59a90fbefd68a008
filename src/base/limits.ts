import { InputError } from './errors.js';

/** The limits lie far above real material. They refuse input before it can exhaust memory or time. */
export const LIMITS = {
  fileBytes: 256 * 1024 * 1024,
  /** A ZIP archive of pages and scans is never held in memory, but its directory is. */
  archive: { entries: 100_000, depth: 50, growth: 200, bytesAtAnyGrowth: 1024 ** 3 },
  /** This limit counts all parts of a DOCX, ODT or EPUB file together. */
  unpackedBytes: 256 * 1024 * 1024,
  /** This limit counts the tags in those parts of a DOCX, ODT or EPUB file that are read. */
  packedTags: 2_000_000,
  /** A search reads its texts one by one, but holds the letters of all pages in memory. */
  library: { bytes: 8 * 1024 ** 3, files: 500_000, pageLetters: 30_000_000 },
  /** A PDF is never held in memory. PDFium's WebAssembly build counts its bytes in 31 bits. */
  pdfBytes: 2 * 1024 ** 3 - 1,
  /** A larger page of a PDF is rendered at this many pixels, which is A4 at 600 dpi. Tesseract refuses longer sides. */
  scans: { pages: 10_000, renderedPixels: 36_000_000, side: 32_000 },
  xmlDepth: 256,
  footnoteDepth: 8,
  linesPerPage: 100_000,
  /** This limit applies to the text of a whole work, which need not be divided into pages. */
  linesPerFile: 2_000_000,
  /** The length counts characters. It is large because a whole book may stand on one line. */
  lineLength: 20_000_000,
};

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError(`larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`);
}
