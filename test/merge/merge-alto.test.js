import {
  alto,
  altoLine,
  altoOf,
  altoPage,
  altoWith,
  altoWords,
  linesOf,
  textsOf,
} from '../formats/samples.js';
import { merged } from './merged.js';

test('a matched line gets one String with its own box, and keeps the OCR text beside it', () => {
  const other = altoLine('b', altoWords('x y'));
  const ocr = alto(altoLine('a', `${altoWords('the ferrv wai', 'STYLE="bold"')}<HYP CONTENT="-"/>`) + other, {
    version: 2,
  });
  const { xml, byId, root } = merged(ocr, 'the ferry wai-');
  expect(byId('a').children.map((child) => ({ ...child.attributes }))).toEqual([
    {
      HPOS: '10',
      VPOS: '20',
      WIDTH: '80',
      HEIGHT: '10',
      CONTENT: 'the ferry wai-',
      WC: '0.928571',
      STYLE: 'bold',
    },
  ]);
  expect(linesOf(xml)[0].inserted).toEqual({
    text: 'the ferry wai-',
    confidence: 0.928571,
    source: 'GT/line0000',
    ocrText: 'the ferrv wai-',
  });
  expect(xml).toContain(other);
  expect(root.namespace).toBe('http://www.loc.gov/standards/alto/ns-v2#');
});

test('a second merge gives the same, and replace drops the OCR text', () => {
  const { xml } = merged(altoOf(['the ferrv']), 'the ferry');
  expect(linesOf(merged(xml, 'the ferry').xml)).toEqual(linesOf(xml));
  expect(merged(xml, 'the ferry', { replace: true }).xml).not.toContain('ferrv');
});

test('leaves no half of a hyphenation and no dead reference', () => {
  const half = (part, content) =>
    `<String ID="s${part}" CONTENT="${content}" SUBS_TYPE="HypPart${part}" SUBS_CONTENT="waits"/>`;
  const head =
    '<ReadingOrder><OrderedGroup ID="g"><ElementRef ID="e" REF="s0 s1"/></OrderedGroup></ReadingOrder>';
  const ocr = alto(
    altoLine('a', `<String ID="s0" CONTENT="ferrv"/><SP/>${half(1, 'wa')}`) + altoLine('b', half(2, 'its')),
    { head },
  );
  const { xml, byId } = merged(ocr, 'ferry wa');
  expect(xml).not.toContain('SUBS');
  expect(byId(byId('e').attributes.REF).attributes.CONTENT).toBe('ferry wa');
});

test.each([{}, { wholeDocument: true }])('fills every page of a file, with %j', (options) => {
  const texts = ['The ferry leaves the harbour at noon', 'and returns with the evening tide'];
  const pages = texts.map((text, at) =>
    altoPage(altoLine(`l${at}`, altoWords(text.replace('r', 'n'))), `p${at}`),
  );
  expect(textsOf(merged(altoWith(pages.join('')), texts.join('\f'), options).xml)).toEqual(texts);
});
