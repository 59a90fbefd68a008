import { match } from '../align/match.js';
import type { Match, MatchOptions, Piece } from '../align/types.js';
import { namingFile, type Warn } from '../base/errors.js';
import { openEditor, type EditableFormat } from '../formats/open-editor.js';
import { allLines } from '../formats/read-lines.js';
import type { Insertion, Line } from '../formats/types.js';
import type { XmlDocument } from '../formats/xml/document.js';
import { reportMerge, type MergeReport } from './merge-report.js';
import type { Transcription } from './transcription.js';

export interface MergeOptions extends Pick<MatchOptions, 'normalization' | 'allowSplits' | 'cutoff'> {
  /** The transcription takes the OCR text's place, and PAGE keeps its version. */
  replace?: boolean;
  encoding?: string;
  warn?: Warn;
}

export interface MergedPage {
  /** Without insertions if `report.emptySide` is set. */
  document: XmlDocument;
  format: EditableFormat;
  report: MergeReport;
}

/** Puts a transcription into the lines of a PAGE or ALTO file. Writes nothing. Errors name the file. */
export function mergePage(
  ocrFile: string,
  transcription: Transcription,
  options: MergeOptions = {},
): MergedPage {
  return namingFile(ocrFile, () => {
    const { replace = false, encoding, warn } = options;
    const editor = openEditor(ocrFile, { replace, encoding, warn });
    const lines = allLines(editor);
    // The pages of an ALTO file each look for their own passage in a book.
    const batches = transcription.book ? editor.pages.map((page) => page.lines) : [lines];
    const matches = batches.flatMap((batch) => matchLines(batch, transcription, options));
    const report = reportMerge(lines, matches, transcription);
    if (!report.emptySide) editor.insert(insertionsFor(lines, matches, transcription));
    return { document: editor.document, format: editor.format, report };
  });
}

/** What an earlier merge inserted is no evidence: a wrong line would confirm itself. */
function ocrTextOf(line: Line): string {
  return line.inserted?.ocrText ?? line.text;
}

function matchLines(lines: Line[], { texts, book }: Transcription, options: MergeOptions): Match[] {
  const { normalization, allowSplits, cutoff } = options;
  const ocrTexts = lines.map(ocrTextOf);
  const confidences = lines.map((line) => line.confidence);
  if (book) return book.match(ocrTexts, { cutoff, confidences });
  return match(ocrTexts, texts, { normalization, allowSplits, cutoff, confidences });
}

function insertionsFor(lines: Line[], matches: Match[], transcription: Transcription): Map<Line, Insertion> {
  const insertions = new Map<Line, Insertion>();
  matches.forEach(({ pieces, text, confidence }, at) => {
    if (pieces.length === 0) return;
    const source = pieces.map((piece) => describePiece(piece, transcription)).join(' ');
    insertions.set(lines[at], { text, confidence, source, ocrText: ocrTextOf(lines[at]) });
  });
  return insertions;
}

function describePiece({ index, start, end }: Piece, { source, ids, texts }: Transcription): string {
  const text = texts[index];
  // Counting code points is left to where it can matter, since an item may be a whole book.
  const isWhole = start === 0 && 2 * end >= text.length && end === [...text].length;
  // Blanks separate the pieces.
  return `${source}/${ids[index]}`.replace(/\s/g, '_') + (isWhole ? '' : `[${start}:${end}]`);
}
