import { isAscii, isUtf8, transcode } from 'node:buffer';
import { InputError, type Warn } from '../base/errors.js';
import { load } from '../base/load.js';

interface DecodeOptions {
  /** This encoding applies to content that has no byte-order mark or XML declaration and is not valid UTF-8. */
  encoding?: string;
  warn?: Warn;
}

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const DECLARED_ENCODING = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']*)/;
const SNIFFED_BYTES = 2048;

/** Decodes a file and drops its byte-order mark. Throws rather than lose or invent a character. */
export function decode(content: Uint8Array, options: DecodeOptions = {}): string {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const text = decodeAs(bytes, chooseEncoding(bytes, options)).replace(/^\ufeff+/, '');
  // Searching the bytes for NUL is far faster than searching the text, and mostly settles it.
  if (bytes.includes(0) && text.includes('\0')) throw new InputError('holds binary data, not text');
  return text;
}

/**
 * Encodes an edited text as its original was, with the same byte-order mark. Throws if the original itself would not
 * come back byte for byte, as in encodings that have two codes for one character.
 */
export function encodeLike(content: Uint8Array, edited: string, { encoding }: DecodeOptions = {}): Buffer {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const chosen = chooseEncoding(bytes, { encoding });
  const encode = (text: string) => iconv().encode(text, chosen, { addBOM: false });
  const original = encode(decode(bytes, { encoding }));
  const start = bytes.length - original.length;
  if (start < 0 || !original.equals(bytes.subarray(start)))
    throw new InputError(`cannot be written in ${chosen.toUpperCase()} without changes; save it as UTF-8`);
  return Buffer.concat([bytes.subarray(0, start), encode(edited)]);
}

export function isKnownEncoding(encoding: string): boolean {
  return iconv().encodingExists(encoding);
}

function chooseEncoding(bytes: Buffer, { encoding, warn }: DecodeOptions): string {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  if (marked) return marked[0];
  const head = bytes.subarray(0, SNIFFED_BYTES);
  if (head.includes(0)) return unmarkedUtf16(head, encoding);
  if (isUtf8(bytes)) return 'utf-8';

  const declared = DECLARED_ENCODING.exec(head.toString('latin1'))?.[1];
  if (declared && !/^utf/i.test(declared)) {
    // Producers write Windows-1252 under the name of Latin-1, whose controls no text uses.
    return /^(iso-?8859-1|latin-?1)$/i.test(declared) ? 'windows-1252' : declared;
  }
  if (encoding) return encoding;
  // Reading a damaged UTF-8 file as Windows-1252 would garble every accent in it.
  if (isMostlyUtf8(bytes)) return 'utf-8';
  warn?.('not UTF-8, so read as Windows-1252');
  return 'windows-1252';
}

/** Spaces, digits and line breaks have a zero byte in UTF-16, in any script, and always on the same side. */
function unmarkedUtf16(head: Buffer, named: string | undefined): string {
  if (named && /^utf-?(16|32)/i.test(named)) return named;
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  const oneSided = Math.min(even, odd) * 4 < Math.max(even, odd);
  const isEnough = Math.max(even, odd) >= Math.max(2, head.length / 32);
  if (!oneSided || !isEnough) throw new InputError('holds binary data, not text');
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function isMostlyUtf8(bytes: Buffer): boolean {
  let validMinusInvalid = 0;
  for (const [character] of bytes.toString('utf8').matchAll(/\P{ASCII}/gu)) {
    validMinusInvalid += character === '\ufffd' ? -1 : 1;
  }
  return validMinusInvalid > 0;
}

function decodeAs(bytes: Buffer, encoding: string): string {
  if (encoding === 'utf-8' && isUtf8(bytes)) return fromUtf8(bytes);
  if (!isKnownEncoding(encoding)) throw new InputError(`unknown encoding "${encoding}"`);
  const text = iconv().decode(bytes, encoding);
  const damageAt = /^utf-?16/i.test(encoding) ? utf16Damage(bytes, text) : text.indexOf('\ufffd');
  if (damageAt < 0 || (/^utf-?8$/i.test(encoding) && isUtf8(bytes))) return text;
  const line = text.slice(0, damageAt).split('\n').length;
  throw new InputError(`line ${line} is not valid ${encoding.toUpperCase()}`);
}

/** For text beyond ASCII, transcoding to UTF-16 is twice as fast as V8's decoder, but takes more memory. */
function fromUtf8(bytes: Buffer): string {
  if (bytes.length > 2 ** 22 || isAscii(bytes)) return bytes.toString('utf8');
  return transcode(bytes, 'utf8', 'utf16le').toString('utf16le');
}

function utf16Damage(bytes: Buffer, text: string): number {
  return bytes.length % 2 === 1 ? text.length : text.search(/\p{Surrogate}/u);
}

/** iconv-lite is loaded on first use. Node 20's own TextDecoder will not do: it reads Windows-1252 as Latin-1. */
const iconv = () => load<typeof import('iconv-lite')>('iconv-lite');
