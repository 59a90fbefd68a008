import { linesOf } from '../formats/samples.js';
import { generate } from './generate.js';
import { link } from './linking.js';
import { sketch, tei } from './samples.js';

const [A, B, C, D] = [
  'The ferry leaves the quay at noon',
  'and returns with the evening tide.',
  'Nobody may board without a ticket',
  'which the warden sells at the gate.',
];
const unmarked = (expected) => expected.replace(/~?[|¶]| \*/g, '');

/** Each case gives the linked body in the notation of `sketch`, and the lines of each page. */
function cases(list) {
  test.each(list)('%s', async (_, expected, ...pages) => {
    const { text } = await link(tei(unmarked(expected)), pages);
    expect(sketch(text)).toBe(expected);
    expect((await link(text, pages)).text).toBe(text);
    const linked = [...text.matchAll(/<lb [^>]*facs="#/g)].length;
    expect(linesOf(text).filter((line) => line.text && line.outline)).toHaveLength(linked);
  });
}

describe('a new break', () => {
  cases([
    ['stands before the first letter', `¶<p>|${A}\n  |${B}</p>`, [A, B]],
    [
      'says that it is inside a word',
      `¶<p>|${A} and re~|turns with the evening tide.</p>`,
      [`${A} and re-`, B.slice(6)],
    ],
    [
      'follows a hyphen that the edition has',
      `¶<p>|${A} and re-~|turns with the evening tide.</p>`,
      [`${A} and re-`, B.slice(6)],
    ],
    [
      'follows a soft hyphen',
      `¶<p>|${A} and re&#173;~|turns with the evening tide.</p>`,
      [`${A} and re-`, B.slice(6)],
    ],
    [
      'stands before the phrases that begin with it',
      `¶<p>|${A} |<hi><name>and</name> returns</hi>${B.slice(11)}</p>`,
      [A, B],
    ],
    ['stands inside a phrase that runs on', `¶<p>|The <hi>${A.slice(4)} |${B}</hi></p>`, [A, B]],
    ['is not moved by letters beyond the BMP', `¶<p>|𝔗𝔥𝔢 ${A} |${B}</p>`, [`𝔗𝔥𝔢 ${A}`, B]],
    [
      'is not moved by capitals that a style makes',
      `¶<p>|<hi rend="uppercase">große Maße</hi> ${A} |${B}</p>`,
      [`GROSSE MASSE ${A}`, B],
    ],
    ['stands before a quotation whose marks are markup', `¶<p>|${A} |<q>${B}</q></p>`, [A, `“${B}”`]],
    ['stands before a glyph', `¶<p>|${A} |<g>and</g>${B.slice(3)}</p>`, [A, B]],
    [
      'stands before a token that allows none',
      `¶<p>|${A} |<pc>(</pc><w>and</w>${B.slice(3)}</p>`,
      [A, `(${B}`],
    ],
    [
      'moves to the edge of an element that allows none',
      `¶<p>|${A} |<idno>WX 123456</idno> ${B}</p>`,
      [`${A} WX`, `123456 ${B}`],
    ],
    [
      'moves to the edge of CDATA',
      `¶<p>|${A.slice(0, -4)}|<![CDATA[noon and returns]]>${B.slice(11)}</p>`,
      [A, B],
    ],
    ['begins each verse', `¶<lg><l>|${A}</l>\n<l>|${B} |${C}</l></lg>`, [A, B, C]],
    [
      'begins a row of a table once',
      `¶<table><row><cell>|${A}</cell><cell>${B}</cell></row><row><cell>|${C}</cell></row></table>`,
      [`${A} ${B}`, C],
    ],
    [
      'begins each of two columns that the OCR has joined',
      `¶<p>|${A} |${B} |${C} |${D}</p>`,
      [`${A} ${C}`, `${B} ${D}`],
    ],
    [
      'begins a line once that the OCR has cut in two',
      `¶<p>|${A} ${B} |${C}</p>`,
      [[A, [0, 0, 330, 20]], [B, [350, 0, 700, 20]], C],
    ],
    ['is left out for a line that the edition lacks', `¶<p>|${A} |${B}</p>`, ['— 17 —', A, B]],
  ]);
});

describe('a new page', () => {
  cases([
    [
      'begins inside a word',
      `¶<p>|${A} |${B} No~¶~|body${C.slice(6)} |${D}</p>`,
      [A, `${B} No-`],
      [`body${C.slice(6)}`, D],
    ],
    [
      'begins before the blocks that begin with it',
      `¶<div><p>|${A} |${B}</p></div>¶<div><head>|${C}</head><p>|${D}</p></div>`,
      [A, B],
      [C, D],
    ],
    [
      'begins between rows',
      `¶<table><row><cell>|${A} |${B}</cell></row>¶<row><cell>|${C} |${D}</cell></row></table>`,
      [A, B],
      [C, D],
    ],
    [
      'begins after the catchword and before the page number, read or not',
      `¶<p>|${A} |${B} <fw type="catch">Nobody</fw>¶<fw type="pageNum">18</fw> |${C} |${D}</p>`,
      [A, B],
      [C, D],
    ],
    [
      'goes on with a broken word after its running head',
      `¶<p>|${A} |${B} No¶<fw type="header">|Rules of the Harbour</fw>~|body${C.slice(6)} |${D}</p>`,
      [A, `${B} No-`],
      ['Rules of the Harbour', `body${C.slice(6)}`, D],
    ],
    [
      'does not begin at a catchword',
      `¶<p>|${A} |${B} ${C} ${D}</p>`,
      [A, B, ['Nobody', [290, 60, 350, 80]]],
    ],
    [
      'does not begin at the title that its running head repeats',
      `<head>Rules of the Harbour</head><p>${'Some other words. '.repeat(7)}</p>¶<p>|${A} |${B} |${C} |${D}</p>`,
      ['Rules of the Harbour', A, B, C, D],
    ],
  ]);
});

describe('a break goes into the reading that the page has', () => {
  const [left, right] = [A.slice(0, -7), B.slice(11)];
  cases([
    [
      'sic',
      `¶<p>|${left}<choice><corr>at dawn or comes</corr><sic>at noon |and returns</sic></choice>${right}</p>`,
      [A, B],
    ],
    [
      'corr',
      `¶<p>|${left}<choice><sic>at dawn or comes</sic><corr>at noon |and returns</corr></choice>${right}</p>`,
      [A, B],
    ],
    [
      'expan',
      `¶<p>|${left}<choice><abbr>a.n.a.r.</abbr><expan>at noon |and returns</expan></choice>${right}</p>`,
      [A, B],
    ],
    [
      'a rdg of several lines',
      `¶<p>|${A} |<app><lem>only</lem><rdg>so</rdg><rdg>${B} |${C}</rdg></app> |${D}</p>`,
      [A, B, C, D],
    ],
    [
      'a rdg that the lemma lacks',
      `¶<p>|${A} |<app><lem/><rdgGrp><rdg>${B} |${C}</rdg></rdgGrp></app> |${D}</p>`,
      [A, B, C, D],
    ],
    [
      'none, before a choice',
      `¶<p>|${A} |<choice><reg>und</reg><orig>and</orig></choice>${B.slice(3)}</p>`,
      [A, B],
    ],
    [
      'what was struck out',
      `¶<p>|${left}<subst><del>at noon |and</del><add>returns</add></subst>${right}</p>`,
      [A, B],
    ],
    [
      'what the editor supplied',
      `¶<p>|${left}<supplied reason="omitted">at noon |and returns</supplied>${right}</p>`,
      [A, B],
    ],
  ]);
});

describe('notes', () => {
  const far = (seed) =>
    sketch(generate(seed).edition).replace(/&\w+;/g, 'e').replaceAll('</p>', '<note>Ibid.</note></p>');
  cases([
    [
      'get their lines',
      `¶<p>|The ferry<note place="foot">|${C} |${D}</note>${A.slice(9)} |${B}</p>`,
      [A, B, C, D],
    ],
    [
      'run on to the next page without a second pb',
      `¶<p>|${A}<note>|${C} |${D}</note> ¶|${B}</p>`,
      [A, C],
      [B, D],
    ],
    [
      'are found by their anchor, however short',
      `${far(1)}¶<div><p>|${A} |${B}<note>|Ibid.</note> |${C} |${D}</p></div>${far(2)}`,
      [A, B, C, D, '1 Ibid.'],
    ],
    [
      'are found by the pointer to them',
      `${far(1)}¶<div><p>|${A} |${B}<ptr target="#n"/> |${C} |${D}</p></div>${far(2)}<div><note xml:id="n">|Ibid.</note></div>`,
      [A, B, C, D, '1 Ibid.'],
    ],
    ['of the editor get none', `¶<p>|${A}<note type="editorial">${B}</note> |${B}</p>`, [A, B]],
  ]);
});

describe('a break that the edition has', () => {
  cases([
    ['gets the link', `<pb n="1" */><p><lb */>${A}\n<lb n='2' * />${B}</p>`, [A, B]],
    [
      'gets it at the end of the line before',
      `¶<p>|${A}<lb */>\n${B}<lb */></p><p>${C}<lb */>\n${D}<lb/></p>`,
      [A, B, C, D],
    ],
    ['gets it before a page break', `¶<p>|${A}<lb */>${B}<lb */><pb */>${C}<lb */>${D}</p>`, [A, B], [C, D]],
    ['gets it before a verse', `¶<lg><lb */><l>${A}</l><lb */><l>${B}</l></lg>`, [A, B]],
    [
      'gets it inside a word',
      `¶<p>|${A} and re-<lb break="no" */>turns with the evening tide.</p>`,
      [`${A} and re-`, B.slice(6)],
    ],
    [
      'gets it where the OCR has lost a word',
      `¶<p>|${A}<lb */>${B}<lb */>${C}<lb */>${D}</p>`,
      [A, B, C.slice(7), D],
    ],
    [
      'gets it where the editor has moved it out of a word',
      `<pb */><p>|${A} |${B} No~|body <pb */>${C.slice(7)} |${D}</p>`,
      [A, `${B} No-`],
      [`body${C.slice(6)}`, D],
    ],
    [
      'stays as it is in a reading that the page lacks',
      `¶<p>|${A} |<choice><corr>a<lb/>t</corr><sic>and</sic></choice>${B.slice(3)}</p>`,
      [A, B],
    ],
    [
      'stays as it is if it is of another edition, even at the same place',
      `¶<p><lb ed="1800"/>|The ferry <lb ed="1800"/>${A.slice(10)} |and <pb ed="1800"/><lb ed="1800"/>${B.slice(4)}</p>`,
      [A, B],
    ],
    [
      'stays as it is if it is at another place',
      `¶<p>|The ferry leaves <pb n="5"/>${A.slice(17)} |and returns with <lb/>${B.slice(17)}</p>`,
      [A, B],
    ],
  ]);

  test('of another edition does not cut a line when the file is read', async () => {
    const { text } = await link(
      tei(`<p>The ferry leaves <pb n="5"/>${A.slice(17)} and returns with <lb/>${B.slice(17)}</p>`),
      [[A, B]],
    );
    expect(linesOf(text).map((line) => line.text)).toEqual([A, B]);
  });

  test("lends its edition's name to the new ones", async () => {
    const { text } = await link(tei(`<p>${A} <lb ed="first"/>${B} <lb ed="first"/>${C}</p>`), [[A, B, C]]);
    expect(text.match(/(?<=ed=")\w+/g)).toEqual(['first', 'first', 'first', 'first']);
    expect(text.match(/<lb [^>]*facs/g)).toHaveLength(3);
  });

  test('of other scans makes the new ones take another name', async () => {
    const first = await link(tei(`<p>${A} ${B} ${C} ${D}</p>`), [[A, B, C, D]]);
    const lines = [`${A} and returns`, `${B.slice(12)} Nobody may`, `${C.slice(11)} ${D}`];
    const { text } = await link(first.text, [null, lines]);
    expect(text.match(/<lb [^>]*ed="scan"/g)).toEqual(first.text.match(/<lb [^>]*ed="scan"/g));
    expect(text.match(/<lb [^>]*ed="scan2"/g)).toHaveLength(3);
  });

  test('keeps its id, and its link to another image', async () => {
    const { text } = await link(tei(`<p>${A} <lb xml:id="two" facs='b.png'/>${B}</p>`), [[A, B]]);
    expect(text).toContain(`<lb xml:id="two" facs='b.png #facs_p1_l2'/>`);
    expect(text).toContain('<zone xml:id="facs_p1_l2" rendition="Line" corresp="#two"');
  });
});

test('select and skip keep the breaks in the chosen text', async () => {
  const body = `<div><p>${A} ${B}</p></div><div type="text"><p>${A} <seg>${C}</seg> ${B}</p></div>`;
  const options = { select: '//div[@type]', skip: '//seg' };
  const { text } = await link(tei(body), [[A, B]], options);
  expect(sketch(text)).toBe(
    `<div><p>${A} ${B}</p></div><div type="text">¶<p>|${A} <seg>${C}</seg> |${B}</p></div>`,
  );
  expect((await link(text, [[A, B]], options)).text).toBe(text);
});
