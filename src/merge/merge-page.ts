import type { Candidate } from '../align/run/candidate.js';
import { noMatch, type Piece } from '../align/types.js';
import type { EditableFormat } from '../formats/open-editor.js';
import { COMMAND } from '../formats/page/provenance.js';
import { withStep } from '../formats/provenance.js';
import type { Insertion, Insertions, Line } from '../formats/types.js';
import type { XmlDocument } from '../formats/xml/document.js';
import { TOOL } from '../generated/tool.js';
import { VERSION } from '../generated/version.js';
import type { Parameters } from '../ocrd/processor.js';
import { brokenWordsOf } from './broken-words.js';
import { findingsOn, noteFindings } from './check/findings.js';
import { doubtingLostCruxes, piecesUsed } from './cruxes.js';
import { isGuessed } from './guess/guessed.js';
import { splitMatches, type Splitting, wholeLineMatches } from './match-page.js';
import { reportMerge, type MergeReport } from './merge-report.js';
import { type OcrPage, ocrTextOf } from './ocr-page.js';
import type { MergeSettings } from './options.js';
import { isWholeWork } from './splitting.js';
import { describePiece, type Transcription } from './transcription.js';
import { type Beside, unalignedBeside } from './unaligned.js';

export interface MergedPage {
  /** The document has no insertions if `report.emptySide` is set. */
  document: XmlDocument;
  format: EditableFormat;
  /** The lines are as they were read, and `insertions` has what was put into them. */
  lines: Line[];
  insertions: Map<Line, Insertion>;
  /** Each line has taken these pieces of the transcription. */
  pieces: Piece[][];
  report: MergeReport;
}

const MARKS = { same: undefined, edition: 'edition', page: 'adapted' } as const;

/** Puts a transcription into the lines of a page, without any I/O. Without `splitting`, whole lines are paired. */
export function mergePage(
  page: OcrPage,
  transcription: Transcription,
  options: MergeSettings,
  splitting?: Splitting,
): MergedPage {
  const { editor, lines, texts } = page;
  const found = splitting
    ? splitMatches(page, transcription, options, splitting)
    : wholeLineMatches(texts, transcription, options).map((one) => doubtingLostCruxes(one, transcription));
  const kept = found.map((one, at): Candidate | undefined => {
    if (lines[at].inserted?.reviewed) return one ?? { match: { ...noMatch(), score: 1 }, spans: [] };
    return one && one.match.confidence >= (options.cutoff ?? 0) ? one : undefined;
  });
  const findings = findingsOn(page, found, transcription);
  const report = reportMerge({
    findings: findings.flat(),
    lines,
    texts,
    found,
    kept,
    isSplit: Boolean(splitting),
    transcription,
    witnesses: splitting?.model?.witnesses.summary,
  });
  const pieces = piecesUsed(
    kept.map((candidate) => candidate?.match),
    transcription,
  );
  const unaligned = unalignedBeside(pieces, transcription.texts, isWholeWork(texts, transcription));
  const insertions = new Map<Line, Insertion>();
  lines.forEach((line, at) => {
    const match = kept[at];
    if (line.inserted?.reviewed) insertions.set(line, line.inserted);
    else if (match) {
      const insertion = insertionOf(line, match, unaligned[at], transcription, options);
      if (editor.format === 'ALTO') insertion.brokenWords = brokenWordsOf(match.match.pieces, transcription);
      insertions.set(line, insertion);
    }
  });
  noteFindings(findings, lines, insertions);
  if (!report.emptySide || options.unmatched === 'blank')
    Object.assign(report, editor.insert(withoutOldGuesses(lines, insertions)));
  return { document: editor.document, format: editor.format, lines, insertions, pieces, report };
}

/** What an earlier merge has only guessed does not outlast a new transcription. */
function withoutOldGuesses(lines: Line[], insertions: Map<Line, Insertion>): Insertions {
  const guessed = lines.filter(({ inserted }) => isGuessed(inserted));
  return new Map([...guessed.map((line) => [line, undefined] as const), ...insertions]);
}

/** Gives the text of the merged file. In a workspace the page gets an id. */
export function documentText(
  { document, format }: MergedPage,
  parameters: Parameters,
  pcGtsId?: string,
): string {
  const executable = pcGtsId === undefined ? COMMAND : TOOL.executable;
  return withStep(document, format, {
    pcGtsId,
    step: TOOL.steps[0],
    executable,
    version: VERSION,
    parameters,
  });
}

function insertionOf(
  line: Line,
  { match, words, spellingDiffers }: Candidate,
  { textBefore, textAfter }: Beside,
  transcription: Transcription,
  { spelling = 'same' }: MergeSettings,
): Insertion {
  const { pieces, text, confidence, doubt, disputes } = match;
  const source = pieces.map((piece) => describePiece(piece, transcription)).join(' ');
  return {
    text,
    confidence,
    source,
    doubt,
    disputes,
    words,
    ocrText: ocrTextOf(line),
    spelling: spellingDiffers ? 'differs' : MARKS[spelling],
    textBefore,
    textAfter,
  };
}
