import { findMarks, markShapesOf, withoutMarks } from '../../../src/align/witnesses/marks.js';
import { edition, misread, pairsOf } from './texts.js';

const ocr = misread(edition);
const learn = (mark) => markShapesOf(pairsOf(ocr, edition.map(mark)));
const cleaned = (text, line, shapes) => withoutMarks(text, findMarks(text, line, shapes));

test.each([
  ['verse numbers', (line, at) => `1:${at + 7} ${line}`],
  ['line numbers', (line, at) => `${line} ${5 * at + 5}`],
  ['note anchors', (line, at) => line.replace(' the', ` the[${at + 1}]`)],
  ['raised numbers', (line) => line.replace(' the', '² the')],
  ['folio marks', (line, at) => line.replace(' the', ` [fol. ${at}v] the`)],
  ['asterisks', (line) => line.replace(' the', ' * the')],
  ['bullets', (line) => `- ${line}`],
  ['pilcrows after numbers', (line, at) => `${at + 1} ¶ ${line}`],
])('%s are taken out with their blank', (_, mark) => {
  const shapes = learn(mark);
  expect(edition.map(mark).map((text, at) => cleaned(text, ocr[at], shapes))).toEqual(edition);
});

test("the page's own number stays beside the edition's, even if misread", () => {
  const shapes = learn((line, at) => `${at + 1} ${line}`);
  expect(cleaned('9 he had 40 sheep', 'he had 40 sheep', shapes)).toBe('he had 40 sheep');
  expect(cleaned('9 he had 10 sheep', 'he had lO sheep', shapes)).toBe('he had 10 sheep');
});

test('offsets count UTF-16 units', () => {
  const shapes = learn((line) => `${line} [1]`);
  expect(findMarks('𝔄 [2] b', '𝔄 b', shapes)).toEqual([{ start: 2, end: 6 }]);
});

test.each([
  ['a mark that does not recur', ocr, edition.with(0, `[1] ${edition[0]}`)],
  ['brackets that the OCR has too', ocr.map((line) => `[7] ${line}`), edition.map((line) => `[7] ${line}`)],
  ['a sign that the OCR misreads', ocr.map((line) => `x ${line}`), edition.map((line) => `* ${line}`)],
  ['a sign that a poor OCR overlooks', Array(5).fill('ct dominn ucbis'), Array(5).fill('et dominus* nobis')],
  ['punctuation that the OCR lacks', ocr, edition.map((line) => `— ${line} _`)],
])('%s is no mark', (_, lines, texts) => {
  const shapes = markShapesOf(pairsOf(lines, texts));
  expect(findMarks(texts[0], lines[0], shapes)).toEqual([]);
});
