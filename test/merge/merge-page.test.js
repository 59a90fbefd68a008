import {
  COORDS,
  equiv,
  line,
  linesOf,
  lineWith,
  page,
  page2010,
  pageNamespace,
  pageOf,
  prefixed,
  readingOrder,
  region,
  word,
} from '../formats/samples.js';
import { merged } from './merged.js';

const OCR = ['The ferrv leaves at noon', 'and returns wlth the tide', 'unless the f0g comes down'];
const GT = ['The ferry leaves at noon', 'and returns with the tide', 'unless the fog comes down'];
const SPLITS = { allowSplits: true };
const insertions = (xml) =>
  linesOf(xml).map(({ inserted }) => inserted && `${inserted.source} ${inserted.text}`);
const relation = (type, from, to) =>
  `<Relation id="${from}-${to}" type="${type}"><SourceRegionRef regionRef="${from}"/><TargetRegionRef regionRef="${to}"/></Relation>`;

test('inserts before the other TextEquivs, which are numbered by preference', () => {
  const texts = equiv('worst') + equiv('worse', 'index="7"') + equiv(OCR[0], 'index="3"');
  const ocr = page(region('r', lineWith('a', `${texts}<TextStyle/>`) + line('b', 'x')));
  const { equivs, report } = merged(ocr, pageOf([GT[0]]));
  expect(equivs('a')).toEqual([
    { index: '0', conf: '0.958333', dataType: 'other', dataTypeDetails: 'GT/l1', text: GT[0] },
    { index: '3', text: 'worst' },
    { index: '2', text: 'worse' },
    { index: '1', text: OCR[0] },
  ]);
  expect(equivs('b')).toEqual([{ index: '1', text: 'x' }]);
  expect(report).toMatchObject({
    lines: 2,
    matchedLines: 1,
    scoreSum: expect.closeTo(23 / 24),
    unmatchedIds: ['b'],
    unusedIds: [],
    gtIsRunningText: false,
  });
});

test('leaves everything else as it was', () => {
  const extras = `<!-- note --><x:Extra xmlns:x='urn:x'  a = "&#65;"><![CDATA[<]]></x:Extra>`;
  const ocr = prefixed(pageOf([OCR[0]]), 'pc').replace('</pc:Page>', `${extras}$&`);
  const withoutTexts = (xml) => xml.replace(/\s*<pc:TextEquiv.*?<\/pc:TextEquiv>/gs, '');
  const { xml } = merged(ocr, GT[0]);
  expect(withoutTexts(xml)).toBe(withoutTexts(ocr));
  expect(insertions(xml)).toEqual([`GT/line0000 ${GT[0]}`]);
});

test('counts lines on through several files, and reports the unused ones', () => {
  const { xml, report } = merged(pageOf([OCR[2], OCR[0]]), [`${GT[0]}\n\n${GT[1]}\n`, GT[2]]);
  expect(insertions(xml)).toEqual([`GT/line0002 ${GT[2]}`, `GT/line0000 ${GT[0]}`]);
  expect(report.unusedIds).toEqual(['line0001']);
});

test('passes on normalization and cutoff', () => {
  const matched = (options) => merged(pageOf([OCR[0]]), GT[0], options).report.matchedLines;
  expect([matched({ cutoff: 1 }), matched({ cutoff: 1, normalization: { v: 'y' } })]).toEqual([0, 1]);
});

test('tells running text from lines', () => {
  expect([' ', '\n'].map((blank) => merged(pageOf(OCR), GT.join(blank)).report.gtIsRunningText)).toEqual([
    true,
    false,
  ]);
});

test('keeps markup characters as text, and replaces what XML cannot hold', () => {
  const text = `a <b> & ]]> "c" 'd' e`;
  const { equivs, warnings } = merged(pageOf(['a b c d e']), `${text}\x1b`);
  expect(equivs('l1')[0].text).toBe(`${text}\ufffd`);
  expect(warnings).toEqual(['gt0: characters that XML cannot hold were replaced by U+FFFD in line0000']);
});

describe.each([{}, SPLITS, { spelling: 'edition' }])('with %j, text that has lost a character', (options) => {
  const damaged = GT.join('\n').replace('noon', 'n\ufffdon');

  test('has no confidence, and draws a warning', () => {
    const { equivs, warnings } = merged(pageOf(OCR), damaged, options);
    expect(equivs('l1')[0]).toMatchObject({ text: 'The ferry leaves at n\ufffdon', conf: '0' });
    expect(Number(equivs('l2')[0].conf)).toBeGreaterThan(0.8);
    expect(warnings).toEqual([
      expect.stringMatching(/^gt0: .*U\+FFFD stands for lost characters in line0000$/),
    ]);
  });

  test('passes no cutoff', () => {
    const { report } = merged(pageOf(OCR), damaged, { ...options, cutoff: 0.1 });
    expect(report.unmatchedIds).toEqual(['l1']);
  });
});

test('refuses OCR that cannot be written back', () => {
  expect(() => merged('ferry', 'ferry')).toThrow(/ocr: is text, not PAGE, ALTO or hOCR$/);
});

describe('where the Python tool fails', () => {
  test('GT regions are split at LF, and may lack text', () => {
    const gt = page(region('empty', '') + region('r', equiv(GT.join('\n'))));
    expect(insertions(merged(pageOf(OCR), gt).xml)).toEqual(GT.map((text, at) => `GT/line000${at} ${text}`));
  });

  test('three lines split their concatenation, each naming one slice', () => {
    expect(insertions(merged(pageOf(GT), GT.join(' '), SPLITS).xml)).toEqual([
      `GT/line0000[0:24] ${GT[0]}`,
      `GT/line0000[25:50] ${GT[1]}`,
      `GT/line0000[51:76] ${GT[2]}`,
    ]);
  });

  test('slices count the code points of the text as written', () => {
    const { xml } = merged(
      pageOf(['The office of the A ferry', OCR[1]]),
      `The oﬃce of the 𝔄 ferry ${GT[1]}`,
      SPLITS,
    );
    expect(insertions(xml)).toEqual([
      'GT/line0000[0:23] The oﬃce of the 𝔄 ferry',
      `GT/line0000[24:49] ${GT[1]}`,
    ]);
  });

  test('a region without lines, or with blank ones, keeps its text', () => {
    const regions =
      region('own', equiv('Timetable')) +
      region('blank', line('b', '') + equiv('Fares')) +
      region('r', line('a', OCR[0]));
    const { equivs } = merged(page(regions), GT[0]);
    expect([equivs('own'), equivs('blank')]).toEqual([[{ text: 'Timetable' }], [{ text: 'Fares' }]]);
  });

  test('the ReadingOrder decides between equal lines', () => {
    const ocr = page(
      readingOrder('second', 'first') +
        region('first', line('a', 'ditto')) +
        region('second', line('b', 'ditto')),
    );
    const { equivs } = merged(ocr, 'ditto\nditto');
    expect(['b', 'a'].map((id) => equivs(id)[0].dataTypeDetails)).toEqual(['GT/line0000', 'GT/line0001']);
  });

  test('a parent region is rebuilt from fresh subregions, in reading order', () => {
    const inner =
      region('late', line('c', GT[2]) + equiv('stale')) +
      region('early', line('a', OCR[0]) + line('b', GT[1]));
    const { equivs } = merged(
      page(readingOrder('early', 'late') + region('outer', inner + equiv('stale'))),
      GT.join('\n'),
    );
    expect(equivs('outer')).toEqual([{ text: GT.join('\n'), conf: expect.stringMatching(/^0\.98958/) }]);
  });

  test('an all-blank GT, like a page without lines, is reported', () => {
    expect(merged(pageOf(OCR), ' \n\n').report).toMatchObject({ emptySide: 'GT', matchedLines: 0 });
    expect(merged(page(region('r', equiv('text'))), GT[0]).report.emptySide).toBe('OCR');
  });
});

test('a join names each piece', () => {
  const { xml } = merged(pageOf([`${OCR[0]} ${OCR[1]}`]), pageOf(GT.slice(0, 2)), SPLITS);
  expect(insertions(xml)).toEqual([`GT/l1 GT/l2 ${GT[0]} ${GT[1]}`]);
});

test('a page finds its passage in the text of a whole document', () => {
  const book = `A preface about quite other matters. ${GT.join(' ')} Here the next page begins.`;
  const { xml, report } = merged(pageOf(OCR), book, { wholeDocument: true });
  expect([linesOf(xml).map((line) => line.text), report.unusedIds]).toEqual([GT, []]);
});

test('nothing stands across a join Relation', () => {
  const relations = `<Relations>${relation('join', 'cap', 'rest')}${relation('link', 'a', 'b')}</Relations>`;
  const inner = region('cap', line('t', 'T')) + region('rest', line('a', 'he ferry') + line('b', 'waits'));
  expect(merged(page(relations + region('outer', inner)), 'waits').equivs('outer')[0].text).toBe(
    'The ferry\nwaits',
  );
});

describe('words', () => {
  const lines =
    lineWith('a', word('w1', 'ferrv', 'conf="0.5"') + word('w2', 'boat')) +
    lineWith('b', word('w3', 'x') + equiv('x'));

  test('go from a matched line, and their text stays', () => {
    const { root, equivs } = merged(page(region('r', lines)), 'ferry boat');
    expect(root.descendants('Word').map((element) => element.attributes.id)).toEqual(['w3']);
    expect(equivs('a')[1]).toEqual({ index: '1', conf: '0.5', text: 'ferrv boat' });
  });

  test('take along whatever refers to them', () => {
    const layers = '<Layers><Layer id="y" zIndex="0"><RegionRef regionRef="w2"/></Layer></Layers>';
    const relations = `<Relations>${relation('join', 'w2', 'w3')}${relation('link', 'r', 'w3')}</Relations>`;
    const { root, xml } = merged(
      page(readingOrder('w1', 'r') + layers + relations + region('r', lines)),
      'ferry boat',
    );
    expect(root.descendants().flatMap((element) => element.attributes.regionRef ?? [])).toEqual([
      'r',
      'r',
      'w3',
    ]);
    expect(xml).not.toContain('Layer');
  });
});

test('a second merge compares with the OCR again, and keeps the first one', () => {
  const first = merged(pageOf([OCR[0]]), GT[1]).xml;
  const { equivs, xml } = merged(first, `${GT[1]}\n${GT[0]}`);
  expect(equivs('l1').map(({ index, text }) => `${index} ${text}`)).toEqual([
    `0 ${GT[0]}`,
    `1 ${GT[1]}`,
    `2 ${OCR[0]}`,
  ]);
  expect(linesOf(xml)[0].inserted).toEqual({
    text: GT[0],
    confidence: 0.958333,
    source: 'GT/line0001',
    ocrText: OCR[0],
    textBefore: GT[1],
  });
});

describe('older versions', () => {
  test('2010 becomes 2019', () => {
    const { root, byId } = merged(page2010('ferrv'), 'ferry');
    expect(root.namespace).toBe(pageNamespace('2019-07-15'));
    expect(root.descendants('Coords').map(({ attributes }) => attributes.points)).toEqual([
      '0,0 0,0',
      '0,1 90,9',
      '0,1 90,9',
    ]);
    expect(root.descendants('Point')).toEqual([]);
    expect([byId('f1').name, byId('f1').attributes.type]).toEqual(['GraphicRegion', 'frame']);
    expect({ ...byId('r1').attributes }).toEqual({ id: 'r1', primaryScript: 'Latn - Latin' });
    expect(byId('r1').children.map(String).at(-1)).toBe('<TextStyle textColour="red" fontSize="9.5"/>');
  });

  test('the members of an early ReadingOrder get a group', () => {
    const order = '<ReadingOrder><RegionRef regionRef="r"/></ReadingOrder>';
    const { root } = merged(
      page(order + region('r', line('a', 'ferrv')), { version: '2010-01-12' }),
      'ferry',
    );
    expect(
      root
        .descendants('ReadingOrder')[0]
        .descendants()
        .map(({ name }) => name),
    ).toEqual(['UnorderedGroup', 'RegionRef']);
  });

  test('Relations and the schema location follow', () => {
    const old = pageNamespace('2013-07-15');
    const relations =
      '<Relations><Relation type="link"><RegionRef regionRef="r"/><RegionRef regionRef="a"/></Relation></Relations>';
    const ocr = page(relations + region('r', line('a', 'ferrv')), { version: '2013-07-15' }).replace(
      '<PcGts',
      `$& xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:schemaLocation="${old} ${old}/pagecontent.xsd"`,
    );
    const { xml, root } = merged(ocr, 'ferry', { upgrade: true });
    const [upgraded] = root.descendants('Relation');
    expect(upgraded.attributes.id).toMatch(/^relation\d+$/);
    expect(xml).not.toContain('2013');
    expect(upgraded.children.map((child) => child.name)).toEqual(['SourceRegionRef', 'TargetRegionRef']);
  });
});

describe('replace', () => {
  const replace = { replace: true };

  test.each([
    ['2010-03-19', {}],
    ['2013-07-15', { conf: '0.8' }],
    ['2017-07-15', { conf: '0.8', dataType: 'other', dataTypeDetails: 'GT/line0000' }],
  ])('leaves one text, with what %s has room for', (version, attributes) => {
    const ocr = page(region('r', lineWith('a', word('w', 'ferrv') + equiv('ferrv')) + line('b', 'x')), {
      version,
    });
    const { root, equivs } = merged(ocr, 'ferry', replace);
    expect([root.namespace, root.descendants('Word')]).toEqual([pageNamespace(version), []]);
    expect([equivs('a'), equivs('b')]).toEqual([[{ text: 'ferry', ...attributes }], [{ text: 'x' }]]);
    expect(equivs('r')[0].text).toBe('ferry\nx');
  });

  test('keeps the tags of Transkribus on their words', () => {
    const custom = 'readingOrder {index:0;} sic {offset:0; length:2;} place {offset:13; length:5; n:1;}';
    const ocr = page(region('r', lineWith('a', equiv('~ A ferry to Dover'), `custom="${custom}"`)));
    expect(merged(ocr, 'A ferry to Dover', replace).byId('a').attributes.custom).toBe(
      'readingOrder {index:0;} place {offset:11; length:5; n:1;}',
    );
  });

  test('fills a table cell without giving it a text of its own', () => {
    const ocr = page(
      `<TableRegion id="t">${COORDS}<TableCell id="c">${line('a', 'ferrv')}</TableCell></TableRegion>`,
    );
    const { equivs } = merged(ocr, 'ferry', replace);
    expect([equivs('a')[0].text, equivs('c'), equivs('t')]).toEqual(['ferry', [], []]);
  });
});
