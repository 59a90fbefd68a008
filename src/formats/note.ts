// What PAGE and ALTO have no attribute for is written as a note: `nmalign: spelling=adapted; doubt=a word differs`.
import type { DisputedWord, Finding, Insertion } from './types.js';
import { formatConfidence, parseConfidence } from './values.js';

const FIELDS = [
  'source',
  'reviewed',
  'confidence',
  'spelling',
  'doubt',
  'disputes',
  'textBefore',
  'textAfter',
  'findings',
  'ocr',
  'ocrConfidence',
  'looseBefore',
  'looseAfter',
] as const;

/** A note holds the OCR only where the format has no other place for it. */
type Note = Partial<Insertion> & { ocr?: { text: string; confidence?: number } };

const SPELLINGS = ['differs', 'edition', 'adapted'] as const;
/** A note may follow a comment that someone else wrote. */
const NOTE = new RegExp(`(?:^| )nmalign: ((?:${FIELDS.join('|')})=.*)`, 's');
const BLANKED = 'nmalign: blanked=';

/** Returns undefined if no field has a value. The confidence is noted only on request, as most formats have a place for it. */
export function formatNote(note: Note, withConfidence = false): string | undefined {
  const values = {
    source: note.source,
    reviewed: note.reviewed || undefined,
    confidence: withConfidence ? formatConfidence(note.confidence) : undefined,
    spelling: note.spelling,
    doubt: note.doubt,
    disputes: escaped(formatDisputes(note.disputes, note.text)),
    textBefore: escaped(note.textBefore),
    textAfter: escaped(note.textAfter),
    findings: escaped(formatFindings(note.findings)),
    ocr: escaped(note.ocr?.text),
    ocrConfidence: formatConfidence(note.ocr?.confidence),
    looseBefore: escaped(note.looseBefore),
    looseAfter: escaped(note.looseAfter),
  };
  let fields = '';
  for (const name of FIELDS)
    if (values[name] || (name === 'ocr' && note.ocr)) fields += `${fields && '; '}${name}=${values[name]}`;
  return fields ? `nmalign: ${fields}` : undefined;
}

/** Equals signs are escaped, so that a transcription cannot pass for further fields. */
const escaped = (text?: string) => text?.replace(/[%=]/g, encodeURIComponent);
const unescaped = (text?: string) => text?.replace(/%(25|3D)/g, (code) => decodeURIComponent(code));

/** Disputes are read only if the text of their line is given. */
export function parseNote(comment = '', text = ''): Note | undefined {
  const fields = comment && NOTE.exec(comment)?.[1].split(/; (?=\w+=)/);
  if (!fields) return undefined;
  const value = (name: string) =>
    fields.find((field) => field.startsWith(`${name}=`))?.slice(name.length + 1);
  const spelling = SPELLINGS.find((known) => known === value('spelling'));
  const ocr = unescaped(value('ocr'));
  return {
    source: value('source'),
    reviewed: value('reviewed') === 'true' || undefined,
    confidence: parseConfidence(value('confidence')),
    spelling,
    doubt: value('doubt'),
    disputes: parseDisputes(unescaped(value('disputes')), text),
    looseBefore: unescaped(value('looseBefore')),
    looseAfter: unescaped(value('looseAfter')),
    textBefore: unescaped(value('textBefore')),
    textAfter: unescaped(value('textAfter')),
    findings: parseFindings(unescaped(value('findings'))),
    ...(ocr !== undefined && { ocr: { text: ocr, confidence: parseConfidence(value('ocrConfidence')) } }),
  };
}

const quoted = (text: string) => text.replace(/[\\|]/g, '\\$&');
const unquoted = (text: string) => text.replace(/\\(.)/gs, '$1');

/** A dispute is written as `start|word|OCR|transcription|confidence`. The word tells whether the text still has it. */
function formatDisputes(disputes: DisputedWord[] | undefined, text = ''): string | undefined {
  if (!disputes) return undefined;
  const characters = [...text];
  const format = ({ start, end, ocr, transcription, confidence }: DisputedWord) => {
    const readings = [characters.slice(start, end).join(''), ocr, transcription];
    return [start, ...readings.map(quoted), formatConfidence(confidence)].join('|');
  };
  return disputes.map(format).join(' ');
}

const READING = String.raw`([^\\|]*(?:\\.[^\\|]*)*)\|`;
const DISPUTE = new RegExp(String.raw`(\d+)\|${READING.repeat(3)}([\d.]+)(?: |$)`, 'gys');

/** Leaves out a dispute that is damaged, or whose word another program has changed or moved. */
function parseDisputes(value: string | undefined, text: string): DisputedWord[] | undefined {
  if (!value) return undefined;
  const characters = [...text];
  const disputes = [...value.matchAll(DISPUTE)].flatMap((found): DisputedWord[] => {
    const [word, ocr, transcription] = found.slice(2, 5).map(unquoted);
    const start = Number(found[1]);
    const end = start + [...word].length;
    const confidence = parseConfidence(found[5]);
    const isThere = end <= characters.length && characters.slice(start, end).join('') === word;
    return isThere && confidence !== undefined ? [{ start, end, ocr, transcription, confidence }] : [];
  });
  return disputes.length > 0 ? disputes : undefined;
}

/** A finding is written as `kind|line|text|OCR|`. */
function formatFindings(findings: Finding[] | undefined): string | undefined {
  return findings
    ?.map(({ kind, line, text, ocr = '' }) => [kind, line, text, ocr, ''].map(quoted).join('|'))
    .join(' ');
}

const FINDING = new RegExp(String.raw`(invented|skipped)\|${READING.repeat(3)}(?: |$)`, 'gys');

function parseFindings(value = ''): Finding[] | undefined {
  const findings = [...value.matchAll(FINDING)].map((found): Finding => {
    const [line, text, ocr] = found.slice(2).map(unquoted);
    return { kind: found[1] as Finding['kind'], line, text, ...(ocr && { ocr }) };
  });
  return findings.length > 0 ? findings : undefined;
}

/** Replaces the note in a comment, and keeps the rest of the comment. */
export function withNote(comment: string | undefined, note: string | undefined): string | undefined {
  if (!note && !parseNote(comment)) return comment;
  return [comment?.replace(NOTE, ''), note].filter(Boolean).join(' ') || undefined;
}

/** This note keeps the OCR text of a blanked line, for the review and for a later merge. */
export const blankingNote = (ocrText: string): string => BLANKED + ocrText;

export function blankedTextIn(note: string | undefined): string | undefined {
  return note?.startsWith(BLANKED) ? note.slice(BLANKED.length) : undefined;
}
