import { mergeDocument } from '../../src/merge/merge-document.js';
import { altoOf, linesOf, pageOf, sketch, tei, textsOf } from './samples.js';

const tokens = (text, between) =>
  text
    .split(' ')
    .map((token) =>
      token.startsWith('<')
        ? token.replace('_', ' ')
        : /\w/.test(token)
          ? `<w>${token}</w>`
          : `<pc>${token}</pc>`,
    )
    .join(between);

describe('blanks', () => {
  test.each([
    ['indented tokens', tokens('Ebb , ( low ) tide', '\n  '), 'Ebb{/ }, ({/ }low{/ }) tide'],
    ['tokens without blanks', tokens('Ebb and tide .', ''), 'Ebb and tide{/ }.'],
    ['tokens with a blank after each', tokens('Ebb and tide .', ' '), 'Ebb and tide{/ }.'],
    [
      'tokens with the blanks of the page',
      '<w>We</w> <w>sail</w> <w>do</w><w>nt</w> <pc>!</pc>',
      'We sail dont !',
    ],
    [
      '@join',
      tokens('<pc_join="right">"</pc> Ebb <w_join="left">ing</w> <pc_join="both">/</pc> low tide', '\n'),
      '"Ebbing/low tide',
    ],
    ['the parts of a word', tokens('<w_part="I">wa</w> <w_part="F">ter</w> runs', '\n'), 'water runs'],
    ['an indented token', '<w>\n<m>wa</m>\n<m>ter</m>\n</w>\n<w>runs</w>', 'water runs'],
    ['blanks as elements', '<w>a</w>\n<c> </c>\n<pc>;</pc>', 'a ;'],
    ['tokens of a script without blanks', '<w>水車</w>\n<w>小屋</w>', '水車小屋'],
    [
      'tokens around a crux and a note',
      '<w>a</w><choice><sic><w>b</w></sic><corr><w>c</w></corr></choice><note><w>x</w><w>y</w></note><w>d</w>',
      'a {b/c} d|x y',
    ],
    ['indentation beside brackets', 'a [<hi>\n<name>Ann</name>\n</hi>] b', 'a [{/ }Ann{/ }] b'],
    ['indentation in a word', '<hi>\n<c>T</c>\n</hi>ide', 'T{ /}ide'],
    ['wrapped prose', 'low\n<hi>tide</hi>\nand <hi>ebb</hi> ;', 'low tide and ebb ;'],
  ])('%s', (_, body, lines) => expect(sketch(tei(`<p>${body}</p>`))).toBe(lines));
});

describe('styles', () => {
  const head = `<tagsDecl><rendition xml:id="k" selector="surname, roleName">font-variant: small-caps</rendition>
    <namespace><tagUsage gi="placeName" render="#k"/></namespace></tagsDecl></teiHeader>`;
  test.each([
    ['<hi rend="allcaps">Lo<hi>w</hi><lb/>tide</hi> now', '{LOW/Low}|{TIDE/tide} now'],
    ['<name rendition="#b #k">Ann</name>', '{Ann/ANN}'],
    ['<hi style="text-transform: lowercase">ANN</hi>', '{ann/ANN}'],
    ['<hi rend="italic escaped">Ann</hi>', 'Ann'],
    ['<hi rend="italic_smallcaps">Ann</hi>', '{Ann/ANN}'],
    ['<roleName>Dame</roleName> of <placeName>Ely</placeName>', '{Dame/DAME} of {Ely/ELY}'],
    ['10<hi rend="sup">2</hi> M<hi rend="sup">r</hi>', '10{2/²} Mr'],
    ['a <metamark function="pointer"/> b<anchor/> c', 'a {!}b c'],
    ['a <seg copyOf="#s"/> b <sign xmlns="urn:own"/> c', 'a {!}b {!}c'],
    ['<reg orig="xx">twenty</reg> <corr>ells</corr>', '{xx/twenty} ells'],
    ['he said <q>“no”</q>', 'he said “no”'],
    ['so <cit><quote>“no”</quote><bibl>Job 3</bibl></cit> then', 'so “no” {Job 3 /}then'],
    ['tide<ref target="#n">[4]</ref> and <ref>the ebb</ref>', 'tide{[4]/} and the ebb'],
    ['a <graphic url="sign.png"/> b', 'a {!}b'],
    ['2<formula><math><mfrac><mn>3</mn><mn>4</mn></mfrac></math></formula> ells', '2{!¾/ 3/4} ells'],
  ])('%s', (body, lines) => expect(sketch(tei(`<p>${body}</p>`).replace('</teiHeader>', head))).toBe(lines));

  test('marks that the markup names are the likeliest, also around paragraphs', () => {
    expect(textsOf(tei('<q rend="pre(«) post(»)">\n<p>one</p>\n<p>two</p>\n</q>'))).toEqual(['«one', 'two»']);
  });
});

test.each([
  ['The keeper called „lower the nets“ at dawn,', 'The keeper called <q>lower the nets</q> at dawn,'],
  ['The keeper read “The Nets” at dawn,', 'The keeper read <title>The Nets</title> at dawn,'],
  ['The keeper sold 10² nets at dawn,', 'The keeper sold 10<hi rend="superscript">2</hi> nets at dawn,'],
  ['‘The keeper called for the nets at dawn,’', '<said>The keeper called for the nets at dawn,</said>'],
  [
    'The keeper called lower the nets at dawn,',
    'The keeper called <q rend="pre(“) post(”)">lower the nets</q> at dawn,',
  ],
  [
    'The keeper ANNA GROSS called out at dawn,',
    'The keeper <hi rend="caps">Anna Groß</hi> called out at dawn,',
  ],
  [
    'The keeper called for the nets at dawn,',
    'The keeper called <cit><quote>for the nets</quote><bibl>Job 3</bibl></cit> at dawn,',
  ],
  ['The keeper (Anna) called ; it was dawn,', tokens('The keeper ( Anna ) called ; it was dawn ,', '\n')],
])('a merge gives the page its own %s', async (line, markup) => {
  const lines = [
    'Nobody had slept in the harbour that night.',
    line,
    'and the boats went out with the tide.',
  ];
  const merged = await mergeDocument(pageOf(lines), tei(`<p>${lines[0]} ${markup} ${lines[2]}</p>`));
  expect(merged.lines.map(({ text }) => text)).toEqual(lines);
  expect(merged.lines[1].confidence).toBeGreaterThan(0.8);
  expect(merged.document).not.toMatch(/text(Before|After)=(?!Job)/);
});

test.each([pageOf, altoOf])('a whole line in capitals gets them, and names its source', async (layout) => {
  const lines = [
    'Nobody had slept in the harbour that night.',
    'THE BOATS GO OUT',
    'They left with the first tide.',
  ];
  const gt = tei(`<p>${lines[0]}</p><head rend="uppercase">The boats go out</head><p>${lines[2]}</p>`);
  const { document } = await mergeDocument(layout(lines), gt);
  expect(linesOf(document)[1].inserted).toMatchObject({ text: lines[1], source: 'GT/line0001' });
  expect(document).not.toMatch(/text(Before|After)/);
});

test('a reading that the page lacks leaves no unaligned text', async () => {
  const line = 'Nobody had slept in the harbour that night.';
  const { document } = await mergeDocument(
    pageOf([line]),
    tei(`<p><supplied reason="omitted">No</supplied>${line}</p>`),
  );
  expect(document).not.toMatch(/text(Before|After)/);
});

test('an illegible word is doubtful also without splits', async () => {
  const gt = tei('<p>the <unclear>nets</unclear> lay dry<lb/>until the dawn</p>');
  const { lines } = await mergeDocument(pageOf(['the nets lay dry', 'until the dawn']), gt, {
    allowSplits: false,
  });
  expect(lines.map(({ confidence }) => confidence)).toEqual([0.3, 1]);
});
