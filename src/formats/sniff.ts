const PROLOG_ITEM = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^]*?\]\s*)?>)/iy;
const START_TAG = /\s*<((?:[\w.-]+:)?([\w.-]+))(?=[\s/>]|$)([^<>]*)/y;
/** A transcription may begin and end with one of these and still be plain text. */
const STYLE_TAG = /^(b|i|u|em|strong|sub|sup)$/i;
const HTML_HEAD_BYTES = 1024;

/** How a text begins. */
export interface Opening {
  /** The name of the first element without its prefix. Empty if the text starts otherwise. */
  root: string;
  /** Whether it is surely a document of markup, not a transcription that starts with `<`. */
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

/** What a text is, if it would only be mistaken for a transcription. */
export function describeForeign(text: string, { root, isMarkup }: Opening): string | undefined {
  if (isMarkup) return root ? `a <${root}> document` : 'XML without a root element';
  if (text.startsWith('%PDF-')) return 'PDF';
  return text.startsWith('{\\rtf') ? 'RTF' : undefined;
}

/** The legacy encoding that an HTML head names. */
export function htmlCharset(bytes: Uint8Array): string | undefined {
  const head = Buffer.from(bytes.subarray(0, HTML_HEAD_BYTES)).toString('latin1');
  const charset = /<meta\s[^>]*charset\s*=\s*["']?(?!utf)([\w-]+)/i.exec(head)?.[1];
  // As in browsers.
  return charset?.replace(/^(iso-?8859-1|latin-?1)$/i, 'windows-1252');
}
