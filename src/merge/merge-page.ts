import type { Candidate } from '../align/run/candidate.js';
import type { Advice } from '../align/run/guide.js';
import { answer, type Answer, type Question } from '../align/run/questions.js';
import type { ReadLine } from '../align/splits/types.js';
import { noMatch } from '../align/types.js';
import { originalText } from '../formats/changes.js';
import { unpack } from '../base/packed.js';
import { openEditor, type EditableFormat } from '../formats/open-editor.js';
import { recordProcessingStep } from '../formats/page/provenance.js';
import { allLines } from '../formats/read-lines.js';
import type { Insertion, Line, LineEditor } from '../formats/types.js';
import { boundsOf } from '../formats/values.js';
import { serializeXml, type XmlDocument } from '../formats/xml/document.js';
import { TOOL } from '../generated/tool.js';
import { VERSION } from '../generated/version.js';
import type { Parameters } from '../ocrd/processor.js';
import { brokenWordsOf } from './broken-words.js';
import {
  advisedMatches,
  isWholeWork,
  sourceFor,
  splitMatches,
  splits,
  wholeLineMatches,
} from './match-page.js';
import { reportMerge, type MergeReport } from './merge-report.js';
import type { MergeSettings } from './options.js';
import { describePiece, type Transcription } from './transcription.js';
import { type Beside, unalignedBeside } from './unaligned.js';

export interface MergedPage {
  /** Without insertions if `report.emptySide` is set. */
  document: XmlDocument;
  format: EditableFormat;
  /** As they were read, and what was put into them. */
  lines: Line[];
  insertions: Map<Line, Insertion>;
  report: MergeReport;
}

const MARKS = { same: undefined, edition: 'edition', page: 'adapted' } as const;

/**
 * Puts a transcription into the lines of PAGE, ALTO or hOCR: bytes, lines, matches, edited document.
 * Without the advice of a run, a page that is split learns from itself alone.
 */
export function mergePage(
  ocr: Uint8Array,
  transcription: Transcription,
  options: MergeSettings,
  advice?: Advice,
): MergedPage {
  const editor = openEditor(ocr, options);
  const lines = allLines(editor);
  const texts = lines.map((line) => ({ text: comparedText(line) }));
  const isSplit = splits(texts, transcription, options);
  const found = isSplit
    ? (advisedMatches(texts, advice) ?? splitMatches(readLines(editor), transcription, options, advice))
    : wholeLineMatches(texts, transcription, options);
  const kept = found.map((one, at): Candidate | undefined => {
    if (lines[at].inserted?.reviewed) return one ?? { match: { ...noMatch(), score: 1 }, spans: [] };
    return one && one.match.confidence >= (options.cutoff ?? 0) ? one : undefined;
  });
  const report = reportMerge({
    lines,
    texts,
    found,
    kept,
    isSplit,
    transcription,
    spelling: advice && unpack(advice.model).spelling,
  });
  const pieces = kept.map((candidate) => candidate?.match.pieces ?? []);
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
  if (!report.emptySide || options.unmatched === 'blank') Object.assign(report, editor.insert(insertions));
  return { document: editor.document, format: editor.format, lines, insertions, report };
}

/** The merged document as it is saved outside a workspace. PAGE records the step. */
export function documentText({ document, format }: MergedPage, parameters: Parameters): string {
  const step = { step: TOOL.steps[0], executable: 'nmalign', version: VERSION, parameters };
  if (format === 'PAGE') recordProcessingStep(document, step);
  return serializeXml(document);
}

/** What the guide of a run wants to know about a page. Undefined if the page is not to be split. */
export function answerFor(
  question: Question,
  ocr: () => Uint8Array,
  transcription: Transcription,
  options: MergeSettings,
): Answer | undefined {
  const lines = question.kind === 'draft' ? readLines(openEditor(ocr(), options)) : question.draft.lines;
  if (!splits(lines, transcription, options)) return undefined;
  return answer(question, sourceFor(lines, transcription, options), lines);
}

/** What an earlier merge inserted is no evidence: a wrong line would confirm itself. */
export function ocrTextOf(line: Line): string {
  return originalText(line) ?? line.text;
}

/** A line that a person has passed takes its part of the transcription by that text, so that no other line gets it. */
const comparedText = (line: Line): string => (line.inserted?.reviewed ? line.text : ocrTextOf(line));

function readLines(editor: LineEditor): ReadLine[] {
  return allLines(editor).map((line) => {
    const { outline } = editor.shapeOf(line);
    const confidence = line.inserted?.reviewed ? undefined : line.confidence;
    return { text: comparedText(line), confidence, box: outline && boundsOf(outline) };
  });
}

function insertionOf(
  line: Line,
  { match, spellingDiffers }: Candidate,
  { textBefore, textAfter }: Beside,
  transcription: Transcription,
  { spelling = 'same' }: MergeSettings,
): Insertion {
  const { pieces, text, confidence, doubt } = match;
  const source = pieces.map((piece) => describePiece(piece, transcription)).join(' ');
  return {
    text,
    confidence,
    source,
    doubt,
    ocrText: ocrTextOf(line),
    spelling: spellingDiffers ? 'differs' : MARKS[spelling],
    textBefore,
    textAfter,
  };
}
