import { namingFile, type Warn } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { checkFileSize, readBytes } from '../base/read-file.js';
import { decode } from '../text/decode.js';
import { altoReader } from './alto/read.js';
import { hocrReader } from './hocr.js';
import { pageReader } from './page/read.js';
import { plainTextReader } from './plain-text.js';
import { describeForeign, htmlCharset, sniffOpening } from './sniff.js';
import { teiReader } from './tei/read.js';
import type { FormatReader, Line, LineDocument, Page } from './types.js';

const MARKUP_READERS: FormatReader[] = [pageReader, altoReader, teiReader, hocrReader];

export interface ReadOptions {
  /** For a file that does not tell its encoding and is not valid UTF-8. */
  encoding?: string;
  /** Its messages name the file. */
  warn?: Warn;
  /** False leaves out outlines and baselines, which saves time. */
  geometry?: boolean;
  /** False may leave out confidences, likewise. */
  confidences?: boolean;
  /** Where ids like `line0000` start counting, for a text that goes on from another file. */
  firstLineNumber?: number;
  /** The text of a whole work need not mark its pages, so it may have more lines than a page. */
  wholeDocument?: boolean;
}

/** The pages and lines of a file in any format. Errors name the file. */
export function readLines(file: string, options: ReadOptions = {}): LineDocument {
  return readLinesFromBytes(readBytes(file), file, options);
}

/** As `readLines`, for content that messages call `name`. */
export function readLinesFromBytes(bytes: Uint8Array, name: string, options: ReadOptions = {}): LineDocument {
  return namingFile(name, () => {
    const { text, reader } = recognise(bytes, name, options);
    const { geometry = true, confidences = true } = options;
    const pages = reader.read(text, { geometry, confidences });
    for (const page of pages) checkLimits(page.lines, options);
    const document = { format: reader.format, pages };
    numberLines(allLines(document), options.firstLineNumber);
    return document;
  });
}

export function allLines({ pages }: { pages: Page[] }): Line[] {
  return pages.flatMap((page) => page.lines);
}

/** Decodes content and finds the reader for its format. */
export function recognise(bytes: Uint8Array, name: string, { encoding, warn }: ReadOptions) {
  checkFileSize(bytes.length);
  const text = decode(bytes, {
    encoding: htmlCharset(bytes) ?? encoding,
    warn: (message) => warn?.(`${name}: ${message}`),
  });
  const opening = sniffOpening(text);
  const reader = MARKUP_READERS.find((candidate) => candidate.recognises(opening.root, text));
  const foreign = reader ? undefined : describeForeign(text, opening);
  if (foreign) {
    throw new Error(
      `is ${foreign}, not ${MARKUP_READERS.map(({ format }) => format).join(', ')} or plain text`,
    );
  }
  return { text, reader: reader ?? plainTextReader };
}

/** Refuses the lines of a page if they are too many or too long. */
export function checkLimits(lines: Line[], { wholeDocument }: ReadOptions = {}): void {
  if (!wholeDocument && lines.length > LIMITS.linesPerPage) {
    throw new Error(`a page has ${lines.length} lines, more than the limit of ${LIMITS.linesPerPage}`);
  }
  const tooLong = lines.findIndex((line) => line.text.length > LIMITS.lineLength);
  if (tooLong >= 0) {
    throw new Error(`line ${tooLong + 1} is longer than the limit of ${LIMITS.lineLength} characters`);
  }
}

/** Gives an id to each line that has none. */
export function numberLines(lines: Line[], first = 0): void {
  lines.forEach((line, at) => (line.id ||= `line${String(first + at).padStart(4, '0')}`));
}
