import { InputError } from '../base/errors.js';

const PROLOG_ITEM = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^]*?\]\s*)?>)/iy;
const START_TAG = /\s*<((?:[\w.-]+:)?([\w.-]+))(?=[\s/>]|$)([^<>]*)/y;
/** A transcription may begin and end with one of these tags and still be plain text. */
const STYLE_TAG = /^(b|i|u|em|strong|sub|sup)$/i;
const HEAD_BYTES = 4096;
const UNREADABLE = [
  ['%PDF-', 'is PDF, which cannot be read; extract its text first, as with "pdftotext FILE.pdf"'],
  ['{\\rtf', 'is RTF, which cannot be read; save it as DOCX or ODT'],
  [
    '\xd0\xcf\x11\xe0',
    'is DOC, or another Office file that is old or has a password; save it as DOCX or ODT, without a password',
  ],
];

interface Opening {
  /** This is the local name of the first element. It is empty if the text starts otherwise. */
  root: string;
  /** This is true if the text is surely markup, and not a transcription that starts with `<`. */
  isMarkup: boolean;
}

export function sniffOpening(text: string): Opening {
  const prologItem = new RegExp(PROLOG_ITEM);
  const startTag = new RegExp(START_TAG);
  while (prologItem.test(text)) startTag.lastIndex = prologItem.lastIndex;
  const [, name = '', root = '', attributes = ''] = startTag.exec(text) ?? [];
  const isDeclared = /^\s*<(\?xml|!DOCTYPE)/i.test(text) || attributes.includes('xmlns');
  const isEnclosed = root !== '' && !STYLE_TAG.test(root) && text.trimEnd().endsWith(`</${name}>`);
  return { root, isMarkup: isDeclared || isEnclosed };
}

/** Refuses the common text formats that we cannot read, and tells the user how to convert them. */
export function refuseUnreadable(bytes: Uint8Array): void {
  const head = headOf(bytes).replace(/^(\xef\xbb\xbf)?\s*/, '');
  const refusal = UNREADABLE.find(([signature]) => head.startsWith(signature));
  if (refusal) throw new InputError(refusal[1]);
}

function headOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, HEAD_BYTES)).toString('latin1');
}

/** Returns the legacy encoding that an HTML head names. */
export function htmlCharset(bytes: Uint8Array): string | undefined {
  const charset = /<meta\s[^>]*charset\s*=\s*["']?(?!utf)([\w-]+)/i.exec(headOf(bytes))?.[1];
  // Browsers read Latin-1 as Windows-1252 too.
  return charset?.replace(/^(iso-?8859-1|latin-?1)$/i, 'windows-1252');
}
