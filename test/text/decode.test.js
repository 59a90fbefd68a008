import iconv from 'iconv-lite';
import { decode } from '../../src/text/decode.js';

const TEXT = '„Grüße“ für 5 €\n';
const declaring = (encoding, text) => `<?xml version="1.0" encoding="${encoding}"?><a>${text}</a>`;

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16be', true],
  ['utf-16le', false],
  ['utf-16be', false],
  ['utf-32le', true],
])('%s (byte-order mark: %s) is recognised', (encoding, addBOM) => {
  expect(decode(iconv.encode(TEXT, encoding, { addBOM }))).toBe(TEXT);
});

test('long UTF-8 keeps every kind of character', () => {
  const text = `${TEXT}ſ \ue8bf 𠮷 \ufeff \ufffd`.repeat(500);
  expect(decode(Buffer.from(`\ufeff${text}`))).toBe(text);
  expect(() => decode(Buffer.from(`${text}\0`))).toThrow('binary');
});

test('other text is read as Windows-1252, with a warning', () => {
  const warnings = [];
  expect(decode(iconv.encode(TEXT, 'windows-1252'), { warn: (text) => warnings.push(text) })).toBe(TEXT);
  expect(warnings).toEqual(['not UTF-8, so read as Windows-1252']);
});

test('a declaration or an option names the encoding, but valid UTF-8 stays UTF-8', () => {
  const xml = declaring('ISO-8859-2', 'Łódź');
  expect(decode(iconv.encode(xml, 'iso-8859-2'))).toBe(xml);
  expect(decode(Buffer.from(xml))).toBe(xml);
  expect(decode(iconv.encode('Мир', 'koi8-r'), { encoding: 'koi8-r' })).toBe('Мир');
  expect(decode(Buffer.from('Мир'), { encoding: 'koi8-r' })).toBe('Мир');
});

test.each([
  ['damaged UTF-8', Buffer.from('Grüße\nfür').subarray(0, -2), 'line 2 is not valid UTF-8'],
  ['cut UTF-16', iconv.encode(TEXT, 'utf-16').subarray(0, -1), 'not valid UTF-16'],
  ['a stray zero byte', Buffer.from('the\0mill'), 'binary data'],
  ['an image', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'binary data'],
  ['an unknown encoding', Buffer.from(declaring('x-none', 'ä'), 'latin1'), 'unknown encoding "x-none"'],
])('%s is refused', (_, bytes, message) => {
  expect(() => decode(bytes)).toThrow(message);
});
