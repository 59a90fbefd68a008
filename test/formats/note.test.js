import { withInsertion } from './editing.js';
import { altoOf, equiv, lineWith, linesOf, page, page2010, pageOf, region } from './samples.js';

const OCR = 'vnto vs';
const PLAIN = { text: 'unto us', confidence: 0.5, source: 'GT/l1 GT/l2[0:2]', ocrText: OCR };
const NOTED = { ...PLAIN, spelling: 'adapted', doubt: 'it has "a" <b>; and = too' };
const FILES = {
  PAGE: pageOf([OCR]),
  'PAGE 2016': pageOf([OCR], { version: '2016-07-15' }),
  'PAGE 2013': pageOf([OCR], { version: '2013-07-15' }),
  ALTO: altoOf([OCR]),
};

const insertedIn = (xml) => linesOf(xml)[0].inserted;

describe.each(Object.entries(FILES))('%s', (name, ocr) => {
  test.each([{ doubt: 'a word differs' }, { spelling: 'differs' }, { spelling: 'edition' }, NOTED])(
    'gives back %j',
    (fields) => {
      const insertion = { ...PLAIN, ...fields };
      expect(insertedIn(withInsertion(ocr, insertion))).toEqual(insertion);
    },
  );

  test.each(['edition', 'adapted'])('marks %s text that replaces the OCR', (spelling) => {
    const xml = withInsertion(ocr, { ...NOTED, spelling }, true);
    expect(insertedIn(xml)).toEqual({ ...NOTED, spelling, ocrText: undefined });
    expect(xml).not.toContain(OCR);
  });

  describe.each([false, true])('merged with replace %s', (first) => {
    test('gets no note if there is nothing to tell that has no other place', () => {
      const notes = withInsertion(ocr, PLAIN, first).match(/nmalign[^"]*|comments/g);
      const holdsOcr = name === 'PAGE 2013' && !first;
      expect(notes).toEqual(holdsOcr ? ['comments', `nmalign: source=${PLAIN.source}; ocr=${OCR}`] : null);
    });

    test.each([false, true])('and again with replace %s has only the new marks', (second) => {
      const xml = withInsertion(withInsertion(ocr, NOTED, first), { ...PLAIN, text: 'to us' }, second);
      const [{ text, inserted }] = linesOf(xml);
      expect([text, inserted?.spelling, inserted?.doubt]).toEqual(['to us', undefined, undefined]);
    });

    test('keeps its marks where a second merge inserts nothing', () => {
      const xml = withInsertion(ocr, NOTED, first);
      expect(insertedIn(withInsertion(xml, undefined))).toEqual(insertedIn(xml));
    });
  });
});

test('the notes are written as documented', () => {
  const insertion = { ...NOTED, doubt: 'a word differs' };
  const note = 'nmalign: spelling=adapted; doubt=a word differs';
  expect(withInsertion(FILES.PAGE, insertion)).toContain(
    `dataTypeDetails="${PLAIN.source}" comments="${note}"`,
  );
  expect(withInsertion(FILES.ALTO, insertion)).toContain(
    `<ALTERNATIVE PURPOSE="${note}">unto us</ALTERNATIVE>`,
  );
});

test.each(['PAGE 2013', 'ALTO'])('%s with replace does not mark its doubtful lines alone', (name) => {
  expect(withInsertion(FILES[name], { ...NOTED, spelling: 'differs' }, true)).not.toContain('nmalign');
});

test('PAGE 2010 has no room for a note', () => {
  expect(withInsertion(page2010(OCR), NOTED, true)).not.toContain('comments');
});

test("in PAGE 2013 a line's own comment outlasts the note", () => {
  const ocr = page(region('r', lineWith('a', equiv(OCR), 'comments="torn"')), { version: '2013-07-15' });
  const xml = withInsertion(ocr, NOTED, true);
  expect(xml).toContain('comments="torn nmalign: source=');
  expect(insertedIn(xml).spelling).toBe('adapted');
  expect(withInsertion(xml, PLAIN, true)).toContain('comments="torn"');
});

test.each([
  [0, '0.000001'],
  [1, '0.999999'],
])('PAGE 2013 has a confidence of %i as %s', (confidence, written) => {
  expect(withInsertion(FILES['PAGE 2013'], { ...PLAIN, confidence }, true)).toContain(`conf="${written}"`);
});
