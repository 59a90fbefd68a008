import type { FormatReader } from './types.js';
import { nonBlankLines } from './values.js';

export const plainTextReader: FormatReader = {
  format: 'text',
  recognises: () => true,
  read(content) {
    const pages = content
      .split('\f')
      .map((page) => ({ lines: nonBlankLines(page).map((text) => ({ id: '', text })) }));
    // Tesseract and pdftotext end the last page with a form feed too.
    if (pages.length > 1 && pages[pages.length - 1].lines.length === 0) pages.pop();
    return pages;
  },
};
