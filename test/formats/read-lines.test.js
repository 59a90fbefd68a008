import fc from 'fast-check';
import { FileError, InputError } from '../../src/base/errors.js';
import { LIMITS } from '../../src/base/limits.js';
import { readLines } from '../../src/inputs/read-lines.js';
import { altoOf, hocr, linesOf, page2010, pageOf, read, tei, textsOf } from './samples.js';

const TEXTS = ['The ferry waits', 'für die Flut.'];
const FORMS = {
  PAGE: pageOf(TEXTS),
  ALTO: altoOf(TEXTS),
  TEI: tei(`<p>${TEXTS.join('<lb/>')}</p>`),
  hOCR: hocr(TEXTS.map((text) => `<span class="ocr_line" title="bbox 1 2 3 4">${text}</span>`).join('')),
  HTML: `<html><body><p>${TEXTS.join('<br>')}</p></body></html>`,
  text: TEXTS.join('\n'),
};

test.each(Object.entries(FORMS))('tells %s by content, in any encoding', (format, content) => {
  const utf16 = Buffer.from(`\ufeff${content}`, 'utf16le');
  for (const bytes of [
    content,
    `\ufeff${content}`,
    utf16,
    Buffer.from(utf16).swap16(),
    Buffer.from(content, 'latin1'),
  ]) {
    expect([read(bytes).format, textsOf(bytes)]).toEqual([format, TEXTS]);
  }
});

test('finds the root behind comments, instructions and a doctype', () => {
  const prolog =
    '\n<?xml version="1.0"?><?xml-model href="a"?><!-- <alto> --><!DOCTYPE TEI [<!ENTITY s "ſ">]>\n';
  expect(textsOf(prolog + tei('<p>&s;ea</p>'))).toEqual(['ſea']);
});

describe('plain text', () => {
  test.each(['a\nb\n', 'a\r\nb', 'a\rb\r', '\n a \t\n \n\nb  \n\n'])('%j is two lines', (text) => {
    expect(linesOf(text)).toEqual([
      { id: 'line0000', text: 'a' },
      { id: 'line0001', text: 'b' },
    ]);
  });

  test('form feeds part pages', () => {
    const { pages } = read('a\n\f\fb\nc\f\n');
    expect(pages.map((page) => page.lines.map((line) => line.text))).toEqual([['a'], [], ['b', 'c']]);
  });

  test.each(['<b>Ebb</b> and <b>flood</b>', '<illegible> tide', '<< back', '\u00a0a\u2003b\u00a0'])(
    '%j is text',
    (text) => {
      expect(textsOf(text)).toEqual([text]);
    },
  );

  test('a legacy encoding is named, or assumed with a warning', () => {
    const warnings = [];
    const textOf = (encoding) =>
      read([0x80], { encoding, warn: (message) => warnings.push(message) }).pages[0].lines[0].text;
    expect([textOf('cp866'), textOf()]).toEqual(['А', '€']);
    expect(warnings).toEqual(['sample: not UTF-8, so read as Windows-1252']);
  });
});

test.each([
  [
    '<mets:mets xmlns:mets="urn:m"/>',
    'is a <mets> document, not PAGE, ALTO, TEI or HTML; if it is a transcription',
  ],
  ['<?xml version="1.0"?><html><body>Half', 'is cut off before </html>'],
  ['%PDF-1.4\n\0\x01', 'is PDF, which cannot be read; extract its text'],
  [Buffer.from('d0cf11e0a1b11ae10000', 'hex'), 'is DOC'],
  ['{\\rtf1 tide}', 'is RTF, which cannot be read; save it as DOCX'],
  [FORMS.PAGE.slice(0, -20), 'not well-formed XML'],
  ['<PcGts/>', 'is PAGE without a <Page> element'],
  ['<alto/>', 'is ALTO without a <Layout> element'],
])('refuses %#', (content, cause) => expect(() => read(content)).toThrow(`sample: ${cause}`));

test('names a missing file', () => {
  expect(() => readLines('no-such.xml')).toThrow('no-such.xml: no such file or folder');
});

describe('limits', () => {
  test('lines a page', () => {
    const full = 'a\n'.repeat(LIMITS.linesPerPage);
    expect(read(`${full}\fa`).pages.map((page) => page.lines.length)).toEqual([LIMITS.linesPerPage, 1]);
    expect(() => read(`${full}a`)).toThrow('sample: a page has 100001 lines, more than the limit of 100000');
    expect(read(`${full}a`, { wholeDocument: true }).pages[0].lines).toHaveLength(LIMITS.linesPerPage + 1);
  });

  test('lines a file', () => {
    expect(() => read('a\n'.repeat(2_000_001), { wholeDocument: true })).toThrow(
      'more lines than the limit of 2000000',
    );
  });

  test('line length', () => {
    const longest = 'a'.repeat(LIMITS.lineLength);
    expect(textsOf(longest)[0].length).toBe(LIMITS.lineLength);
    expect(() => read(`b\n${longest}a`)).toThrow('sample: line 2 is longer than the limit of 20000000');
  });

  test('depth of HTML', () => {
    expect(() => read(hocr('<b>'.repeat(LIMITS.xmlDepth)))).toThrow('nested deeper than the limit');
  });
});

test('a damaged file gives lines or a clear error', () => {
  const tokenized = [...Object.values(FORMS), page2010('ebb')].map((text) => text.match(/<[^>]*>|[^<]+/g));
  const junk = fc.oneof(
    fc.constantFrom(...tokenized.flat(), '', '&', '<', '\f'),
    fc.string({ unit: 'binary' }),
  );
  const damage = fc.tuple(fc.nat(), fc.constantFrom('swap', 'value', 'attribute', 'name'), junk);
  const outcomes = new Set();
  const property = fc.property(
    fc.constantFrom(...tokenized),
    fc.array(damage, { maxLength: 3 }),
    (tokens, damages) => {
      let damaged = [...tokens];
      for (const [place, kind, text] of damages) {
        const at = place % damaged.length;
        const name = /^<(\w+)/.exec(damaged[at])?.[1];
        if (kind === 'swap') damaged[at] = text;
        if (kind === 'value') damaged[at] = damaged[at].replace(/"[^"]*"/g, () => `"${text}"`);
        if (kind === 'attribute') damaged[at] = damaged[at].replace(/ \w+="[^"]*"/, '');
        if (kind === 'name' && name)
          damaged = damaged.map((token) => token.replace(new RegExp(`^(</?)${name}\\b`), '$1x'));
      }
      let lines;
      try {
        lines = linesOf(damaged.join(''));
      } catch (error) {
        outcomes.add('error');
        // A TypeError or RangeError would be our fault.
        return error instanceof FileError && error.cause instanceof InputError;
      }
      outcomes.add('lines');
      return lines.every(
        ({ id, text, outline = [] }) => id && !/[\r\n]/.test(text) && outline.flat().every(Number.isFinite),
      );
    },
  );
  fc.assert(property, { seed: 4, numRuns: 3000 });
  expect(outcomes).toEqual(new Set(['lines', 'error']));
});
