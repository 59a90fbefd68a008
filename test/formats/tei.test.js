import { read, tei, textsOf } from './samples.js';

test.each([
  [
    'lb before or after a line',
    '<p><lb/>one\n<lb/>t<hi>w</hi>o</p><p>three<lb/>\nfour<lb/></p>',
    'one|two|three|four',
  ],
  [
    'a broken word',
    '<p>high wa-<lb break="no"/>ter, low wa<lb break="no"/>ter</p>',
    'high wa-|ter, low wa|ter',
  ],
  [
    'verse and paragraphs',
    '<head>Ebb</head><lg><l>one</l><l>two</l></lg><p>three\n  four</p>',
    'Ebb|one|two|three four',
  ],
  [
    'a choice',
    '<p>a <choice>\n<corr>tide</corr>\n<sic>tyde</sic></choice>s <choice><abbr>St.</abbr><expan>Saint</expan></choice> <choice><reg>u</reg><orig>v</orig></choice></p>',
    'a tydes St. v',
  ],
  ['an lb at the start of an l', '<l facs="#a"><lb facs="#a"/>one</l>', 'one'],
  ['an apparatus', '<p><app><rdg>low</rdg><lem>high</lem></app> water</p>', 'high water'],
  [
    "the editor's words",
    '<p>w<ex>ate</ex>r<note type="editorial">sic</note><figure><figDesc>a boat</figDesc></figure></p>',
    'wr',
  ],
  [
    'a note within a line',
    '<p>high<note>at<lb/>noon</note> water<lb/>next</p><fw>Catch</fw>',
    'high water|next|Catch|at|noon',
  ],
])('reads %s', (_, body, lines) => expect(textsOf(tei(body)).join('|')).toBe(lines));

test('breaks pages, with their images and zones', () => {
  const facsimile =
    '<facsimile><surface xml:id="s" lrx="100" lry="200"><graphic url="1.png"/><zone xml:id="z" points="1,2 3,4"/><zone xml:id="y"/></surface></facsimile>';
  const { format, pages } = read(
    tei('<pb facs="#s"/><p><lb facs="#y"/><lb facs="#z"/>one<pb facs="2.png"/>two</p>', facsimile),
  );
  expect(format).toBe('TEI');
  expect(pages).toMatchObject([
    {
      image: '1.png',
      width: 100,
      height: 200,
      lines: [
        { id: 'y', text: '' },
        { id: 'z', text: 'one' },
      ],
    },
    { image: '2.png', lines: [{ id: 'line0002', text: 'two' }] },
  ]);
  expect(pages[0].lines[1].outline.join(' ')).toBe('1,2 3,4');
});

test('reads a sourceDoc only if there is no text', () => {
  const sourceDoc = '<sourceDoc><surface><zone><line>one</line><line>two</line></zone></surface></sourceDoc>';
  expect(textsOf(tei('', sourceDoc))).toEqual(['one', 'two']);
  expect(textsOf(tei('<p>one two</p>', sourceDoc))).toEqual(['one two']);
});
