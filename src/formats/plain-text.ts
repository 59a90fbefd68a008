import type { FormatReader, Page } from './types.js';
import { splitWithinLimit, trimBlanks } from './values.js';

/** A run of line breaks, or the place before or after a form feed. */
const BREAK = /[\r\n]+|(?=\f)|(?<=\f)/;

export const plainTextReader: FormatReader = {
  format: 'text',
  recognises: () => true,
  read(content) {
    const pages: Page[] = [{ lines: [] }];
    for (const text of splitWithinLimit(content, BREAK).map(trimBlanks)) {
      if (text === '\f') pages.push({ lines: [] });
      else if (text) pages[pages.length - 1].lines.push({ id: '', text });
    }
    // Tesseract and pdftotext end the last page with a form feed too.
    if (pages.length > 1 && pages[pages.length - 1].lines.length === 0) pages.pop();
    return pages;
  },
};
