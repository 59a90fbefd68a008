import { isGutenbergText, withoutGutenberg } from './gutenberg/boilerplate.js';
import { hasWordProcessorMarks, withoutInvisibles } from './invisibles.js';
import type { FormatReader, Line, Page, Region } from './types.js';
import { collapseBlanks, splitWithinLimit, trimBlanks } from './values.js';

/** This matches a run of line breaks, including Word's vertical tab, or the place before or after a form feed. */
const BREAK = /[\r\n\v\u0085\u2028\u2029]+|(?=\f)|(?<=\f)/;
/** No line of a page is so long, so a text with such lines is typed in paragraphs. */
const PARAGRAPH_LENGTH = 200;

export const plainTextReader: FormatReader = {
  format: 'text',
  recognises: () => true,
  read(content, { asTranscription }) {
    if (isGutenbergText(content)) return [{ lines: withoutGutenberg(linesInParagraphs(content)) }];
    const texts = splitWithinLimit(content, BREAK);
    const isTyped =
      hasWordProcessorMarks(content) ||
      (asTranscription && texts.some(({ length }) => length > PARAGRAPH_LENGTH));
    const tidy = isTyped ? collapseBlanks : trimBlanks;
    const pages: Page[] = [{ lines: [] }];
    for (const text of texts.map((line) => tidy(withoutInvisibles(line)))) {
      if (text === '\f') pages.push({ lines: [] });
      else if (text) pages[pages.length - 1].lines.push({ id: '', text });
    }
    // Tesseract and pdftotext end the last page with a form feed too.
    if (pages.length > 1 && pages[pages.length - 1].lines.length === 0) pages.pop();
    return pages;
  },
};

/** A blank line ends a paragraph. */
function linesInParagraphs(content: string): Line[] {
  const lines: Line[] = [];
  let region: Region = { id: '' };
  for (const line of splitWithinLimit(content, /\r*\n|[\r\v\f\u0085\u2028\u2029]/)) {
    const text = collapseBlanks(withoutInvisibles(line));
    if (text) lines.push({ id: '', text, region });
    else region = { id: '' };
  }
  return lines;
}
