import iconv from 'iconv-lite';
import { linesOf, read } from '../formats/samples.js';
import { link } from './linking.js';
import { HEADER, pageOf, sketch, tei, withoutLinks } from './samples.js';

const [A, B, C, D] = [
  'The ferry leaves the quay at noon',
  'and returns with the evening tide.',
  'Nobody may board without a ticket',
  'which the warden sells at the café.',
];
const BODY = `<p>${A} ${B} ${C} ${D}</p>`;
const PAGES = [
  [A, B],
  [C, D],
];
const idsIn = (text, name = '\\w+') => text.match(new RegExp(`(?<=<${name} [^>]*xml:id=")[^"]*`, 'g'));

test('surfaces, zones and breaks point to each other as EVT needs', async () => {
  const { text } = await link(tei(`<p>${A} ${B}</p>`), [[A, B, '17']]);
  expect(text.slice(text.indexOf('</teiHeader>'))).toBe(`</teiHeader><facsimile>
    <surface xml:id="facs_p1" corresp="#pb_p1" ulx="0" uly="0" lrx="1000" lry="2000">
      <graphic url="p1.png" width="1000px" height="2000px"/>
      <zone xml:id="facs_p1_l1" rendition="Line" corresp="#lb_p1_l1" ulx="10" uly="0" lrx="340" lry="20"/>
      <zone xml:id="facs_p1_l2" rendition="Line" corresp="#lb_p1_l2" ulx="10" uly="30" lrx="350" lry="50"/>
      <zone xml:id="facs_p1_l3" rendition="Line" ulx="10" uly="60" lrx="30" lry="80"/>
    </surface>
  </facsimile><text><body><pb xml:id="pb_p1" facs="p1.png" ed="scan"/><p><lb xml:id="lb_p1_l1" facs="#facs_p1_l1" ed="scan"/>${A} \
<lb xml:id="lb_p1_l2" facs="#facs_p1_l2" ed="scan"/>${B}</p></body></text></TEI>\n`);
  expect(read(text).pages).toMatchObject([{ image: 'p1.png', width: 1000, height: 2000 }]);
});

test('an outline that is no box comes back as it was', async () => {
  const { text } = await link(tei(BODY), [pageOf([A, B]).replace('340,0', '300,5 340,0')]);
  expect(linesOf(text)[0].outline).toEqual([
    [10, 0],
    [300, 5],
    [340, 0],
    [340, 20],
    [10, 20],
  ]);
});

test('further pages are added in the order of the text', async () => {
  const second = await link(tei(BODY), [null, PAGES[1]]);
  const both = await link(second.text, PAGES);
  expect(sketch(both.text)).toBe(`¶<p>|${A} |${B} ¶|${C} |${D}</p>`);
  expect(idsIn(both.text, 'surface')).toEqual(['facs_p1', 'facs_p2']);
  expect(both.pages.map(({ status }) => status)).toEqual(['linked', 'already linked']);
});

test('pages that name the same image are told apart by their text', async () => {
  const pages = PAGES.map((lines) => pageOf(lines));
  const first = await link(tei(BODY), [pages[0]]);
  expect(idsIn((await link(first.text, pages)).text, 'lb')).toHaveLength(4);
});

test("an editor's correction outlasts linking again, also with other addresses", async () => {
  const { text } = await link(tei(BODY), [[A, B, C, D]]);
  const corrected = text.replace(/noon (<lb[^>]*>)/, '$1noon ');
  expect((await link(corrected, [[A, B, C, D]])).text).toBe(corrected);
  expect((await link(corrected, [[A, B, C, D]], { imageUrl: 'iiif/{number}' })).text).toBe(corrected);
});

test('a page that the edition lacks gets only a surface, once', async () => {
  const pages = [PAGES[0], ['Plate IV'], PAGES[1]];
  const { text, pages: summary } = await link(tei(BODY), pages);
  expect(idsIn(text, 'surface')).toEqual(['facs_p1', 'facs_p2', 'facs_p3']);
  expect(idsIn(text, 'pb')).toEqual(['pb_p1', 'pb_p3']);
  expect(summary[1]).toMatchObject({ status: 'skipped', unmatchedIds: ['l1'] });
  expect((await link(text, pages)).text).toBe(text);
});

test('a surface with the same image gets the zones, in its own coordinates', async () => {
  const facsimile =
    '<facsimile><surface xml:id="s" ulx="0" uly="0" lrx="100" lry="200"><graphic url="img/p1.jpg"/></surface><back><div/></back></facsimile>';
  const { text } = await link(tei(`<pb facs="#s"/>${BODY}`, { facsimile }), PAGES);
  expect(idsIn(text, 'surface')).toEqual(['s', 'facs_p2']);
  expect(text).toMatch(/<\/surface><back>/);
  expect(text.match(/<pb [^>]*>/g)[0]).toBe('<pb facs="#s" xml:id="pb_p1"/>');
  expect(linesOf(text)[1].outline).toEqual([
    [1, 3],
    [35, 3],
    [35, 5],
    [1, 5],
  ]);
  expect((await link(text, PAGES)).text).toBe(text);
});

test('a surface takes the id that its pb points to in vain', async () => {
  const { text } = await link(tei(`<pb facs="#f0001"/>${BODY}`), [PAGES[0]]);
  expect(idsIn(text, 'surface')).toEqual(['f0001']);
});

test('ids do not clash', async () => {
  const anchors = ['facs_p1', 'pb_p1', 'lb_p1_l1', 'facs_p1_l1'].map((id) => `<anchor xml:id="${id}"/>`);
  const ids = idsIn(
    (await link(tei(anchors.join('') + BODY), [pageOf([A, B]).replace('"l2"', '"l1"')])).text,
  );
  expect(ids).toHaveLength(10);
  expect(new Set(ids).size).toBe(10);
});

test('each text of a corpus gets the facsimile of its own pages', async () => {
  const texts = PAGES.map((lines) => tei(`<p>${lines.join(' ')}</p>`));
  const corpus = `<teiCorpus xmlns="http://www.tei-c.org/ns/1.0">${HEADER}${texts.join('')}</teiCorpus>`;
  const { text } = await link(corpus, PAGES);
  expect(text.split('<TEI').map((part) => idsIn(part, 'surface'))).toEqual([null, ['facs_p1'], ['facs_p2']]);
  expect(withoutLinks(text)).toBe(corpus);
});

test('new elements take the prefix and the line ends of the file', async () => {
  const edition = tei(BODY)
    .replace(/<(\/?)/g, '<$1t:')
    .replace('xmlns', 'xmlns:t')
    .replace('\n', '\r\n');
  const { text } = await link(edition, PAGES);
  expect(text).not.toMatch(/<\/?(?!t:)\w|[^\r]\n/);
  expect(withoutLinks(text)).toBe(edition);
});

test.each([
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16be', true],
  ['utf-16le', false],
  ['iso-8859-1', false],
  ['macintosh', false],
])('a file in %s keeps its encoding (byte-order mark: %s)', async (encoding, addBOM) => {
  const edition = tei(BODY, { prolog: `<?xml version="1.0" encoding="${encoding}"?>\n` });
  const input = iconv.encode(edition, encoding, { addBOM });
  const { bytes } = await link(input, [pageOf([A, B, C, D], 'Łódź 1.png')]);
  const text = iconv.decode(bytes, encoding, { stripBOM: false });
  expect(iconv.encode(withoutLinks(text), encoding).equals(input)).toBe(true);
  expect(read(bytes).pages[0]).toMatchObject({ image: 'Łódź%201.png', lines: { length: 4 } });
});

test.each([
  [
    'https://example.org/iiif/{name}/full/max/0/default.jpg',
    'https://example.org/iiif/leaf%20007r/full/max/0/default.jpg',
  ],
  ['images/{file}', 'images/leaf%20007r.tif'],
  ['view?book=2&page={number}', 'view?book=2&page=7'],
])('the pattern %s gives the address of an image', async (imageUrl, image) => {
  const { text } = await link(tei(BODY), [pageOf([A, B], 'C:\\scans\\leaf 007r.tif')], { imageUrl });
  expect(read(text).pages[0].image).toBe(image);
});

test('a doubtful line has a cert on its zone, and no lb below the cutoff', async () => {
  const pages = [[A, B.slice(12), C, D]];
  const { text, pages: summary } = await link(tei(BODY), pages);
  expect(text.match(/(?<=xml:id=")\w+(?="[^>]* cert="0\.\d+")/g)).toEqual(['facs_p1_l2']);
  expect(summary[0]).toMatchObject({ matched: 4, sure: 3, doubtfulIds: ['l2'] });
  const cut = await link(tei(BODY), pages, { cutoff: 0.9 });
  expect(sketch(cut.text)).toBe(`¶<p>|${A} ${B} |${C} |${D}</p>`);
  expect(cut.pages[0].unmatchedIds).toEqual(['l2']);
});
