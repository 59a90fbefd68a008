import fs from 'node:fs';
import path from 'node:path';
import AdmZip from 'adm-zip';
import { formatDecisions } from '../../../src/review/decisions/format.js';
import { keysOf } from '../../../src/review/decisions/keys.js';
import {
  alto,
  equiv,
  linesOf,
  page,
  pageNamespace,
  read,
  region,
  textsOf,
  zip,
} from '../../formats/samples.js';
import { edited, wordsOf } from '../../formats/worded.js';
import { nmalign, projectRoot, tempFolder } from '../../support/commands.js';

const OCR = ['The keeper trirnmed the lamp at dusk and', 'wrote the wind into his b0ok of days.', 'zq 17 xk'];
const GT = 'The keeper trimmed the lamp at dusk and wrote the wind into his book of days.';
const TYPED = 'wrote the Wind into his Book of Days.';
const OLD = pageNamespace('2013-07-15');

const pageLine = (text, at) =>
  `<TextLine id="t${at}" custom="readingOrder {index:${at};}"><Coords points="0,${20 * at} 90,${20 * at} 90,${20 * at + 15} 0,${20 * at + 15}"/>${equiv(text, 'conf="0.75"')}</TextLine>`;
const exported = (version = '2013-07-15') => page(region('r', OCR.map(pageLine).join('\n')), { version });
const altoLine = (text, at, attributes = '') =>
  `<TextLine HPOS="0" VPOS="${20 * at}" WIDTH="90" HEIGHT="15" ${attributes}><String CONTENT="${text}"/></TextLine>`;

/** The first line is rejected, and the second edited. */
function decisionsFor(merged) {
  const [first] = read(merged).pages;
  const { key, lines } = keysOf(first);
  const choices = [{ verdict: 'reject' }, { verdict: 'edit', text: TYPED }];
  const place = (at) => ({ page: 'p', line: `t${at}`, number: at + 1, pageKey: key, lineKey: lines[at].key });
  return formatDecisions(choices.map((choice, at) => ({ ...place(at), ...choice })));
}

async function applied(files, options, { isMerged } = {}) {
  const cwd = tempFolder({ [isMerged ? 'm.zip' : 'e.zip']: zip(files), 'book.txt': GT });
  const part = (archive, form) => new AdmZip(path.join(cwd, archive)).readAsText(`4/log/${form}/p.xml`);
  if (!isMerged) await nmalign('merge e.zip book.txt -o m.zip'.split(' '), { cwd });
  fs.writeFileSync(path.join(cwd, 'd.json'), decisionsFor(part('m.zip', 'page')));
  const run = await nmalign(['apply', 'd.json', 'm.zip', '-o', 'i.zip', ...options], { cwd });
  return {
    ...run,
    merged: part('m.zip', 'page'),
    result: part('i.zip', 'page'),
    twin: () => part('i.zip', 'alto'),
  };
}

function expectPlain2013(content) {
  expect(content).toContain(OLD);
  expect(content).not.toMatch(
    /2019|MetadataItem|dataType| index=|conf="1"|<\/TextEquiv>\s*<TextEquiv|<TextEquiv[^>]*comments/,
  );
}

test.each([[[]], [['--replace']]])('PAGE 2013 stays so through merge and apply %j', async (options) => {
  const { merged, result, status } = await applied({ '4/log/page/p.xml': exported() }, options);
  [merged, result].forEach(expectPlain2013);
  expect(linesOf(merged)[0]).toMatchObject({ confidence: 0.75, inserted: { ocrText: OCR[0] } });
  expect([status, textsOf(result)]).toEqual([0, [OCR[0], TYPED, OCR[2]]]);
  expect(linesOf(result)[0]).toEqual(linesOf(exported())[0]);
  expect(result).toMatch(/<Comments>nmalign .*\nnmalign apply /);
});

test('PAGE 2013 keeps the OCR of a blanked line, also for the processor', () => {
  const merged = edited(exported(), [{ text: 'one', confidence: 1 }], { unmatched: 'blank' });
  expectPlain2013(merged);
  expect(linesOf(merged)).toMatchObject([
    { inserted: { confidence: 1 } },
    { blankedText: OCR[1] },
    { text: '' },
  ]);
  for (const upgrade of [false, true]) {
    const again = linesOf(edited(merged, ['two', 'three'], { upgrade }));
    expect(again.slice(0, 2).map(({ inserted }) => inserted.ocrText)).toEqual(OCR.slice(0, 2));
  }
});

describe('a page that an earlier release made PAGE 2019 of', () => {
  const earlier = fs.readFileSync(path.join(projectRoot, 'test/fixtures/28e04d3/upgraded-page.xml'), 'utf8');
  const resultFor = async (content, options) =>
    (await applied({ '4/log/page/p.xml': content }, options, { isMerged: true })).result;

  test.each([[[]], [['--replace']]])('gets its version back with %j', async (options) => {
    const result = await resultFor(earlier, options);
    expectPlain2013(result);
    expect(result).toContain('primaryScript="Latin"');
    expect(textsOf(result)).toEqual([OCR[0], TYPED, OCR[2]]);
  });

  test.each([
    ['nothing tells of Transkribus', earlier.replace(/ custom="[^"]*"/g, '')],
    ['it is from eScriptorium', earlier.replace('>test<', '>escriptorium<')],
  ])('stays 2019 if %s', async (_, content) =>
    expect(await resultFor(content, ['--replace'])).not.toContain(OLD),
  );
});

test('PAGE 2019 with the ranks of Transkribus stays 2019', async () => {
  const { result } = await applied({ '4/log/page/p.xml': exported('2019-07-15') }, ['--replace']);
  expect(result).not.toContain(OLD);
});

test("a page's ALTO gets the decisions too, and records both steps", async () => {
  const lines = OCR.map((text, at) => altoLine(text, at)).toReversed();
  const files = { '4/log/page/p.xml': exported(), '4/log/alto/p.xml': alto(lines.join('')) };
  const { twin, status } = await applied(files, ['--replace', '--unmatched', 'blank']);
  expect([status, textsOf(twin())]).toEqual([0, ['', TYPED, '']]);
  expect(twin().match(/(?<=<softwareName>)[^<]*/g)).toEqual(['nmalign', 'nmalign apply']);
});

test('a decision for a line that the ALTO lacks is an error', async () => {
  const files = { '4/log/page/p.xml': exported(), '4/log/alto/p.xml': alto(altoLine(OCR[0], 0)) };
  const { status, stderr } = await applied(files, []);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/alto.p.xml: has no line like .*not applied there/),
  ]);
});

test('new words are ranked as their line is', () => {
  const ranks = edited(exported(), ['a b c'], { keepWords: true }).match(/(?<=<Word [^>]*index:)\d/g);
  expect(ranks.slice(0, 4).join('')).toBe('0120');
});

test.each([
  ['its ids', 'ID="eSc_line_1"', false],
  ['its baselines', 'BASELINE="0 12 90 12"', false],
  ['nothing', '', true],
])("eScriptorium's hyphen stays in its word, known by %s", (_, attributes, hasHyp) => {
  const ocr = alto(altoLine('the kee-', 0, attributes) + altoLine('per slept', 1));
  const result = edited(ocr, ['the kee-', 'per slept'], { keepWords: true, replace: true });
  expect([result.includes('<HYP'), result.includes('CONTENT="kee-"')]).toEqual([hasHyp, !hasHyp]);
  const mended = edited(result.replace('ID="p1"', 'ID="eSc_dummypage_"'), []);
  expect([mended.includes('<HYP'), textsOf(mended)]).toEqual([false, ['the kee-', 'per slept']]);
});

test.each([
  ['polygon', '<Shape><Polygon POINTS="5 8 95 6 95 30 5 28"/></Shape><String CONTENT="a"/>'],
  [
    'words',
    '<String CONTENT="a" HPOS="5" VPOS="6" WIDTH="9" HEIGHT="24"/><SP/><String CONTENT="b" HPOS="85" VPOS="6" WIDTH="10" HEIGHT="24"/>',
  ],
])('an ALTO line without a box gives its String that of its %s', (_, content) => {
  const [[string]] = wordsOf(edited(alto(`<TextLine>${content}</TextLine>`), ['c d']));
  expect(string.box).toEqual([5, 6, 95, 30]);
});
