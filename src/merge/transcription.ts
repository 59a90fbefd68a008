import { indexBook, type Book } from '../align/book.js';
import type { Normalization } from '../align/types.js';
import type { Warn } from '../base/errors.js';
import { allLines, readLines } from '../formats/read-lines.js';
import { toXmlCharacters } from '../formats/xml/escape.js';

export interface TranscriptionOptions {
  /** What a merged line names as the origin of its text: a file group, or a file's name. */
  source: string;
  /** The text is that of many pages, and each page finds its own passage. Implies splits. */
  wholeDocument?: boolean;
  /** Needed with `wholeDocument`, since the text is indexed here. */
  normalization?: Normalization;
  encoding?: string;
  warn?: Warn;
}

/** The ground truth for one page, or for all. It is only read, so it can serve any number of merges. */
export interface Transcription {
  source: string;
  /** The ids and texts of its lines that are not blank. */
  ids: string[];
  texts: string[];
  book?: Book;
}

/** Reads files of any format as one text, in the order given. */
export function readTranscription(files: string[], options: TranscriptionOptions): Transcription {
  const transcription = readTexts(files, options);
  return options.wholeDocument ? asBook(transcription, options.normalization) : transcription;
}

/** Indexes a transcription, so that each page can find its passage in it. */
export function asBook(transcription: Transcription, normalization?: Normalization): Transcription {
  return { ...transcription, book: indexBook(transcription.texts, { normalization }) };
}

/** A transcription without an index: plain data, which can be sent to a thread. */
export function readTexts(files: string[], options: TranscriptionOptions): Transcription {
  const { source, wholeDocument, encoding, warn } = options;
  const ids: string[] = [];
  const texts: string[] = [];
  for (const file of files) {
    const document = readLines(file, {
      encoding,
      warn,
      wholeDocument,
      geometry: false,
      confidences: false,
      firstLineNumber: ids.length,
    });
    const damaged: string[] = [];
    for (const { id, text } of allLines(document).filter((line) => line.text)) {
      const writable = toXmlCharacters(text);
      if (writable !== text) damaged.push(id);
      ids.push(id);
      texts.push(writable);
    }
    if (damaged.length > 0) {
      const others = damaged.length > 1 ? ` and ${damaged.length - 1} more` : '';
      warn?.(`${file}: characters that XML cannot hold were replaced by U+FFFD in ${damaged[0]}${others}`);
    }
  }
  return { source, ids, texts };
}
