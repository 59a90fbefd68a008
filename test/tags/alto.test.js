import { altoReader } from '../../src/formats/alto/read.js';
import { parseXml } from '../../src/formats/xml/document.js';
import { tagsToAltoStyles } from '../../src/tags/alto.js';

const word = (content, more = '') => `<String CONTENT="${content.replaceAll('<', '&lt;')}"${more}/>`;
const line = (text) =>
  text
    .split(' ')
    .map((content) => word(content))
    .join('<SP/>');
const alto = (words, { head = '', block = '' } = {}) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">${head}<Layout><Page ID="p"><PrintSpace>
<TextBlock ID="r"${block}><TextLine ID="l">${words}</TextLine></TextBlock></PrintSpace></Page></Layout></alto>
`;
const elements = (xml, name) => parseXml(xml).root.descendants(name);
const attributes = (xml, name) => elements(xml, name).map((element) => ({ ...element.attributes }));

/** The words after repair, each with the initials of its font styles: `oak:bi`. */
function styled(words) {
  const xml = tagsToAltoStyles(alto(words));
  const styles = new Map(attributes(xml, 'TextStyle').map(({ ID, FONTSTYLE = '' }) => [ID, FONTSTYLE]));
  const initials = (id) => styles.get(id).replace(/\B\w| /g, '');
  return attributes(xml, 'String').map(({ CONTENT, STYLEREFS }) => `${CONTENT}:${initials(STYLEREFS)}`);
}

test.each([
  ['an <b>old oak</b>, <i>felled</i>', 'an: old:b oak,:b felled:i'],
  ['<iVerdi</>, <>Aida</i. 1871', 'Verdi,:i Aida.:i 1871:'],
  ['<b>x</b><i>y</i> z', 'xy:bi z:'],
  ['<b>x <i>y</i></b> z', 'x:b y:bi z:'],
  ['<i>runs — on', 'runs:i —:i on:i'],
  ['ran on</i> here', 'ran: on: here:'],
  ['< <b>oak/ b> elm', ': oak:b : elm:'],
  ['n < 3 <barn', 'n: <: 3: <barn:'],
])('%j becomes %j', (text, expected) => {
  expect(styled(line(text)).join(' ')).toBe(expected);
});

test('a String that holds a whole line is cut where the style changes', () => {
  const words = word(' <b>No. 4</b> by <i>Verdi</>, in two  acts', ' ID="s" HPOS="3" VPOS="4" WIDTH="50"');
  expect(styled(words)).toEqual([' No. 4:b', 'by:', 'Verdi,:i', 'in two  acts:']);
  const [textLine] = elements(tagsToAltoStyles(alto(`${words}<HYP CONTENT="-"/>`)), 'TextLine');
  expect(textLine.children.map((child) => child.attributes.ID ?? child.name).join(' ')).toBe(
    's SP l_2 SP l_3 SP l_4 HYP',
  );
  expect(textLine.children[2].attributes).toMatchObject({ HPOS: '3', VPOS: '4', WIDTH: '50' });
});

test.each([
  ['without SP', word('a <i>b c</i>') + word('d'), { text: 'a b c d' }],
  ['with Strings that touch', `${word('<b>x</')}${word('b>,')}<SP/>${word('y')}`, { text: 'x, y' }],
  [
    'after a merge',
    '<String CONTENT="x &lt;i>y&lt;/i>"><ALTERNATIVE PURPOSE="OCR replaced by GT/l1">x &lt;i>v</ALTERNATIVE></String>',
    { text: 'x y', inserted: { source: 'GT/l1', ocrText: 'x <i>v' } },
  ],
])('a line %s reads as before, less its tags', (_, words, expected) => {
  const [page] = altoReader.read(tagsToAltoStyles(alto(words)), { geometry: false });
  expect(page.lines).toMatchObject([expected]);
});

test('new styles follow the Description, have the size that the schema demands and no empty FONTSTYLE', () => {
  const xml = tagsToAltoStyles(alto(line('x <b>y</b> <i>z</i>'), { head: '<Description/><Tags/>' }));
  expect(parseXml(xml).root.children.map(({ name }) => name)).toEqual([
    'Description',
    'Styles',
    'Tags',
    'Layout',
  ]);
  expect(attributes(xml, 'TextStyle')).toEqual([
    { ID: 'FONT0', FONTSIZE: '0' },
    { ID: 'FONT1', FONTSIZE: '0', FONTSTYLE: 'bold' },
    { ID: 'FONT2', FONTSIZE: '0', FONTSTYLE: 'italics' },
  ]);
  expect(tagsToAltoStyles(xml)).toBe(xml);
});

test('a word keeps the font that it has or inherits', () => {
  const head = `<Styles><TextStyle ID="big" FONTSIZE="12" FONTSTYLE="underline"/><TextStyle ID="small" FONTSIZE="8"/>
    <TextStyle ID="slanted" FONTSTYLE="italics" FONTSIZE="8"/><ParagraphStyle ID="left"/></Styles>`;
  const words = word('x') + word('<b>y</b>') + word('<i>z</i>', ' STYLEREFS="left small"');
  const xml = tagsToAltoStyles(alto(words, { head, block: ' STYLEREFS="left big"' }));
  expect(attributes(xml, 'String').map(({ STYLEREFS }) => STYLEREFS)).toEqual([
    undefined,
    'big_bold',
    'slanted left',
  ]);
  const styles = elements(xml, 'Styles')[0].children.map((style) => ({ ...style.attributes }));
  expect(styles.map(({ ID }) => ID)).toEqual(['big', 'small', 'slanted', 'big_bold', 'left']);
  expect(styles[3]).toEqual({ ID: 'big_bold', FONTSIZE: '12', FONTSTYLE: 'underline bold' });
});

test('IDs are kept, and new ones are unique', () => {
  const head = '<Styles><TextStyle ID="FONT1" FONTSIZE="9"/></Styles>';
  const xml = tagsToAltoStyles(alto(word('<b>x</b>') + word('y', ' ID="l_1"') + word('z'), { head }));
  const ids = elements(xml).flatMap((element) => element.attributes.ID ?? []);
  expect(new Set(ids).size).toBe(ids.length);
  const [x, y, z] = attributes(xml, 'String');
  expect([y.ID, z.ID]).toEqual(['l_1', 'l_3']);
  expect(attributes(xml, 'TextStyle').find(({ ID }) => ID === x.STYLEREFS).FONTSTYLE).toBe('bold');
});

test('glyphs, confidences and other readings lose the tags too', () => {
  const glyphs = [...'<i>𐐨x'].map((glyph) => `<Glyph CONTENT="${glyph.replace('<', '&lt;')}"/>`).join('');
  const words = `<String CONTENT="&lt;i>𐐨x" CC="1 2 3 4 5" SUBS_CONTENT="&lt;i>𐐨xen">
    <ALTERNATIVE>&lt;i>ox</ALTERNATIVE>${glyphs}</String>${word('y</i>', ' CC="67890"')}`;
  const xml = tagsToAltoStyles(alto(words));
  expect(attributes(xml, 'String')).toMatchObject([
    { CONTENT: '𐐨x', CC: '4 5', SUBS_CONTENT: '𐐨xen' },
    { CC: '6' },
  ]);
  expect(attributes(xml, 'Glyph')).toEqual([{ CONTENT: '𐐨' }, { CONTENT: 'x' }]);
  expect(elements(xml, 'ALTERNATIVE')[0].text).toBe('ox');
});

test('all else stays as it was written, with its prefix', () => {
  const file = (style, words) => `<?xml version="1.0" encoding="UTF-8"?>
<!-- scanned -->
<a:alto xmlns:a='http://www.loc.gov/standards/alto/ns-v2#'>
  <a:Description><a:softwareName>Some OCR</a:softwareName></a:Description>${style}
  <a:Layout><a:TopMargin/><a:TextBlock><a:Shape/><a:TextLine>${words}</a:TextLine></a:TextBlock></a:Layout>
</a:alto>
`;
  const style = '\n  <a:Styles>\n    <a:TextStyle ID="FONT1" FONTSIZE="0" FONTSTYLE="bold"/>\n  </a:Styles>';
  expect(tagsToAltoStyles(file('', '<a:String CONTENT="&lt;b>A&amp;B"/>'))).toBe(
    file(style, '<a:String CONTENT="A&amp;B" STYLEREFS="FONT1"/>'),
  );
});
