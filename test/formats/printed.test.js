// Readers give what a page would show, and make a crux of what they cannot be sure of.
import { docx, equiv, lineWith, page, read, region, sketch, textsOf, zip } from './samples.js';

const AS_GT = { asTranscription: true };
const html = (body, css = '') =>
  `<!-- saved --><!doctype html><title>Log</title><style>${css}</style>${body}`;

describe('HTML', () => {
  test.each([
    [
      'a list without end tags',
      `<dl>${'<dt><b>a<dd><p>b</b>'.repeat(200)}</dl>`,
      Array(200).fill('a|b').join('|'),
    ],
    ['misnested tags', '<b>low<p>ti</b>de</p><table>stray<td>cell</table>', 'low|tide|stray|cell'],
    [
      "XHTML's empty tags",
      '<p><script src="a.js"/>low<span class="pagenum"/> <![CDATA[<tide>]]><br/>out',
      'low <tide>|out',
    ],
    [
      'classes that only look like hOCR',
      '<div class="ocr_page"><p class="ocr_par">low tide</div>',
      'low tide',
    ],
    [
      'an initial that the text repeats',
      '<div><img alt="“E"></div><p>“EBB<p><img alt="L">LOYD',
      '“EBB|{/L}LOYD',
    ],
    [
      'a picture in a sentence',
      '<p>the <img src="a.png"> sign<p><img alt="A boat">The tide',
      'the {!}sign|The tide',
    ],
    [
      'capitals',
      '<p style="font-variant:small-caps">Ebb<p><i style="text-transform:uppercase">Tide</i>',
      '{Ebb/EBB}|{TIDE/Tide}',
    ],
    [
      'one branch of a switch',
      '<p>a <epub:switch><epub:case>x</epub:case><epub:default>y</epub:default></epub:switch>',
      'a y',
    ],
    [
      'a formula',
      '<p><math><semantics><msup><mi>x</mi><mn>2</mn></msup><annotation>x^2</annotation></semantics></math> ells',
      '{!x²/x2} ells',
    ],
    ['raised and lowered digits', '<p>10<sup>2</sup> of H<sub>2</sub>O', '10{2/²} of H{2/₂}O'],
    ['a class without its style sheet', '<p><span class="smcap">Ebb</span> tide', '{Ebb/EBB} tide'],
    ['line separators', '<p>low&#x2028;tide', 'low|tide'],
  ])('reads %s', (_, body, lines) => expect(sketch(html(body))).toBe(lines));

  test('reads style sheets as cruxes', () => {
    const css =
      '@media print { h1, div b.big { text-transform: uppercase } } .x { display: none } /* p {display:none} */ i::after { content: "\\2020" } .y p { display: none }';
    expect(
      sketch(
        html('<h1>Ebb</h1><div><b class="a big">low</b> <b>tide</b> <u class=x>so</u> it<i>s</i>', css),
        {},
      ),
    ).toBe('{EBB/Ebb}|{LOW/low} tide {so /}its{/†}');
  });

  test('a rule holds only inside the elements that it names', () => {
    const css = '.title b, h2 + p, [lang] p { text-transform: uppercase }';
    expect(sketch(html('<p class=title><i><b>low</b></i><p><b>tide</b>', css))).toBe('{LOW/low}|tide');
  });

  test("gives q a browser's marks", () => {
    expect(textsOf(html('<p><q>say <q>no</q></q>'))).toEqual(['“say ‘no’”']);
  });

  test('a blank page of hOCR is still hOCR', () => {
    expect(read(html('<div class="ocr_page"><div class="ocr_photo"> </div></div>')).format).toBe('hOCR');
  });

  test('an XPath need not know of implied elements', () => {
    expect(textsOf(html('<p>a<table><tr><td>b</table>'), { select: '//table/tr' })).toEqual(['b']);
  });

  test.each([
    ['<div>'.repeat(300), 'nested deeper'],
    [
      `<p>${Array.from({ length: 200 }, (_, at) => `<b id=${at}>`).join('')}${'<p>x'.repeat(2000)}`,
      'too many of its tags open',
    ],
  ])('refuses a tree without bounds %#', (body, cause) => expect(() => read(html(body))).toThrow(cause));
});

test('an EPUB is read without its missing parts, and with its style sheets', () => {
  const warnings = [];
  const epub = zip({
    'META-INF/container.xml': '<container><rootfile full-path="c.opf"/></container>',
    'c.opf':
      '<package><item id="a" href="A%20b.xhtml"/><item id="b" href="b.xhtml"/><itemref idref="b"/><itemref idref="x"/><itemref idref="a"/></package>',
    'a%20B.xhtml': '<html><head><link rel="stylesheet" href="s.css"/></head><body><h1>Ebb</h1></body></html>',
    's.css': 'h1 { text-transform: uppercase }',
  });
  expect(sketch(epub, { warn: (message) => warnings.push(message) })).toBe('{EBB/Ebb}');
  expect(warnings).toEqual([
    expect.stringContaining('lacks its part b.xhtml'),
    expect.stringContaining('names "x"'),
  ]);
});

describe('DOCX', () => {
  const t = (text) => `<r><t>${text}</t></r>`;
  const step = (type) => `<r><fldChar fldCharType="${type}"/></r>`;
  const field = (code) => `${step('begin')}<r><instrText>${code}</instrText></r>${step('end')}`;
  const fraction = (top, bottom, properties = '') =>
    `<oMath><f><fPr>${properties}</fPr><num>${t(top)}</num><den>${t(bottom)}</den></f></oMath>`;

  test.each([
    ['a fraction', fraction(3, 4), '5{!¾/ 3/4} ells'],
    ['a fraction without a sign', fraction(5, 12), '5 {!5/12} ells'],
    ['a fraction in one line', t(' ') + fraction(3, 4, '<type val="lin"/>'), '5 3/4 ells'],
    [
      'brackets',
      `<oMath><d><dPr><begChr val="["/><endChr val="]"/></dPr><e>${t('a')}</e></d></oMath>`,
      '5[a] ells',
    ],
    ['an unknown part of an equation', `<oMath><acc><e>${t('a')}</e></acc></oMath>`, '5{!a} ells'],
    ['ruby in a field', field(String.raw`EQ \* jc0 \o\ac(\s\up 8(みず);水)`), '5水 ells'],
    ['a fraction in a field', field(String.raw`eq \f(1;3)`), '5{!⅓/ 1/3/1/3} ells'],
    ['an unknown field', field('SYMBOL 163'), '5 {!}ells'],
    ['an empty simple field', '<fldSimple instr="SYMBOL 163"/>', '5 {!}ells'],
    ['an index entry', field('XE ell'), '5 ells'],
    ['a symbol by its number', '<r><symEx char="1F40B"/></r>', '5🐋 ells'],
    [
      'a fallback',
      '<r><AlternateContent><Choice><new/></Choice><Fallback><t>£</t></Fallback></AlternateContent></r>',
      '5£ ells',
    ],
    ['an unknown part of a run', '<r><lastRenderedPageBreak/><contentPart/></r>', '5 {!}ells'],
    ['unknown markup with text', '<r><new><part>x</part></new></r>', '5 {!}ells'],
    ['a raised digit', '<r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r>', '5{2/²} ells'],
    ['letters in a symbol font', '<r><rPr><rFonts ascii="Symbol"/></rPr><t>p</t></r>', '5{!p} ells'],
    ['an object in the line', '<r><object><shape/></object></r>', '5 {!}ells'],
    ['a floating picture', '<r><drawing><anchor><graphic/></anchor></drawing></r>', '5 ells'],
  ])('reads %s', (_, content, line) =>
    expect(sketch(docx(`<p>${t(5)}${content}${t(' ells')}</p>`))).toBe(line),
  );
});

describe('ODT', () => {
  const table = (rows, cells, text) =>
    zip({
      'content.xml': `<c><body><text><table-row number-rows-repeated="${rows}"><table-cell number-columns-repeated="${cells}"><p>${text}</p></table-cell></table-row></text></body></c>`,
    });

  test.each([
    ['text-position="33% 58%"', '5{2/²}'],
    ['text-position="sub 58%"', '5{2/₂}'],
    ['text-position="0% 100%"', '52'],
    ['font-name="Wingdings"', '5{!2}'],
  ])('reads a style with %s', (property, line) => {
    const style = `<automatic-styles><style family="text" name="T"><text-properties ${property}/></style></automatic-styles>`;
    const content = `<c>${style}<body><text><p>5<span style-name="T">2</span></p></text></body></c>`;
    expect(sketch(zip({ 'content.xml': content }))).toBe(line);
  });

  test('repeats rows and cells, within a limit', () => {
    expect(sketch(table(2, 3, 'do'))).toBe('do|do|do|do|do|do');
    expect(sketch(table(1e9, 1e9, ''))).toBe('');
    expect(() => read(table(1000, 1000, 'do'))).toThrow('repeats its table cells beyond the limit');
  });
});

test.each([
  ['unclear {offset:5; length:3;} person {offset:0; length:4;}', 'low {!ebb} tide'],
  ['gap {offset:9; length:0;} supplied {offset:9; length:2;}', 'low ebb {!ti}de'],
  ['textStyle {offset:1; length:4; strikethrough:true;}', '{low /}ebb tide'],
  ['readingOrder {index:0;} textStyle {offset:1; length:3; bold:true;}', 'low ebb tide'],
])("Transkribus's tags %s", (custom, line) => {
  expect(sketch(page(region('r', lineWith('l', equiv(' low ebb tide'), `custom="${custom}"`))), AS_GT)).toBe(
    line,
  );
});

test.each([
  ['\ufeb3\ufefc\ufee1 \ufb58\ufe76 \ufdfa', 'سلام پَ \ufdfa'],
  ['\u2f54\u2f9e \ufb01n', '水車 \ufb01n'],
  ['one\u2028two\u2029three\u0085four', 'one|two|three|four'],
  [html('<p>\ufefb <i style="text-transform:uppercase">x</i>'), 'لا {X/x}'],
])('a transcription has plain letters and lines: %#', (text, lines) =>
  expect(sketch(text, AS_GT)).toBe(lines),
);
