import { InputError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { withoutInvisibles } from './invisibles.js';
import { recognise, type RecogniseOptions } from './recognise.js';
import type { Line, LineDocument, Page } from './types.js';
import { trimBlanks } from './values.js';

export interface ReadOptions extends RecogniseOptions {
  /** False leaves out outlines and baselines, which saves time. */
  geometry?: boolean;
  /** False may leave out confidences, likewise. */
  confidences?: boolean;
  /** Where ids like `line0000` start counting, for a text that goes on from another file. */
  firstLineNumber?: number;
  /** The text of a whole work need not mark its pages, so it may have more lines than a page. */
  wholeDocument?: boolean;
  /** The text is to go into lines: invisible marks go in every format, and so do the doubled blanks of typed text. */
  asTranscription?: boolean;
  /** The file holds one page of many, which need not each have what `skip` names. That is then only a warning. */
  oneOfMany?: boolean;
}

export function parseLines(bytes: Uint8Array, options: ReadOptions = {}): LineDocument {
  const { text, reader } = recognise(bytes, options);
  const {
    geometry = true,
    confidences = true,
    select,
    skip,
    asTranscription,
    oneOfMany,
    warn = () => {},
  } = options;
  const warnOfIdleSkip = oneOfMany ? warn : undefined;
  const pages = reader.read(text, { geometry, confidences, select, skip, asTranscription, warnOfIdleSkip });
  for (const page of pages) checkLimits(page.lines, options);
  const document = { format: reader.format, pages };
  const lines = allLines(document);
  if (select !== undefined && !lines.some((line) => line.text))
    throw new InputError(`select "${select}" finds no text`);
  // Readers of running text, which alone have cruxes, have left no such marks.
  if (asTranscription) for (const line of lines) line.text = trimBlanks(withoutInvisibles(line.text));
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
