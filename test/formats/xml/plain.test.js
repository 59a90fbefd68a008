import fc from 'fast-check';
import { endOfPlainContent } from '../../../src/formats/xml/plain-syntax.js';
import { parseAnyXml } from '../../../src/formats/xml/document.js';
import { parsePlainXml } from '../../../src/formats/xml/plain.js';

const WORD = '<p:W id="w"> <G a="1" b="2"><T><U>ä &amp;\r\n</U></T><C/></G>t</p:W>';
const SOURCE = `<?xml version="1.0" encoding='UTF-8' standalone="yes" ?>\n<!-- a-b -->
<a  x='1>"2' y="\t&#10;&lt;\r\n𝔄" constructor="=">𝔄 > &#x17F;${WORD}<!-- <W> & --><W/>\r<W\n></W >${WORD}</a>\n<!---->`;

const tree = (element) => {
  const written = String(element);
  const { name, attributes, text, tail, children, rawText, rawTail } = element;
  return [written, name, Object.entries(attributes), text, tail, rawText, rawTail, children.map(tree)];
};
const outline = ({ before, root }) => [before, tree(root), root.parent];

test.each([undefined, 'W'])(
  'what programs write is read as saxes reads it (rarely read: %s)',
  (rarelyRead) => {
    expect(outline(parsePlainXml(SOURCE, rarelyRead))).toEqual(outline(parseAnyXml(SOURCE)));
  },
);

test.each([
  '<a><![CDATA[b]]></a>',
  '<!DOCTYPE a><a/>',
  '<a><?b?></a>',
  '<ä/>',
  `${'<a>'.repeat(257)}${'</a>'.repeat(257)}`,
])('%#: what is unusual is left to saxes', (source) => expect(parsePlainXml(source)).toBeUndefined());

test('however a document is damaged, it is read as saxes reads it, or not at all', () => {
  const inserts = [
    '',
    ...'<>&"\'/= ]-?#;x\r\t\f\0\ufffe\u0085𝔄:',
    ...[' a="3"', ' __proto__="3"', '</G>', '<W>', '</W>', '<a/>', '</a>', '<X><Y><Z/></Y></X>'],
    ...[']]>', '<!--', '-->', '--', '&#0;', '&#13;', '&#xD800;', '&#1114112;', '&#X41;', '&e;'],
  ];
  const edit = fc.tuple(fc.nat(SOURCE.length), fc.nat(2), fc.constantFrom(...inserts));
  const apply = (text, [at, removed, inserted]) => text.slice(0, at) + inserted + text.slice(at + removed);
  let accepted = 0;
  const agrees = (edits, rarelyRead) => {
    const source = edits.reduce(apply, SOURCE);
    const plain = parsePlainXml(source, rarelyRead);
    if (!plain) return;
    accepted++;
    expect(outline(plain)).toEqual(outline(parseAnyXml(source)));
  };
  const edits = fc.array(edit, { minLength: 1, maxLength: 2 });
  fc.assert(fc.property(edits, fc.constantFrom(undefined, 'W'), agrees), { seed: 1, numRuns: 4000 });
  expect(accepted).toBeGreaterThan(200);
});

test('the check of unparsed content gives up on an element with very many attributes', () => {
  const content = (count) => `<a${Array.from({ length: count }, (_, at) => ` a${at}=""`).join('')}/></w>`;
  expect(endOfPlainContent(content(20), 0)).toBeGreaterThan(0);
  expect(endOfPlainContent(content(12_000), 0)).toBe(0);
});
