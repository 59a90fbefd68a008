import fs from 'node:fs';
import { cluesOf, keyCluesOf } from '../../../src/align/witnesses/clues.js';
import { judge, learnWitnesses } from '../../../src/align/witnesses/index.js';
import { lineCluesOf, runCluesOf } from '../../../src/align/witnesses/reliability.js';
import { verdictOn } from '../../../src/align/witnesses/verdict.js';
import { match } from '../../../src/index.js';
import { edition, misread, pages, pairsOf } from './texts.js';

const SURE = 0.9;

const verdicts = (pairs, adapts, witnesses = learnWitnesses(pairs)) =>
  pairs.map((pair) => verdictOn(judge(pair, witnesses), witnesses.conventions, adapts));
const textsOf = (found) => found.map(({ text }) => text);
const share = (items, test) => items.filter(test).length / items.length;

/** These are the true lines of the corpus's prose, and what Tesseract read for them. */
const corpus = ['canal', 'gazette']
  .flatMap((name) => JSON.parse(fs.readFileSync(`bench/accuracy/corpus/${name}.json`, 'utf8')).pages)
  .flatMap(({ ocr }) => ocr)
  .filter(({ truth }) => truth?.length === 1 && truth[0].text.length > 20)
  .map(({ text, conf, words, truth }) => ({
    page: truth[0].text,
    ocr: text,
    confidence: conf,
    words: words.map(([text, confidence]) => ({ text, confidence })),
  }));
const transcribed = (change) => corpus.map((line, at) => ({ ...line, text: change(line.page, at) }));

test('the weights were fitted to the clues as they are', () => {
  const witnesses = learnWitnesses([]);
  const { usage, reliability, networks } = witnesses;
  const line = judge({ ocr: 'a', text: 'b' }, witnesses);
  const clues = cluesOf(line.differences[0], line, usage);
  const [all, keys] = [clues, keyCluesOf(clues)].map((groups) => Object.values(groups).flatMap(Object.keys));
  expect(networks.clues.inputs).toEqual(all);
  expect(networks.run.inputs).toEqual([...keys, ...Object.keys(runCluesOf(line, 0, reliability, usage))]);
  expect(networks.line.inputs).toEqual(Object.keys(lineCluesOf(line, [], false, reliability)));
});

describe('with real OCR', () => {
  test('a faithful transcription is sure, stays as it is, and draws no warning', () => {
    const pairs = transcribed((page) => page);
    expect(share(verdicts(pairs, false), ({ chance }) => chance >= SURE)).toBeGreaterThan(0.9);
    expect(share(verdicts(pairs, true), ({ text }, at) => text === pairs[at].page)).toBeGreaterThan(0.98);
    expect(learnWitnesses(pairs).summary.examples).toEqual([]);
  });

  describe.each([
    [
      'another spelling',
      (page) =>
        page
          .replace(/ou(?=[rg])/g, 'o')
          .replace(/y\b/g, 'ie')
          .replaceAll('ll', 'l'),
    ],
    ['other punctuation', (page) => page.replaceAll(', ', ' ').replace(/ (?=and |but |that )/g, ', ')],
    [
      'the errors of another OCR',
      (page, at) =>
        page.replace(
          ...[
            ['the', 'tbe'],
            ['an', 'au'],
            ['er', 'cr'],
            ['li', 'h'],
            [/^$/, ''],
          ][at % 5],
        ),
    ],
    [
      'words of its own',
      (page, at) => (at % 4 ? page : page.replace(/ [a-z]{4,} /, [' house ', ' ', ' was never '][at % 3])),
    ],
  ])('a transcription with %s', (_, change) => {
    const pairs = transcribed(change);
    const isRight = ({ text }, at) => text === pairs[at].page;

    test('has its right lines sure, and hardly another', () => {
      const found = verdicts(pairs, false).map((one, at) => ({
        isSure: one.chance >= SURE,
        isRight: isRight(one, at),
      }));
      expect(
        share(
          found.filter((one) => one.isSure),
          (one) => one.isRight,
        ),
      ).toBeGreaterThan(0.97);
      expect(
        share(
          found.filter((one) => one.isRight),
          (one) => one.isSure,
        ),
      ).toBeGreaterThan(0.45);
    });

    test('is adapted to a text that is better than either side', () => {
      const either = ['ocr', 'text'].map((side) => share(pairs, (pair) => pair[side] === pair.page));
      expect(share(verdicts(pairs, true), isRight)).toBeGreaterThan(Math.max(...either));
    });

    test('draws a warning whose examples are no OCR errors', () => {
      const { examples } = learnWitnesses(pairs).summary;
      expect(examples).not.toEqual([]);
      expect(examples.filter(([page]) => !corpus.some((line) => line.page.includes(page)))).toEqual([]);
    });
  });

  test('a little evidence moves the chances only a little', () => {
    const chances = [0, 1, 2, 3].map((count) => {
      const pairs = transcribed((page, at) =>
        at < 20 * count && at % 20 === 0 ? page.replace('e', 'ee') : page,
      );
      return verdicts(pairs, false)
        .slice(60)
        .reduce((sum, { chance }) => sum + chance / (pairs.length - 60), 0);
    });
    chances.slice(1).forEach((chance, k) => expect(Math.abs(chance - chances[k])).toBeLessThan(0.05));
  });
});

describe('beside an otherwise faultless OCR', () => {
  const OCR = [
    'Our neighbour kept eleven hives behind the chapel,',
    'and sold the honey—dark, strong stuff—at the “Plough”.',
    'In the winter of 1837 he lost all but three of them,',
    'which he blamed on the new office of the parish',
    'and on a sermon that had been preached against drones.',
  ];
  const matched = (from, to, options) =>
    match(OCR, [OCR.join(' ').replace(from, to)], { allowSplits: true, ...options });

  test.each([
    ['a typing error', 'winter', 'wintcr', 2],
    ['another number', '1837', '1827', 2],
    ['a typewriter’s dash', /—/g, '--', 1],
    ['a typewriter’s quotation marks', /[“”]/g, '"', 1],
    ['blanks inside a word', 'office', 'o ffi ce', 3],
    ['an editor’s query', 'sermon', '[sermon?]', 4],
  ])('%s makes its line doubtful, and no other', (_, from, to, line) => {
    const found = matched(from, to);
    expect(found[line].confidence).toBeLessThan(0.8);
    expect(found.filter(({ confidence }) => confidence >= SURE)).toHaveLength(OCR.length - 1);
  });

  test.each([
    ['a garbled word', 'blamed', 'blxmcd'],
    ['a typewriter’s dash', /—/g, '--'],
    ['a typewriter’s quotation marks', /[“”]/g, '"'],
  ])('the page’s spelling mends %s', (_, from, to) => {
    expect(textsOf(matched(from, to, { spelling: 'page' }))).toEqual(OCR);
  });

  test.each(['same', 'edition', 'page'])('the disputed word is named with the spelling %s', (spelling) => {
    const [first, , { text, disputes }] = matched('1837', '1827', { spelling });
    expect(disputes).toMatchObject([{ start: 17, end: 21, ocr: '1837', transcription: '1827' }]);
    expect(text.slice(17, 21)).toMatch(/^18[23]7$/);
    expect(first.disputes).toBeUndefined();
  });

  test('the place of a dispute counts code points', () => {
    const lines = OCR.with(2, `𝔄 ${OCR[2]}`);
    const found = match(lines, [lines.join(' ').replace('1837', '1827')], { allowSplits: true });
    expect(found[2].disputes).toMatchObject([{ start: 19, end: 23 }]);
  });

  test('one misreading that recurs is no spelling', () => {
    const texts = corpus.map(({ page }) => `When ${page}`);
    const pairs = pairsOf(
      texts.map((text) => text.replace('When', 'Whcn')),
      texts,
    );
    expect(share(verdicts(pairs, false), ({ chance }) => chance >= SURE)).toBeGreaterThan(0.95);
    expect(learnWitnesses(pairs).summary.examples).toEqual([]);
  });
});

test('a double hyphen written as = is no difference', () => {
  const witnesses = learnWitnesses([]);
  const differencesIn = (ocr, text) => judge({ ocr, text }, witnesses).differences;
  expect(differencesIn('the Town=Hall', 'the Town-Hall')).toEqual([]);
  expect(differencesIn('7 = 4', '7 - 4')).toHaveLength(1);
});

describe('an old print with its edition', () => {
  const faultless = pairsOf(pages, edition);
  const noisy = pairsOf(misread(pages), edition);
  const read = (ocr, text) => verdicts([{ ocr, text }], true, learnWitnesses(noisy))[0].text;

  test('is doubted just where the edition departs', () => {
    const chances = verdicts(faultless, false).map(({ chance }) => chance);
    expect(Math.max(...chances.slice(0, -1))).toBeLessThan(0.01);
    expect(chances.at(-1)).toBeGreaterThan(SURE);
  });

  test('is not sure of an s where the pages have ſ, though the OCR agrees', () => {
    expect(
      verdicts([{ ocr: 'he sat', text: 'he sat' }], false, learnWitnesses(faultless))[0].chance,
    ).toBeLessThan(0.6);
  });

  test('has examples as the page spells them, not as the OCR read them', () => {
    const { examples } = learnWitnesses(noisy).summary;
    expect(examples).not.toEqual([]);
    for (const [page] of examples) expect(pages.join(' ')).toContain(page);
  });

  test('is adapted to a faultless OCR', () => {
    expect(textsOf(verdicts(faultless, true))).toEqual(pages);
  });

  test('is not adapted if it is in the page’s spelling', () => {
    expect(textsOf(verdicts(pairsOf(misread(pages), pages), true))).toEqual(pages);
  });

  test.each([
    [
      'corrects misreadings and keeps the spelling',
      '& tbe Riuer, fo wi1d',
      'and the river so wild',
      '& the Riuer, ſo wild',
    ],
    ['spells a misread letter as the pages do', 'they 5at there', 'they sat there', 'they ſat there'],
    [
      'keeps no symbol for a letter',
      'the {on of the miller',
      'the son of the miller',
      'the ſon of the miller',
    ],
    ['restores a tilde', 'the môth of May', 'the month of May', 'the mõth of May'],
    ['keeps an abbreviation whole', 'ꝑ oĩa tẽpora', 'per omnia tempora', 'ꝑ oĩa tẽpora'],
    [
      'leaves out words that the page lacks',
      'the dog ran home',
      'the dog then quickly ran home',
      'the dog ran home',
    ],
    ['adds no quotation marks', 'the dog ran home', '"the dog ran home"', 'the dog ran home'],
    ['keeps the final hyphen', 'down the nar', 'down the nar-', 'down the nar-'],
    ['drops dirt in the margin', '| down the lane', 'down the lane', 'down the lane'],
  ])('%s', (_, ocr, text, page) => {
    expect(read(ocr, text)).toBe(page);
  });

  test('is not sure of a word that has a variant', () => {
    const pair = { ocr: 'the great black dog ran', text: 'the great white dog ran' };
    expect(verdicts([pair], true, learnWitnesses(noisy))[0].chance).toBeLessThan(0.8);
  });

  test('is the less sure, the more there was to decide', () => {
    const pairs = ['and then they all went', 'aud tben thy al wcnt'].map((ocr) => ({
      ocr,
      text: 'and then they all went',
    }));
    const [plain, hard] = verdicts(pairs, true, learnWitnesses(noisy));
    expect(plain.chance).toBeGreaterThan(SURE);
    expect(hard.chance).toBeLessThan(0.8);
  });

  test('is adapted in a line of 100,000 characters as in its parts', () => {
    const [ocr, text] = [pages, edition].map((lines) => Array(350).fill(lines.join(' ')).join(' '));
    expect(verdicts([{ ocr, text }], true, learnWitnesses(faultless))[0].text).toBe(ocr);
  });
});
