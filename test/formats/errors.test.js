import { InputError } from '../../src/base/errors.js';
import { Package } from '../../src/formats/package.js';
import { parseLines } from '../../src/formats/read-lines.js';
import { parsePlainXml } from '../../src/formats/xml/plain.js';
import { Zip } from '../../src/formats/zip.js';
import { docx, zip } from './samples.js';

const bug = new TypeError('a bug');
const fail = () => {
  throw bug;
};

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

test('a bug in parsing a part of a package is not blamed on the part', () => {
  expect(thrownBy(() => new Package(new Zip(docx(''))).parse('word/main.xml', fail))).toBe(bug);
});

test('a bug in the plain XML parser is not taken for XML that it cannot read', () => {
  expect(thrownBy(() => parsePlainXml({ toString: fail }))).toBe(bug);
});

test('a name that a DOM refuses is bad input', () => {
  const read = () => parseLines(Buffer.from('<a><xmlns>tide</xmlns></a>'), { select: '//a' });
  expect(read).toThrow(InputError);
  expect(read).toThrow('a name that XPath cannot handle');
});

test('a table whose header is only nearly that of Tesseract is bad input', () => {
  const header = 'block_num par_num word_num'.padStart(1024);
  expect(() => parseLines(Buffer.from(`${header}ber\n`))).toThrow(InputError);
});

test.each(['-5', '1.5'])('a heading at level %s gets no number', (level) => {
  const content = `<document-content><automatic-styles><outline-style><style level="${level}" num-format="1"/>
    </outline-style></automatic-styles><body><text><h outline-level="${level}">tide</h></text></body></document-content>`;
  expect(parseLines(zip({ 'content.xml': content })).pages[0].lines[0].text).toBe('tide');
});

test('footnotes that cite each other without end are bad input', () => {
  const citing = (id) => `<p><r><footnoteReference id="${id}"/></r></p>`;
  const notes = Array.from({ length: 5000 }, (_, id) => `<footnote id="${id}">${citing(id + 1)}</footnote>`);
  const link = (type, target) => `<Relationships><R Type="x/${type}" Target="${target}"/></Relationships>`;
  const bytes = zip({
    '_rels/.rels': link('officeDocument', 'main.xml'),
    '_rels/main.xml.rels': link('footnotes', 'notes.xml'),
    'main.xml': `<document><body>${citing(0)}</body></document>`,
    'notes.xml': `<footnotes>${notes.join('')}</footnotes>`,
  });
  expect(() => parseLines(bytes)).toThrow('nests footnotes deeper than the limit');
});

test('damage to any one byte of a package is bad input, or harmless', () => {
  const intact = docx('<p><r><t>tide</t></r></p>');
  const errors = [...intact.keys()].flatMap(
    (at) => thrownBy(() => parseLines(intact.with(at, intact[at] ^ 0xff))) ?? [],
  );
  expect(errors.length).toBeGreaterThan(0);
  expect(errors.filter((error) => !(error instanceof InputError))).toEqual([]);
});
