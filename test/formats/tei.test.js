import fc from 'fast-check';
import { linesOf, read, sketch, tei, textsOf } from './samples.js';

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

describe('a line that is linked to a zone', () => {
  const facsimile = '<facsimile><surface><zone xml:id="z" points="1,2 3,4"/></surface></facsimile>';
  test.each([
    ['begins after the end of a paragraph', '<p>one<lb facs="#z"/></p><p>two</p>', 'one|*two'],
    ['begins after a page break', '<p>one<lb facs="#z"/><pb/>two</p>', 'one|*two'],
    ['begins in the next verse', '<lg><l>one</l><lb facs="#z"/><l>two</l></lg>', 'one|*two'],
    ['stays empty before another lb', '<p>one<lb facs="#z"/></p><p><lb/>two</p>', 'one|*|two'],
    [
      'has the reading that holds its lb',
      '<p><app><lem>a</lem><rdg>one <lb facs="#z"/>two</rdg></app></p>',
      'one|*two',
    ],
    [
      'goes before an edition that is marked more often',
      '<p><lb ed="b"/>one <lb ed="a" facs="#z"/>two <lb ed="b"/>three</p>',
      'one|*two three',
    ],
    [
      'is not cut by an unnamed break if it names its edition',
      '<p><lb ed="a" facs="#z"/>one <pb/>two</p><p>three<lb/>four</p>',
      '*one two|three|four',
    ],
  ])('%s', (_, body, lines) => {
    const marked = linesOf(tei(body, facsimile)).map(({ text, outline }) => (outline ? '*' : '') + text);
    expect(marked.join('|')).toBe(lines);
  });
});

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

const choice = (sic, corr) => `<choice><corr>${corr}</corr><sic>${sic}</sic></choice>`;

test.each([
  ['a broken word', '<p>wa\n<lb break="no"/>\nter<cb break="no"/>s<lb/>rise</p>', 'wa~|ter~|s|rise'],
  [
    'a word broken around a running head',
    '<p>wa<fw>ter</fw><pb break="no"/><fw>12</fw><lb break="no"/>ter</p>',
    'wa~|ter|12|ter',
  ],
  ['a choice', `<p>the ${choice('tyde', 'tide')}s</p>`, 'the {tyde/tide}s'],
  ['choices that touch', `<p>${choice('v', 'u')}${choice('ſ', 's')}e</p>`, '{vſ/uſ/vs/us}e'],
  ['a choice in a choice', `<p>${choice(`a${choice('b', 'c')}`, 'd')}</p>`, '{ab/ac/d}'],
  ['a choice over two lines', `<p>${choice('ty<lb break="no"/>de', 'tide')}</p>`, '{ty/ti}~|de'],
  ['a choice with its own breaks', `<p>${choice('a<lb/>b c', 'a b<lb/>d')}</p>`, '{a/a b}|{b c/d}'],
  [
    'an abbreviation',
    '<p><choice><expan>d<ex>omi</ex>n<ex>u</ex>s</expan><abbr>dñs</abbr></choice> <expan>q<am>;</am><ex>ue</ex></expan> e<ex>st</ex></p>',
    '{dñs/dominus} {q;/que} e{/st}',
  ],
  [
    'grouped readings',
    '<p>a <app><rdgGrp><rdg>low</rdg><wit>B</wit><rdg/></rdgGrp><rdgGrp><lem>high</lem></rdgGrp></app> tide</p>',
    'a {high /low /}tide',
  ],
  ['an apparatus apart from its text', '<p>tide<app from="#a"><lem>tide</lem></app></p>', 'tide'],
  ['no reading with a gap', '<p><app><lem>tide</lem><rdg>t<gap/>e</rdg></app></p>', 'tide'],
  [
    'a substitution',
    '<p><subst>\n<del>ebb</del>\n<add>flood</add></subst></p>',
    '{flood/ebb/ebbflood/ebb flood}',
  ],
  [
    'what is struck out or added',
    '<p><del>the</del> old mill <add>wheel</add></p>',
    '{the /}old mill{ wheel/}',
  ],
  ['what the source omits', '<p>the <supplied reason="omitted">old</supplied> mill</p>', 'the {/old }mill'],
  ['what it has lost', '<p>m<supplied reason="lost">il<lb break="no"/>l</supplied>s</p>', 'm{!il/}~|{!l/}s'],
  [
    'gaps and unclear text',
    '<p>m<gap><desc>..</desc></gap>l of <unclear>oak</unclear></p><gap/>',
    'm{!}l of {!oak}',
  ],
  ['a g without a mapping', '<p>a<g ref="#x"/>ion, <g ref="#x">ſ</g>ea</p>', 'a{!}ion, ſea'],
  [
    'stage directions',
    '<stage>Enter A.</stage><stage>Enter B.</stage><l>Go<stage>aside</stage>now (<stage>low</stage>)</l>',
    'Enter A.|Enter B.|Go aside now (low)',
  ],
  [
    'references',
    '<listBibl><bibl><author>Ann</author><pubPlace>Mills</pubPlace></bibl><bibl>Two</bibl></listBibl><p>See <bibl>Ann</bibl>.</p>',
    'Ann Mills|Two|See {Ann/}.',
  ],
  [
    'a title page',
    '<titlePage><docAuthor>Ann</docAuthor><docDate>1700</docDate><byline>By <docAuthor>Ann</docAuthor>.</byline></titlePage>',
    'Ann|1700|By Ann.',
  ],
  [
    'the breaks of one edition',
    '<p><lb ed="b"/>one<lb ed="a"/>two wa <lb ed="a" break="no"/> ter<lb ed="a b"/>three<lb ed="b"/>four<lb ed="b"/></p>',
    'one two water|three|four',
  ],
  [
    'only the notes of the page',
    '<p>a<note resp="#ed">1</note><note type="critical">2</note><note resp="#ed" place="foot">3</note><note resp="author">4</note><note place="inline">b</note></p>',
    'a b|3|4',
  ],
  [
    'no data',
    '<p>a<fs><f>N</f></fs><witDetail>blot</witDetail><binaryObject>AA</binaryObject> mil&#xAD;l</p>',
    'a mill',
  ],
])('marks %s', (_, body, lines) => expect(sketch(tei(body))).toBe(lines));

test('reads a g by its mappings', () => {
  const glyph =
    '<charDecl><glyph xml:id="r"><mapping type="PUA">U+E001</mapping><mapping type="standard">r</mapping><mapping type="Unicode">U+A75B</mapping></glyph></charDecl>';
  const document = tei('<p>o<g ref="#r"/></p>').replace('</teiHeader>', `${glyph}$&`);
  expect(sketch(document)).toBe('o{ꝛ/r/\ue001}');
});

test('whichever readings are taken, a line is tidy', () => {
  const text = fc.constantFrom('', ' ', 'a', ' b', 'c ', '\n d ', '\u200b', '<lb/>', '<gap/>');
  const part = fc.oneof(
    text,
    fc.tuple(text, text).map(([sic, corr]) => choice(sic, corr)),
  );
  const property = fc.property(fc.array(part, { maxLength: 7 }), fc.nat(), (parts, pick) => {
    const lines = linesOf(tei(`<p>${parts.join('')}</p>`));
    const plain = parts.join('').replace(/<corr>.*?<\/corr>|<\/?(choice|sic|gap\/)>/gs, '');
    expect(lines.map((line) => line.text)).toEqual(textsOf(tei(`<p>${plain}</p>`)));
    for (const { text, cruxes = [] } of lines) {
      cruxes.slice(1).forEach(({ start }, at) => expect(start).toBeGreaterThan(cruxes[at].end));
      const varied = cruxes.reduceRight(
        (rest, { start, end, readings }, at) =>
          rest.slice(0, start) +
          (readings[(pick >> (2 * at)) % 3] ?? text.slice(start, end)) +
          rest.slice(end),
        text,
      );
      expect(varied).not.toMatch(/^ | $| {2}|\n/);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
