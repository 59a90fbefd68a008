import { parseXml, serializeXml } from '../../../src/formats/xml/document.js';

const HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n';

function edited(source, edit) {
  const document = parseXml(source);
  edit(document.root);
  return serializeXml(document).slice(HEAD.length).trimEnd();
}

test('what is not edited comes out as it went in', () => {
  const source = `${HEAD}<!-- c --><?pi x?>\r\n<a  x='1>2' >𝔄 &#228;<b/><![CDATA[<c>]]><!-- <d> --><b\n></b >t</a>\n<!-- end -->`;
  expect(serializeXml(parseXml(source))).toBe(source);
  expect(parseXml(source).root.textContent).toBe('𝔄 ä<c>t');
});

test('children are found by namespace, whatever their prefix', () => {
  const { root } = parseXml('<a xmlns="n" xmlns:p="n" xmlns:q="o" q:k="v"><q:b/><p:b/><b/></a>');
  expect(root.childrenNamed('b').map(({ name }) => name)).toEqual(['p:b', 'b']);
  expect([root.attributeIn('o', 'k'), root.attributeIn('n', 'k')]).toEqual(['v', undefined]);
});

test('added elements follow the prefix and indentation', () => {
  const result = edited('<p:a xmlns:p="n">\n\t<p:b/>\n</p:a>', (root) => {
    root.add('first', { k: '"\n' }, root.child('b'));
    root.child('b').add('inner').setText('<&]]>\f\u2028');
    root.add('last');
  });
  expect(result).toBe(
    '<p:a xmlns:p="n">\n\t<p:first k="&quot;&#10;"/>\n\t<p:b>\n\t\t<p:inner>&lt;&amp;]]&gt;\ufffd&#8232;</p:inner>\n\t</p:b>\n\t<p:last/>\n</p:a>',
  );
});

test('removing elements keeps the comments between them', () => {
  const result = edited('<a>\n  <w/>\n  <!-- kept -->\n  <w/>\n  <b/>\n</a>', (root) =>
    root.removeChildren(({ name }) => name === 'w'),
  );
  expect(result).toBe('<a>\n  <!-- kept -->\n  <b/>\n</a>');
});

test("a doctype's plain entities are read", () => {
  expect(parseXml('<!DOCTYPE a [<!ENTITY s "&#x17F;t">]><a>i&s;</a>').root.text).toBe('iſt');
  expect(parseXml('<!DOCTYPE a [<!ENTITY c "c."><!ENTITY etc "&amp;&c;">]><a>&etc;</a>').root.text).toBe(
    '&c.',
  );
});

test.each([
  ['truncated', '<a><b>', /line 1, column 6: unclosed tag/],
  ['empty', '', /root element/],
  ['too deep', '<a>'.repeat(300), /deeper than the limit of 256/],
  ['external entity', '<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><a>&e;</a>', /undefined entity/],
  [
    'long nested entity',
    `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(600)}"><!ENTITY f "&e;&e;">]><a>&f;</a>`,
    /undefined entity/,
  ],
  ['entity that holds itself', '<!DOCTYPE a [<!ENTITY e "x&e;">]><a>&e;</a>', /undefined entity/],
  ['swelling', `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(1e5)}">]><a>${'&e;'.repeat(200)}</a>`, /expand to/],
])('%s XML is refused', (_, source, message) => {
  expect(() => parseXml(source)).toThrow(message);
});

test('rarely read content is left unparsed until it is asked for', () => {
  const source = '<a><p:W id="w"> <G a="1"><T><U>ä &amp;\r\n</U></T><C/></G>t</p:W></a>';
  const [word] = parseXml(source, 'W').root.children;
  expect(word.rawText).toContain('</G>');
  expect(word.textContent).toBe(' ä &\nt');
  expect(word.rawText).toBe(' ');
});
