// What PAGE and ALTO have no attribute for is written as a note: `nmalign: spelling=adapted; doubt=a word differs`.
import type { Insertion } from './types.js';

const FIELDS = ['source', 'reviewed', 'spelling', 'doubt', 'textBefore', 'textAfter'] as const;

type Note = Partial<Pick<Insertion, (typeof FIELDS)[number]>>;

const SPELLINGS = ['differs', 'edition', 'adapted'] as const;
/** A note may follow a comment that someone else wrote. */
const NOTE = new RegExp(`(?:^| )nmalign: ((?:${FIELDS.join('|')})=.*)`, 's');
const BLANKED = 'nmalign: blanked=';

/** Returns undefined if no field has a value. */
export function formatNote(note: Note): string | undefined {
  let fields = '';
  for (const name of FIELDS) {
    const value = name === 'textBefore' || name === 'textAfter' ? escaped(note[name]) : note[name];
    if (value) fields += `${fields && '; '}${name}=${value}`;
  }
  return fields ? `nmalign: ${fields}` : undefined;
}

/** Equals signs are escaped, so that a transcription cannot pass for further fields. */
const escaped = (text?: string) => text?.replace(/[%=]/g, encodeURIComponent);
const unescaped = (text?: string) => text?.replace(/%(25|3D)/g, (code) => decodeURIComponent(code));

export function parseNote(text = ''): Note | undefined {
  const fields = text && NOTE.exec(text)?.[1].split(/; (?=\w+=)/);
  if (!fields) return undefined;
  const value = (name: string) =>
    fields.find((field) => field.startsWith(`${name}=`))?.slice(name.length + 1);
  const spelling = SPELLINGS.find((known) => known === value('spelling'));
  return {
    source: value('source'),
    reviewed: value('reviewed') === 'true' || undefined,
    spelling,
    doubt: value('doubt'),
    textBefore: unescaped(value('textBefore')),
    textAfter: unescaped(value('textAfter')),
  };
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
