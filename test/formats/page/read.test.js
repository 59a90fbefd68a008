import {
  COORDS,
  equiv,
  line,
  linesOf,
  lineWith,
  page,
  page2010,
  pageOf,
  prefixed,
  read,
  readingOrder,
  region,
  textsOf,
  word,
} from '../samples.js';

const oneLine = (content) => linesOf(page(region('r', lineWith('l', content))))[0];
const simple = (id) => region(id, line(`${id}l`, id));

test('gives the image, the geometry and the region', () => {
  const content = lineWith('l1', `<Baseline points="0,8 90,7"/>${equiv('Tide table', 'conf="0.5"')}`);
  const [{ lines, ...image }] = read(page(region('r1', content, 'type="heading"'))).pages;
  expect(image).toEqual({ image: 'scan.png', width: 100, height: 200 });
  expect(lines).toMatchObject([
    { id: 'l1', text: 'Tide table', confidence: 0.5, region: { id: 'r1', type: 'heading' } },
  ]);
  expect([lines[0].outline.join(' '), lines[0].baseline.join(' ')]).toEqual([
    '0,0 90,0 90,9 0,9',
    '0,8 90,7',
  ]);
  expect(read(pageOf(['a']), { geometry: false }).pages[0].lines[0].outline).toBeUndefined();
});

test.each(['2013-07-15', '2016-07-15', '2017-07-15', '2018-07-15', '2019-07-15'])(
  'reads %s, prefixed or not',
  (version) => {
    const xml = pageOf(['ebb', 'flood'], { version });
    expect(textsOf(xml)).toEqual(['ebb', 'flood']);
    expect(read(prefixed(xml, 'pc'))).toEqual(read(xml));
  },
);

test('reads the Point children of 2010', () => {
  const [{ text, outline }] = linesOf(page2010('ebb'));
  expect([text, outline.join(' ')]).toEqual(['ebb', '-2,1 90,9']);
});

test.each([
  ['the lowest index', equiv('c') + equiv('b', 'index="10"') + equiv('a', 'index="2"'), 'a'],
  ['the first without indexes', equiv('a') + equiv('b'), 'a'],
  ['the words without a TextEquiv', word('w1', 'high') + word('w2', 'water'), 'high water'],
  ['the words under a blank TextEquiv', word('w1', 'high') + equiv(' '), 'high'],
  ['the glyphs', `<Word><Glyph>${equiv('u')}</Glyph><Glyph>${equiv('p')}</Glyph></Word>`, 'up'],
  ['PlainText without Unicode', '<TextEquiv><PlainText>a</PlainText></TextEquiv>', 'a'],
  ['nothing without Unicode', '<TextEquiv/>', ''],
  ['indented text without its indent', equiv('\n  high\n  water\u00a0\n'), 'high water\u00a0'],
])('a line has %s', (_, content, text) => expect(oneLine(content).text).toBe(text));

test('a line without a confidence has the mean of its words', () => {
  expect(oneLine(word('a', 'a', 'conf="0.5"') + word('b', 'b', 'conf="1"') + equiv('a b')).confidence).toBe(
    0.75,
  );
  expect(oneLine(equiv('a', 'conf="93"')).confidence).toBeUndefined();
});

test('follows nested order groups by index, passes dead references, then takes the rest', () => {
  const order = `<ReadingOrder><OrderedGroup id="g">
    <RegionRefIndexed index="10" regionRef="a"/><RegionRefIndexed index="0" regionRef="gone"/>
    <UnorderedGroupIndexed id="u" index="2"><RegionRef regionRef="d"/><RegionRef regionRef="c"/></UnorderedGroupIndexed>
    <RegionRefIndexed index="11" regionRef="d"/></OrderedGroup></ReadingOrder>`;
  expect(textsOf(page(order + [...'abcde'].map(simple).join('')))).toEqual([...'dcabe']);
});

test('takes lines from nested regions and table cells', () => {
  const table = `<TableRegion id="t">${COORDS}<TableCell id="c1">${line('x', 'cell')}</TableCell>${simple('inner')}</TableRegion>`;
  const lines = linesOf(
    page(readingOrder('b', 't', 'a') + region('outer', simple('a') + simple('b')) + table),
  );
  expect(lines.map(({ text, region }) => `${region.id}:${text}`)).toEqual([
    'b:b',
    'c1:cell',
    'inner:inner',
    'a:a',
  ]);
});

test('honours textLineOrder, inherited or not, and the index of lines', () => {
  const lines = line('1', 'x') + line('2', 'y');
  const upward = { attributes: 'textLineOrder="bottom-to-top"' };
  expect(
    textsOf(page(region('a', lines) + region('b', lines, 'textLineOrder="top-to-bottom"'), upward)),
  ).toEqual([...'yxxy']);
  expect(
    textsOf(
      page(region('a', lineWith('1', equiv('x'), 'index="1"') + lineWith('2', equiv('y'), 'index="0"'))),
    ),
  ).toEqual([...'yx']);
});

test('splits the text of a region only where nothing inside it has any', () => {
  const regions = [
    region('own', equiv('one\ntwo&#13;\n\nthree')),
    region('bare', ''),
    region('filled', line('l', 'four') + equiv('')),
    region('parent', region('child', equiv('five')) + equiv('stale')),
    region('blank', line('m', '') + equiv('six')),
  ];
  expect(linesOf(page(regions.join(''))).map(({ id, text }) => `${id} ${text}`)).toEqual([
    'line0000 one',
    'line0001 two',
    'line0002 three',
    'l four',
    'line0004 five',
    'line0005 six',
  ]);
});

test('keeps lines with repeated or missing ids, and ignores foreign elements', () => {
  const foreign = `<x:TextLine xmlns:x="urn:x">${equiv('no')}</x:TextLine>`;
  const xml = page(
    readingOrder('r') +
      region('r', line('l', 'a') + foreign) +
      region('r', line('l', 'b') + `<TextLine>${equiv('c')}</TextLine>`),
  );
  expect(linesOf(xml).map(({ id, text }) => `${id} ${text}`)).toEqual(['l a', 'l b', 'line0002 c']);
});

test('takes a region type from @custom', () => {
  const custom = 'custom="readingOrder {index:0;} structure {type:marginalia;}"';
  expect(linesOf(page(region('r', line('l', 'a'), custom)))[0].region.type).toBe('marginalia');
});
