import {
  alto,
  altoLine,
  altoOf,
  altoPage,
  altoWith,
  altoWords,
  linesOf,
  prefixed,
  read,
  textsOf,
} from './samples.js';

const string = (content, attributes = '') => `<String CONTENT="${content}" ${attributes}/>`;

test('reads every version, with any prefix', () => {
  const first = altoOf(['high water']).replace(/xmlns="[^"]*"/, 'xmlns="http://schema.ccs-gmbh.com/ALTO"');
  const later = [2, 3, 4].map((version) => altoOf(['high water'], { version }));
  for (const xml of [first, first.replace(/xmlns="[^"]*"/, ''), ...later, prefixed(later[2], 'a')]) {
    expect(read(xml)).toMatchObject({
      format: 'ALTO',
      pages: [{ image: 'scan.png', width: 100, lines: [{ id: 'l1', text: 'high water' }] }],
    });
  }
});

test.each([
  ['one String', string('high water'), 'high water'],
  ['no SP at all', string('high') + string('water'), 'high water'],
  ['Strings that touch', `${string('high')}<SP/>${string('water')}${string('.')}`, 'high water.'],
  ['SUBS_CONTENT', `${string('wa', 'SUBS_TYPE="HypPart1" SUBS_CONTENT="water"')}<HYP CONTENT="¬"/>`, 'wa¬'],
  ['a soft hyphen', `${string('wa')}<SP/><HYP CONTENT="\u00ad"/>`, 'wa-'],
  ['a hyphen given twice', `${string('wa-')}<HYP CONTENT="-"/>`, 'wa-'],
])('a line with %s reads as printed', (_, content, text) => {
  expect(textsOf(alto(altoLine('l', content)))).toEqual([text]);
});

test('gives boxes, polygons, baselines, the mean WC and the unit', () => {
  const shape = '<Shape><Polygon POINTS="1 2 3.5 4 5 6"/></Shape>';
  const xml = alto(
    altoLine('a', string('x', 'WC="0.5"') + string('y', 'WC="1"'), 'BASELINE="28.5"') +
      altoLine('b', shape + string('z'), 'BASELINE="1,5 9,6"'),
  );
  expect(
    linesOf(xml).map((line) => [line.outline.join(' '), line.baseline.join(' '), line.confidence]),
  ).toEqual([
    ['10,20 90,20 90,30 10,30', '10,28.5 90,28.5', 0.75],
    ['1,2 3.5,4 5,6', '1,5 9,6', undefined],
  ]);
  expect([xml, xml.replace('pixel', 'mm10')].map((form) => read(form).pages[0].unit)).toEqual([
    undefined,
    'mm10',
  ]);
});

test('reads several pages, tags and a ReadingOrder', () => {
  const head = `<Tags><OtherTag ID="t" LABEL="MainZone"/></Tags>
    <ReadingOrder><OrderedGroup ID="g"><ElementRef ID="e" REF="c"/></OrderedGroup></ReadingOrder>`;
  const [a, b, c] = [...'abc'].map((id) => altoLine(id, altoWords(id)));
  const { pages } = read(
    altoWith(altoPage(a).replace('<TextBlock', '$& TAGREFS="t"') + altoPage(b + c, 'p2'), { head }),
  );
  expect(pages.map(({ lines }) => lines.map((line) => line.text))).toEqual([['a'], ['c', 'b']]);
  expect(pages[0].lines[0].region).toEqual({ id: 'p1b', type: 'MainZone' });
});
