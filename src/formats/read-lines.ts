import { InputError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { tidyTranscribed } from './as-transcription.js';
import { recognise, type RecogniseOptions } from './recognise.js';
import type { Line, LineDocument, Page } from './types.js';

export interface ReadOptions extends RecogniseOptions {
  /** The value false leaves out outlines and baselines, which saves time. */
  geometry?: boolean;
  /** The value false lets a reader leave out confidences, which saves time. */
  confidences?: boolean;
  /** Ids like `line0000` count from this number, for a text that continues another file. */
  firstLineNumber?: number;
  /** The text of a whole work need not mark its pages, so it may have more lines than a page. */
  wholeDocument?: boolean;
  /** A transcription loses its invisible marks in every format, and its doubled blanks if it is typed text. */
  asTranscription?: boolean;
  /** The file is one page of many, so a `skip` that finds nothing in it is only a warning. */
  oneOfMany?: boolean;
}

export function parseLines(bytes: Uint8Array, options: ReadOptions = {}): LineDocument {
  const { text, reader } = recognise(bytes, options);
  const { geometry = true, confidences = true, select, skip, asTranscription, warn = () => {} } = options;
  const warnOfIdleSkip = options.oneOfMany ? warn : undefined;
  const pages = reader.read(text, {
    geometry,
    confidences,
    select,
    skip,
    asTranscription,
    warn,
    warnOfIdleSkip,
  });
  for (const page of pages) checkLimits(page.lines, options);
  const document = { format: reader.format, pages };
  const lines = allLines(document);
  if (select !== undefined && !lines.some((line) => line.text))
    throw new InputError(`select "${select}" finds no text`);
  if (asTranscription) lines.forEach(tidyTranscribed);
  numberLines(lines, options.firstLineNumber);
  return document;
}

export function allLines({ pages }: { pages: Page[] }): Line[] {
  return pages.flatMap((page) => page.lines);
}

/** Refuses the lines of a page if they are too many or too long. */
export function checkLimits(lines: Line[], { wholeDocument }: ReadOptions = {}): void {
  if (!wholeDocument && lines.length > LIMITS.linesPerPage) {
    throw new InputError(`a page has ${lines.length} lines, more than the limit of ${LIMITS.linesPerPage}`);
  }
  const tooLong = lines.findIndex((line) => line.text.length > LIMITS.lineLength);
  if (tooLong >= 0) {
    throw new InputError(`line ${tooLong + 1} is longer than the limit of ${LIMITS.lineLength} characters`);
  }
}

/** Gives an id to each line that has none. */
export function numberLines(lines: Line[], first = 0): void {
  lines.forEach((line, at) => (line.id ||= `line${String(first + at).padStart(4, '0')}`));
}
