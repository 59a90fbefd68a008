import { printShop } from '../align/splits/print-shop.js';
import { edition, misread, pages } from '../align/witnesses/texts.js';
import { linesOf, page, pageOf, region, tei } from '../formats/samples.js';
import { merged } from './merged.js';

function insertions(ocr, gt, options) {
  const { xml } = merged(Array.isArray(ocr) ? pageOf(ocr.map(escaped)) : ocr, gt, {
    allowSplits: true,
    ...options,
  });
  return linesOf(xml).map(({ inserted }) => inserted);
}
const escaped = (text) => text.replaceAll('&', '&amp;');
const textsOf = (found) => found.map((one) => one?.text);

const REST = ['unless a fog should keep it in port', 'until the lighthouse is seen again.'];
const fromTei = (lines, markup, head) =>
  insertions([...lines, ...REST], tei(`<p>${markup} ${REST.join(' ')}</p>`, head)).slice(0, lines.length);

describe('TEI', () => {
  test.each([
    [
      'a word that the page breaks too',
      ['The ferry leaves the har-', 'bour at noon,'],
      'The ferry leaves the har<lb break="no"/>bour at noon,',
    ],
    [
      'a word that only the edition breaks',
      ['The ferry leaves the harbour at noon,'],
      'The ferry leaves the har<lb break="no"/>bour at noon,',
    ],
    [
      'words that the page never had',
      ['The ferry leaves at noon,'],
      'The ferry leaves <supplied reason="omitted">the harbour</supplied> at noon,',
    ],
    [
      'an abbreviation',
      ['The ferry leaves ye harbour,'],
      'The ferry leaves <choice><abbr>ye</abbr><expan>the</expan></choice> harbour,',
    ],
    [
      'an expansion',
      ['The ferry leaves the harbour,'],
      'The ferry leaves <choice><abbr>ye</abbr><expan>the</expan></choice> harbour,',
    ],
    [
      'a variant',
      ['The ferry quits the harbour,'],
      'The ferry <app><lem>leaves</lem><rdgGrp><rdg>left</rdg><rdg>quits</rdg></rdgGrp></app> the harbour,',
    ],
    [
      'a variant after the line’s end',
      ['The ferry leaves the har-', 'bor at noon,'],
      'The ferry leaves the <app><lem>harbour</lem><rdg>harbor</rdg></app> at noon,',
    ],
    [
      'a variant before the line’s end',
      ['The ferry leaves the her-', 'bour at noon,'],
      'The ferry leaves the <app><lem>harbour</lem><rdg>herbour</rdg></app> at noon,',
    ],
  ])('gives the page’s text for %s', (_, lines, markup) => {
    const found = fromTei(lines, markup);
    expect(textsOf(found)).toEqual(lines);
    for (const { confidence } of found) expect(confidence).toBeGreaterThan(0.9);
  });

  test.each([
    [
      'supplies what the page lost',
      'The ferry leaves the harbour at no<supplied reason="lost">on</supplied>',
    ],
    ['has a gap', 'The ferry leaves the h<gap reason="illegible"/>rbour at noon'],
  ])('makes a line doubtful where it %s', (_, markup) => {
    const [{ confidence, doubt }] = fromTei(['The ferry leaves the harbour at noon'], markup);
    expect(confidence).toBeLessThan(0.5);
    expect(doubt).toMatch(/edition/);
  });
});

test('a word processor’s invisible marks reach no line', () => {
  const text =
    'unless a fog\u200b should keep it in\u000bport until the light\u00adhouse is seen a\u001fgain.';
  expect(textsOf(insertions(REST, text))).toEqual(REST);
});

test('a word that the engine is sure of speaks against the transcription', () => {
  const equiv = (text, conf) => `<TextEquiv conf="${conf}"><Unicode>${text}</Unicode></TextEquiv>`;
  const [unsure, sure] = [0.2, 0.97].map((conf) => {
    const lines = ['The ferry leaves the harbour at moon,', ...REST].map((text, at) => {
      const word = (word, k) =>
        `<Word id="w${at}_${k}">${equiv(word, word === 'moon,' ? conf : 0.93)}</Word>`;
      return `<TextLine id="l${at}">${text.split(' ').map(word).join('')}${equiv(text, 0.9)}</TextLine>`;
    });
    const text = `The ferry leaves the harbour at noon, ${REST.join(' ')}`;
    return insertions(page(region('r', lines.join(''))), text)[0].confidence;
  });
  expect(sure).toBeLessThan(unsure - 0.1);
});

describe('an edition in another spelling', () => {
  const inSpelling = (spelling) => insertions(misread(pages), edition.join('\n'), { spelling });

  test('is inserted as written, but is not sure, and is marked', () => {
    const found = inSpelling('same');
    expect(textsOf(found)).toEqual(edition);
    for (const { confidence, spelling } of found.slice(0, -1)) {
      expect(confidence).toBeLessThan(0.5);
      expect(spelling).toBe('differs');
    }
  });

  test('is sure if its own text is wanted', () => {
    const found = inSpelling('edition');
    expect(found).toMatchObject(edition.map((text) => ({ text, spelling: 'edition' })));
    expect(found[3].confidence).toBeGreaterThan(0.9);
  });

  test('corrects the OCR and leaves the page its spelling', () => {
    const found = inSpelling('page');
    expect(found.map(({ spelling }) => spelling)).toEqual(pages.map(() => 'adapted'));
    expect(found[4].text).toMatch(/^& euery [Hh]ou[sſf]e was [sſf]hut vp/);
    // Eight lines are too few to tell whose the capitals are.
    expect(found[4].disputes).toContainEqual(
      expect.objectContaining({ ocr: 'Houfe', transcription: 'house' }),
    );
    expect(found[7].text).toBe(pages[7]);
  });

  test('leaves no mark once the page’s own text is merged', () => {
    const first = merged(pageOf(pages.map(escaped)), edition.join(' '), { spelling: 'page' });
    expect(first.xml).toContain('spelling=adapted');
    const again = insertions(first.xml, pages.join(' '));
    expect(again.map(({ text, spelling, doubt }) => [text, spelling, doubt])).toEqual(
      pages.map((text) => [text, undefined, undefined]),
    );
  });
});

describe('numbers that recur in the edition', () => {
  const { items, lines } = printShop(9).page(8, 3);
  const numbered = items.map((item, at) => `2:${at + 1} ${item}`).join('\n');

  test.each(['same', 'edition', 'page'])('are kept out with the spelling %s', (spelling) => {
    expect(textsOf(insertions(lines, numbered, { spelling }))).toEqual(lines);
  });

  test('stay if the page has them too', () => {
    const printed = lines.map((line, at) => (at % 3 ? line : `2:${at / 3 + 1} ${line}`));
    expect(textsOf(insertions(printed, numbered))).toEqual(printed);
  });
});
