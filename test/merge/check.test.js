import { parseLines } from '../../src/formats/read-lines.js';
import { formatNote, parseNote } from '../../src/formats/note.js';
import { registry } from '../align/registers.js';
import { page } from '../formats/samples.js';
import { merged } from './merged.js';

const LINES = [
  'The keeper climbs the tower an hour before the sun has set,',
  'and trims each wick until the flame burns white and steady.',
  'Anna Berg, widow of the pilot, lives behind the old customs',
  'house, where she mends the nets of all the herring boats in',
  'winter. Her brother Jonas rows the doctor out to the island',
  'whenever a flag is hoisted on the pole beside their chapel.',
  'No vessel may anchor within two cables of the northern pier',
  'unless the harbour master has given his consent in writing.',
];
const INVENTED = 'Smugglers were hanged at low tide by order of the queen.';
const ELSEWHERE = Array.from(
  { length: 30 },
  (_, at) => `Entry ${at * 37} of a ledger: ${at} barrels of salted cod.`,
);

/** A line is its text, or has `text`, `conf` and `words`. `null` leaves a line's room free. */
function pageOf(lines) {
  const equiv = (text, conf) => `<TextEquiv conf="${conf}"><Unicode>${text}</Unicode></TextEquiv>`;
  const elements = lines.map((line, at) => {
    if (line === null) return '';
    const { text = line, conf = 0.95, words, left = 100, width = 10 * text.length } = line;
    const [top, right] = [30 * at, left + width];
    const coords = `<Coords points="${left},${top} ${right},${top} ${right},${top + 24} ${left},${top + 24}"/>`;
    const wordOf = (word, k) => `<Word id="l${at}w${k}">${coords}${equiv(word, words)}</Word>`;
    return `<TextLine id="l${at}">${coords}${words ? text.split(' ').map(wordOf).join('') : ''}${equiv(text, conf)}</TextLine>`;
  });
  return page(`<TextRegion id="r"><Coords points="0,0 900,0 900,900"/>${elements.join('')}</TextRegion>`);
}

const merge = (ocr, text, options) => merged(pageOf(ocr), text.join('\n'), { allowSplits: true, ...options });
const findings = (...given) =>
  merge(...given).report.findings.map(({ kind, text, ocr }) => `${kind}: ${text}${ocr ? ` / ${ocr}` : ''}`);

test('a faithful transcription has no findings, also with a poor OCR or a cutoff', () => {
  const poor = LINES.map((line) => line.replaceAll('e', 'c').replaceAll('h', 'b'));
  expect(findings(LINES, [LINES.join(' ')])).toEqual([]);
  expect(findings(poor, LINES, { cutoff: 1 })).toEqual([]);
});

describe('perhaps invented is', () => {
  test.each([
    ['an entry between two lines', LINES.toSpliced(2, 0, INVENTED)],
    ['a sentence in a paragraph', [LINES.toSpliced(2, 0, INVENTED).join(' ')]],
    ['a last sentence', [...LINES, INVENTED]],
    ['an entry in the text of a longer work', [...ELSEWHERE, ...LINES.toSpliced(2, 0, INVENTED)]],
    ['the end of a marked page', [...LINES, INVENTED, '--- Page 2 ---', ...ELSEWHERE]],
  ])('%s', (_, text) => expect(findings(LINES, text)).toEqual([`invented: ${INVENTED}`]));

  test('an entry also where whole lines are paired', () =>
    expect(findings(LINES, LINES.toSpliced(2, 0, INVENTED), { allowSplits: false })).toEqual([
      `invented: ${INVENTED}`,
    ]));

  test('a row of figures that the line has no room for', () =>
    expect(findings(LINES.with(3, '(In tons)'), LINES.with(3, '(In tons) 138 141 276'))).toEqual([
      'invented: 138 141 276',
    ]));

  test('other words in the place of well-read ones', () =>
    expect(findings(LINES, LINES.with(2, LINES[2].replace('widow of the pilot', 'a Russian baker')))).toEqual(
      ['invented: a Russian baker, / widow of the pilot,'],
    ));

  test('another number, if the OCR is sure of its own', () => {
    const dated = (words) => [...LINES, { text: 'Given at the harbour office in May 1852', words }];
    const text = [...LINES, 'Given at the harbour office in May 1832'];
    expect(findings(dated(0.96), text)).toEqual(['invented: 1832 / 1852']);
    expect(findings(dated(0.7), text)).toEqual([]);
  });

  test('a last sentence, even if the OCR has made a line of the margin', () =>
    expect(
      findings(
        [...LINES, { text: '|i '.repeat(40).trim(), conf: 0.1, left: 720, width: 12 }],
        [...LINES, INVENTED],
      ),
    ).toEqual([`invented: ${INVENTED}`]));

  test('a loop, however long', () => {
    const [finding, ...others] = findings(LINES, [...LINES, 'ebb flood '.repeat(2000)]);
    expect(finding).toMatch(/^invented: (ebb flood ){100}…$/);
    expect(others).toEqual([]);
  });
});

test('the rest of a register is no loop', () => {
  const { items } = registry(1).register('burials', 1, 200);
  expect(findings(LINES, [...LINES, ...items])).toEqual([]);
});

describe('not invented is', () => {
  const garbage = { text: ',. ;w~ i1 _ %', conf: 0.2, width: 590 };
  test.each([
    ['a line that the OCR did not find', LINES.with(3, null), LINES],
    ['a line that the OCR garbled', LINES.with(3, garbage), LINES],
    [
      'words that the OCR passed over',
      LINES.with(3, { text: 'house, where she herring boats in', width: 590 }),
      LINES,
    ],
    [
      'the rest of lines of which the OCR has only the start',
      LINES.map((line, at) => (at === 2 || at === 3 ? line.split(' ').slice(0, 4).join(' ') : line)),
      LINES,
    ],
    ['a running head that the OCR lacks', LINES, ['Rules and Customs of the Northern Harbour', ...LINES]],
    ['the rest of a longer work', LINES, [...ELSEWHERE.slice(0, 3), ...LINES, ...ELSEWHERE.slice(3, 6)]],
    ['the next marked page', LINES, [...LINES, '--- Page 2 ---', INVENTED]],
    ['the text of a page that the OCR cannot read', LINES.map(() => garbage), LINES],
    [
      'a column of figures that the OCR missed',
      LINES.map((line) => line.slice(0, 25)),
      LINES.map((line, at) => `${line.slice(0, 25)} | 1${at}.50 | 2${at}.25 | 3${at}.75`),
    ],
  ])('%s', (_, ocr, text) => expect(findings(ocr, text)).toEqual([]));
});

describe('perhaps skipped is', () => {
  test.each([0, 3, 7])('the well-read line %d', (at) =>
    expect(findings(LINES, LINES.toSpliced(at, 1))).toEqual([`skipped: ${LINES[at]}`]),
  );

  test('a long part of a line', () =>
    expect(findings(LINES, LINES.with(6, 'No vessel may anchor'))).toEqual([
      'skipped: within two cables of the northern pier',
    ]));

  test('a line in whose place the transcription has another', () =>
    expect(findings(LINES, LINES.with(6, INVENTED))).toEqual([
      `skipped: ${LINES[6]}`,
      expect.stringContaining(`invented: ${INVENTED}`),
    ]));

  test.each([
    ['a running head and a page number', ['HARBOUR RULES. Chapter IV', ...LINES, '1024']],
    [
      'a long foot that is set off',
      [...LINES, null, 'Digitised by the town library with the help of many a friend'],
    ],
    ['a badly read line', LINES.toSpliced(3, 0, { text: 'mmer lcadl Aeac coutm iiwn', conf: 0.3 })],
    ['the edge of the facing page', LINES.toSpliced(3, 0, { text: 'Quarantine', left: 780 })],
  ])('not %s', (_, ocr) => expect(findings(ocr, LINES)).toEqual([]));
});

describe('the merged file', () => {
  const text = LINES.toSpliced(2, 0, INVENTED).toSpliced(6, 1);
  const stored = (options) =>
    parseLines(Buffer.from(merge(LINES, text, options).xml)).pages[0].lines.flatMap(
      ({ inserted }) => inserted?.findings ?? [],
    );

  test('keeps the findings, with their lines', () =>
    expect(stored()).toEqual([
      { kind: 'invented', line: 'l1', text: INVENTED },
      { kind: 'skipped', line: 'l5', text: LINES[5] },
    ]));

  test('has none after --replace', () => expect(stored({ replace: true })).toEqual([]));

  test('keeps any text in a finding', () => {
    const hard = [{ kind: 'invented', line: 'a|b', text: 'x\\| skipped|; doubt=50%', ocr: '|' }];
    expect(parseNote(formatNote({ findings: hard }))).toMatchObject({ findings: hard, doubt: undefined });
  });
});
