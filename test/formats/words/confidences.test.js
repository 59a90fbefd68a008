import { openPage, readLinesOf } from '../../../src/merge/ocr-page.js';
import {
  alto,
  altoLine,
  COORDS,
  equiv,
  hocr,
  lineWith,
  linesOf,
  page,
  prefixed,
  region,
} from '../samples.js';
import { edited, FORMATS, worded } from '../worded.js';

const TEXT = '𝔄 mill|er; a=b 50% of\\ it';
const DISPUTES = [
  { start: 2, end: 10, ocr: 'mi1l|er;', transcription: 'mill|er;', confidence: 0.25 },
  { start: 11, end: 18, ocr: '', transcription: 'a=b 50%', confidence: 0.5 },
  { start: 19, end: 22, ocr: '"of\\', transcription: 'of\\', confidence: 0.75 },
];
const insertedIn = (content) => linesOf(content)[0].inserted;
const wordsIn = (content) => readLinesOf(openPage(Buffer.from(content), {}))[0].words;
const writtenConfidences = (content) =>
  [...content.matchAll(/<Word.*?conf="([\d.]+)"|<String[^>]* WC="([\d.]+)"|x_wconf (\d+)/gs)].map(
    ([, inPage, inAlto, percent]) => Number(inPage ?? inAlto ?? percent / 100),
  );

describe.each([...FORMATS.map((format) => [format, {}]), ['PAGE', { version: '2013-07-15' }]])(
  '%s %j',
  (format, kind) => {
    const ocr = worded(format, ['A mi1l|er; "of\\ it', 'second line'], kind);
    const disputed = { text: TEXT, disputes: DISPUTES };

    test.each([{}, { replace: true }, { keepWords: true }, { replace: true, keepWords: true }])(
      'disputes come back with %j, and the other lines still count as matched',
      (options) => {
        const [first, second] = linesOf(edited(ocr, [disputed, 'second line'], options));
        expect(first.inserted.disputes).toEqual(DISPUTES);
        expect(second.inserted.text).toBe('second line');
        expect(second.inserted.disputes).toBeUndefined();
      },
    );

    test('a dispute goes if its word is changed elsewhere, or its note is damaged', () => {
      const merged = edited(ocr, [disputed]);
      expect(insertedIn(merged.replace('50% of\\ it', '50% on it')).disputes).toEqual(DISPUTES.slice(0, 2));
      expect(insertedIn(merged.replace('disputes=2|', 'disputes=x'))).toMatchObject({
        text: TEXT,
        disputes: undefined,
      });
      expect(insertedIn(edited(merged, ['another text'])).disputes).toBeUndefined();
    });

    test('a word has the least confidence that it overlaps, and keeps it when the OCR is replaced', () => {
      const words = [
        { start: 0, end: 1, confidence: 0.99 },
        { start: 2, end: 6, confidence: 0.8 },
        { start: 6, end: 12, confidence: 0.4 },
      ];
      const merged = edited(ocr, [{ text: 'A mill-er of it', confidence: 0.3, words }], { keepWords: true });
      expect(writtenConfidences(merged).slice(0, 4)).toEqual([0.99, 0.4, 0.4, 0.3]);
      expect(insertedIn(merged).confidence).toBe(0.3);
      expect(writtenConfidences(edited(merged, [], { replace: true })).slice(0, 4)).toEqual([
        0.99, 0.4, 0.4, 0.3,
      ]);
      expect(wordsIn(merged)).toBeUndefined();
    });
  },
);

describe("the aligner gets the OCR's words", () => {
  const WORDS = [
    { text: 'old', confidence: 0.5 },
    { text: 'mill-', confidence: 0.25 },
  ];
  const glyph = `<Glyph id="g">${COORDS}${equiv('x', 'conf="0.125"')}</Glyph>`;
  const pageWith = (text, ...words) =>
    page(
      region(
        'r',
        lineWith('l', words.map((one) => `<Word id="w">${COORDS}${one}</Word>`).join('') + equiv(text)),
      ),
    );
  const old = glyph + equiv('olb', 'index="2" conf="0.1"') + equiv('old', 'index="1" conf="0.5"');
  const mill = glyph + equiv('mill-', 'conf="0.25"');

  test.each([
    ['PAGE', pageWith('old mill-', old, mill)],
    ['PAGE with a prefix', prefixed(pageWith('old mill-', old, mill), 'pc')],
    ['PAGE with the last word first', pageWith('old mill-', mill, old)],
    [
      'ALTO',
      alto(
        altoLine(
          'l',
          '<String CONTENT="old" WC="0.5"/><SP/><String CONTENT="mill" WC="0.25"/><HYP CONTENT="-"/>',
        ),
      ),
    ],
    [
      'hOCR',
      hocr(
        '<span class="ocr_line"><span class="ocrx_word" title="x_wconf 50">old</span> <span class="ocrx_word" title="x_wconf 25"><b>mill-</b></span></span>',
      ),
    ],
  ])('from %s', (_, content) => expect(wordsIn(content)).toEqual(WORDS));

  test('unless one lacks a confidence, or they spell another text', () => {
    expect(wordsIn(pageWith('old mill-', old, equiv('mill-')))).toBeUndefined();
    expect(wordsIn(pageWith('new mill-', old, mill))).toBeUndefined();
  });
});
