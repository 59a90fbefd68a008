import { hasLostCharacter } from '../align/lost-characters.js';
import type { ItemNotes, ItemOffset } from '../align/splits/fold/transcript.js';
import type { BookIndex } from '../align/splits/source.js';
import type { Piece } from '../align/types.js';
import type { Warn } from '../base/errors.js';
import { listIds } from '../base/phrases.js';
import { allLines, parseLines, type ReadOptions } from '../formats/read-lines.js';
import type { Line } from '../formats/types.js';
import { toXmlCharacters } from '../formats/xml/escape.js';
import { countCodePoints } from '../text/code-points.js';
import type { MergeSettings } from './options.js';
import { alwaysSplits } from './splitting.js';

/** A transcription is the text for one page, or for all. It is plain data that is only read. */
export interface Transcription {
  /** A merged line names this as the origin of its text: a file group, or a file's name. */
  source: string;
  /** Each line that is not blank has an id and a text. */
  ids: string[];
  texts: string[];
  notes: Map<number, ItemNotes>;
  /** The text is that of many pages, and each page finds its own passage. Every page is then split. */
  isBook: boolean;
  /** A transcription may mark its pages. Each of them then begins at one of these items. */
  pageStarts?: number[];
  /** The format is one that language models answer in, so its pages are likely those of the scans. */
  isOfModel?: boolean;
  /** All threads share the index of a book. */
  index?: BookIndex;
  /** This is set only if a search has cut the texts from a library. */
  found?: SearchResults;
}

export interface SearchResults {
  /** The files are listed by the name that merged lines give them. */
  files: Map<string, string>;
  /** Each text has that name. One that is a part of its line also has the number of code points before it. */
  origins: { source: string; offset?: number }[];
  /** The passages are listed by OCR file. */
  passages: Map<string, { start: ItemOffset; end: ItemOffset; isGuess: boolean }[]>;
}

export type TranscriptionOptions = MergeSettings & Pick<ReadOptions, 'oneOfMany' | 'name'>;

export function emptyTranscription(source: string, isBook = false): Transcription {
  return { source, ids: [], texts: [], notes: new Map(), isBook };
}

/** Adds the lines of content in any format. */
export function addText(
  transcription: Transcription,
  bytes: Uint8Array,
  options: TranscriptionOptions,
): void {
  const document = parseLines(bytes, {
    ...options,
    // With splits, the text for one page may be a whole work too.
    wholeDocument: alwaysSplits(options, transcription),
    asTranscription: true,
    geometry: false,
    confidences: false,
    firstLineNumber: transcription.ids.length,
  });
  transcription.isOfModel = document.format === 'Markdown' || document.format === 'JSON';
  let start = transcription.ids.length;
  for (const { lines } of document.pages) {
    (transcription.pageStarts ??= []).push(start);
    start += lines.filter((line) => line.text).length;
  }
  addLines(
    transcription,
    allLines(document).filter((line) => line.text),
    options.warn,
  );
}

export function addLines({ ids, texts, notes }: Transcription, lines: Line[], warn?: Warn): void {
  const replaced: string[] = [];
  const lost: string[] = [];
  for (const { id, text, endsInWord, cruxes } of lines) {
    const writable = toXmlCharacters(text);
    if (writable !== text) replaced.push(id);
    if (hasLostCharacter(text)) lost.push(id);
    if (endsInWord || cruxes) notes.set(ids.length, { endsInWord, cruxes });
    ids.push(id);
    texts.push(writable);
  }
  const tell = (problem: string, where: string[]) =>
    where.length > 0 && warn?.(`${problem} in ${listIds(where, 1)}`);
  tell('characters that XML cannot hold were replaced by U+FFFD', replaced);
  tell('probably once read in a wrong encoding: U+FFFD stands for lost characters', lost);
}

/** Blanks separate the pieces that a line names. */
export const markOf = (name: string): string => name.replace(/\s/g, '_');

export function describePiece({ index, start, end }: Piece, transcription: Transcription): string {
  const { source, offset } = transcription.found?.origins[index] ?? { source: transcription.source };
  const text = transcription.texts[index];
  const before = offset ?? 0;
  // Counting code points is left to where it can matter, since an item may be a whole book.
  const isWhole =
    offset === undefined && start === 0 && 2 * end >= text.length && end === countCodePoints(text);
  return (
    markOf(`${source}/${transcription.ids[index]}`) + (isWhole ? '' : `[${before + start}:${before + end}]`)
  );
}
