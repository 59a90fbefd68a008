import { docx, read, sketch, zip } from './samples.js';

describe('DOCX', () => {
  const run = (text, properties = '') => `<r><rPr>${properties}</rPr><t>${text}</t></r>`;
  const p = (content, properties = '') => `<p><pPr>${properties}</pPr>${content}</p>`;
  const step = (type) => `<r><fldChar fldCharType="${type}"/></r>`;
  const field = (code, result) =>
    `${step('begin')}<r><instrText>${code}</instrText></r>${step('separate')}${run(result)}${step('end')}`;
  const box = `<txbxContent>${p(run('boxed'))}</txbxContent>`;

  test.each([
    [
      'runs and breaks',
      p(`${run('ti')}\n${run('de  ')}<r><tab/><t>in</t><br/><t>out</t></r>`) + p(''),
      'tide in|out',
    ],
    [
      'hyphens',
      p('<r><t>mil</t><softHyphen/><t>l</t><noBreakHyphen/><t>wh</t><softHyphen/><br/><t>eel</t></r>'),
      'mill-wh-|eel',
    ],
    [
      'tracked changes as accepted',
      p(`<del>${run('a')}</del><ins>${run('b')}</ins><moveFrom>${run('c')}</moveFrom>`, '<rPr><del/></rPr>') +
        p(`<moveTo>${run('d')}</moveTo>`),
      'bd',
    ],
    [
      'tables',
      `<tbl><tr><tc>${p(run('a'))}</tc><tc>${p(run('b'))}</tc></tr><tr><trPr><del/></trPr><tc>${p(run('c'))}</tc></tr></tbl>`,
      'a|b',
    ],
    [
      'a text box once',
      p(
        `${run('mi')}<r><AlternateContent><Choice><posOffset>9</posOffset>${box}</Choice><Fallback>${box}</Fallback></AlternateContent></r>${run('ll')}`,
      ),
      'mill|boxed',
    ],
    ['the results of fields', p(field('HYPERLINK x', 'mill') + field(' PAGE ', '3')), 'mill'],
    ['no hidden text', p(run('a', '<vanish/>') + run('b', '<vanish val="0"/>')), 'b'],
    ['a dropped initial', p(run('M'), '<framePr dropCap="drop"/>') + p(run('ill')), 'Mill'],
    [
      'capitals and symbols as cruxes',
      p(`${run('mill', '<caps/>')}${run(' at ')}<r><sym char="F061"/></r>`),
      '{MILL/mill} at{!}',
    ],
  ])('reads %s', (_, body, lines) => expect(sketch(docx(body))).toBe(lines));

  test('hides text by its style', () => {
    const styles =
      '<style styleId="a"><rPr><vanish/></rPr></style><style styleId="b"><basedOn val="a"/></style><style styleId="c"><basedOn val="c"/></style>';
    expect(sketch(docx(p(run('x', '<rStyle val="b"/>') + run('y', '<rStyle val="c"/>')), { styles }))).toBe(
      'y',
    );
  });

  test('puts footnotes after their page and endnotes last, and leaves out headers', () => {
    const body =
      p(`${run('high')}<r><endnoteReference id="1"/><footnoteReference id="1"/></r>${run(' tide')}`) +
      p(`<r><br type="page"/></r>${run('low')}`);
    const { format, pages } = read(
      docx(body, {
        footnotes: `<footnote id="1">${p(`<r><footnoteRef/></r>${run(' foot')}`)}</footnote><footnote id="2">${p(run('uncited'))}</footnote>`,
        endnotes: `<endnote id="1">${p(run('end'))}</endnote>`,
        header: p(run('Draft')),
      }),
    );
    expect([format, ...pages.map(({ lines }) => lines.map(({ text }) => text).join('|'))]).toEqual([
      'DOCX',
      'high tide|foot',
      'low|end',
    ]);
  });

  test('numbers lists', () => {
    const level = (at, format, text) =>
      `<lvl ilvl="${at}"><start val="1"/><numFmt val="${format}"/><lvlText val="${text}"/></lvl>`;
    const numbering =
      `<abstractNum abstractNumId="0">${level(0, 'upperRoman', '%1.')}${level(1, 'lowerLetter', '%1%2)')}${level(2, 'bullet', 'o')}</abstractNum>` +
      '<num numId="1"><abstractNumId val="0"/></num>' +
      '<num numId="2"><abstractNumId val="0"/><lvlOverride ilvl="0"><startOverride val="9"/></lvlOverride></num>';
    const item = ([list, depth]) =>
      p(run('x'), `<numPr><ilvl val="${depth}"/><numId val="${list}"/></numPr>`);
    expect(sketch(docx(['10', '11', '12', '10', '11', '20', '20'].map(item).join(''), { numbering }))).toBe(
      '{I. /}x|{Ia) /}x|x|{II. /}x|{IIa) /}x|{IX. /}x|{X. /}x',
    );
  });

  test.each([
    ['<altChunk/>', 'embeds another file'],
    [p(step('begin') + run('lost')), 'is damaged: a field in it never ends'],
    ['<p>', 'word/main.xml: not well-formed XML'],
  ])('refuses %s', (body, cause) => expect(() => read(docx(body))).toThrow(`sample: ${cause}`));
});

describe('ODT', () => {
  const styles =
    '<style:style style:name="H" style:family="text"><style:text-properties text:display="none"/></style:style>' +
    '<text:list-style style:name="L"><text:list-level-style-number text:level="1" style:num-format="1" style:num-suffix="."/></text:list-style>';
  const odt = (body, files) =>
    zip({
      'content.xml': `<office:document-content><office:automatic-styles>${styles}</office:automatic-styles><office:body>${body}</office:body></office:document-content>`,
      ...files,
    });
  const p = (content) => `<text:p>${content}</text:p>`;
  const note = (kind, text) =>
    `<text:note text:note-class="${kind}"><text:note-citation>1</text:note-citation><text:note-body>${p(text)}</text:note-body></text:note>`;
  const list = (attributes = '') =>
    `<text:list text:style-name="L" ${attributes}><text:list-item>${p('x')}</text:list-item></text:list>`;
  const changes = `<text:tracked-changes><text:changed-region text:id="d"><text:deletion>${p('gone')}</text:deletion></text:changed-region></text:tracked-changes>`;

  test.each([
    [
      'blanks, breaks and hyphens',
      p('mil\u00adl<text:s text:c="3"/>and<text:tab/>wh\u00ad<text:line-break/>eel'),
      'mill and wh-|eel',
    ],
    [
      'notes',
      p(`high${note('endnote', 'end')}${note('footnote', 'foot')} tide`) + p('low'),
      'high tide|low|foot|end',
    ],
    [
      'tracked changes as accepted',
      changes +
        p(
          'a<text:change text:change-id="d"/><text:change-start text:change-id="i"/>b<text:change-end text:change-id="i"/>',
        ) +
        p('c<text:change-start text:change-id="d"/>gone<text:change-end text:change-id="d"/>'),
      'ab|c',
    ],
    [
      'no comments or hidden text',
      p(`a<office:annotation>${p('why?')}</office:annotation><text:span text:style-name="H">b</text:span>`),
      'a',
    ],
    [
      'text boxes',
      p(
        `mi<draw:frame><draw:text-box>${p('boxed')}</draw:text-box><svg:title>A box</svg:title></draw:frame>ll`,
      ),
      'mill|boxed',
    ],
    ['lists', list() + list('text:continue-numbering="true"') + list(), '{1. /}x|{2. /}x|{1. /}x'],
  ])('reads %s', (_, body, lines) => expect(sketch(odt(`<office:text>${body}</office:text>`))).toBe(lines));

  test('refuses a spreadsheet, and a file with a password', () => {
    expect(() => read(odt('<office:spreadsheet/>'))).toThrow('no text document');
    const manifest = { 'META-INF/manifest.xml': '<manifest><encryption-data/></manifest>' };
    expect(() => read(odt('', manifest))).toThrow('sample: is protected by a password');
  });
});
