import fc from 'fast-check';
import { InputError } from '../../src/base/errors.js';
import { read, sketch, textsOf } from './samples.js';

const NAMED = { asTranscription: true, name: 'page.md' };
const UNNAMED = { asTranscription: true, name: 'page.txt' };
const shown = (markdown, options = NAMED) => textsOf(markdown, options).join('|');
const pagesOf = (markdown) =>
  read(markdown, NAMED).pages.map(({ lines }) => lines.map(({ text }) => text).join('|'));

describe('markup is left out', () => {
  test.each([
    ['emphasis', '**Ebb** and *flood*, ___low___ ~~high~~ `tide`', 'Ebb and flood, low high tide'],
    ['bold that CommonMark does not know', '**Note:**ebb, ** flood **', 'Note:ebb, flood'],
    ['bold in Chinese', '潮**「満」**です', '潮「満」です'],
    ['headings', '# Tides #\n## Ebb {#ebb}\nFlood\n=====\nSlack\n---', 'Tides|Ebb|Flood|Slack'],
    ['quotations and rules', '> ebb\n> > flood\n\n***\n\nslack', 'ebb|flood|slack'],
    ['bullets at any depth', '- ebb\n        * flood\n\n+ slack', 'ebb|flood|slack'],
    ['check boxes', '- [ ] ebb\n- [x] flood', '☐ ebb|☒ flood'],
    ['links', '[ebb](https://a.example/b "c") <https://a.example/%C3%A4>', 'ebb https://a.example/%C3%A4'],
    ['escapes and entities', '1\\. \\*ebb\\* \\[17\\] &amp;&nbsp;&eacute;', '1. *ebb* [17] & é'],
    [
      'pictures',
      'ebb ![A [small] boat](a boat (left).png) flood\n\n![](data:image/png;base64,AA)',
      'ebb flood',
    ],
    ['descriptions', '*[Image: a boat]*\n<img>A *boat*</img>\n<!-- image\n\n- boat -->\n[Logo]\nebb', 'ebb'],
    ['labels of printed things', '[Stamp: PAID] <page_number>3</page_number>', 'PAID 3'],
    ['running heads in comments', '<!-- PageHeader="Tides" -->\nebb', 'Tides|ebb'],
    ['control tokens', '<|ref|>text<|/ref|><|det|>[[1, 2, 3, 4]]<|/det|>\nebb<|im_end|>', 'ebb'],
    ['front matter', '---\ntitle: Tides\ntags:\n  - sea\n---\nebb', 'ebb'],
    ['a fence round the answer', '```markdown\n---\nlang: en\n---\n# Ebb\n*flood*\n```', 'Ebb|flood'],
    ['a fence that is cut off', '```\n**Ebb**\nflood', 'Ebb|flood'],
    [
      'a fence round HTML',
      '```html\n<!DOCTYPE html>\n<html><head>\n\n<title>A</title></head><p>ebb</html>\n```',
      'ebb',
    ],
    ['front matter with blanks', '--- \r\ntitle: Tides \r\n--- \r\nebb', 'ebb'],
    ["Mistral's notes", 'ebb\n\n[^0]\n[^0]:    ${ }^{1}$ Ibid.', 'ebb|¹ Ibid.'],
    ['LaTeX in text', '\\section*{Ebb}\n\\begin{abstract}\n\\textbf{flood}\n\\end{abstract}', 'Ebb|flood'],
    ['reasoning', '<think>It is\n\nan ebb.</think>\nebb', 'ebb'],
    ['scripts', 'm<sup>2</sup> H<sub>2</sub>O 5<sup>th</sup> 5^th^', 'm² H₂O 5th 5th'],
  ])('%s', (_, markdown, lines) => expect(shown(markdown)).toBe(lines));
});

describe('what a page may have is kept', () => {
  test.each([
    ['line breaks', 'ebb  \nflood\\\nslack<br>neap\r\nspring', 'ebb|flood|slack|neap|spring'],
    ['the numbers of a list', '7. ebb\n7. flood\n\n012) slack\n\n1784.', '7. ebb|7. flood|012) slack|1784.'],
    ['asterisks', 'B*** and C***, 2*3*4, Leser*innen und Hörer*innen'],
    ['brackets', '[sic](1784) us<que> a < b [Figure 3] [Exit.]'],
    ['what looks like a reference', '[1]: Ibid.'],
    ['prices', 'from $5 to $10, US$3 or 4$, $1.50/$2'],
    ['blanks in a form', 'Name ______ born ____ a_b_c'],
    ['a pipe in a sentence', 'ebb | flood'],
    ['a form between rules', '---\nName: Ebb\n---', 'Name: Ebb'],
    [
      'code',
      'The listing shows it all in two lines.\n```c\n# if *a*\n  b;\n```',
      'The listing shows it all in two lines.|# if *a*|b;',
    ],
    ['a page number', 'Page 2'],
    [
      'a letter that sounds like a model',
      'Here is the text of his will:\nebb\nLet me know soon.',
      'Here is the text of his will:|ebb|Let me know soon.',
    ],
  ])('%s', (_, markdown, lines = markdown) => expect(shown(markdown)).toBe(lines));
});

describe('a row of a table is a line', () => {
  test.each([
    ['with more cells than the header', '| a | b |\n|:--|--:|\n| **1** | 2 | 3 |\n| | 4', 'a b|1 2 3|4'],
    ['without a header', 'ebb\n| a | 1 |\n| b | 2 |\nflood', 'ebb|a 1|b 2|flood'],
    ['without outer pipes', 'a | b\n--- | ---\n1 | 2', 'a b|1 2'],
    ['with prices', '| $138 | $141 |\n|$1|$2|\n| $ 3 | $ 4 |\n|$|5|$|6|', '$138 $141|$1 $2|$ 3 $ 4|$ 5 $ 6'],
    [
      'in HTML',
      '<table>\n  <tr>\n    <th>**a**</th>\n    <td>$x^2$</td>\n  </tr>\n\n<tr><td>1<td>2</table>',
      'a x²|1 2',
    ],
  ])('%s', (_, markdown, lines) => expect(shown(markdown)).toBe(lines));

  test('a pipe that is escaped or in a formula stays', () =>
    expect(textsOf('| a \\| b | $|x|$ |', NAMED)).toEqual(['a | b |x|']));
});

describe('cruxes', () => {
  test.each([
    ['a bullet', '* Ibid.', '{/• /* /– /— }Ibid.'],
    ['illegible words', 'the [illegible] tide [unclear: ebbs]', 'the {!}tide {!ebbs}'],
    ['a flat formula', '\\( a=b \\)', '{a = b/a=b}'],
    ['a range', '$1-2$', '{1 − 2/1 - 2/1 – 2/1−2/1-2/1–2}'],
    ['a fraction', 'is $\\frac{1}{2}$', 'is {!½}'],
    ['a letter as an index', '$x_i$', '{!xi}'],
  ])('%s', (_, markdown, lines) => expect(sketch(markdown, NAMED)).toBe(lines));

  test('the mark of a footnote may be any sign', () => {
    const markdown = 'ebb[^1]: flood\n\n[^1]: Ibid.\n    p. 3';
    expect(shown(markdown)).toBe('ebb¹: flood|¹ Ibid.|p. 3');
    expect(sketch(markdown, NAMED)).toMatch(/^ebb\{¹\/.*\/\*\/.*\/\}: flood/);
  });
});

describe('LaTeX', () => {
  test.each([
    ['\\( 16t^2 \\) and $\\alpha$', '16t² and α'],
    ['ebb\\( ^{1} \\), $\\mathrm{H_2O}$', 'ebb¹, H₂O'],
    ["$50 \\%$ $5%$ $30^\\circ$ $30^{\\circ}$ $f'$ $15^{\\text{th}}$", '50% 5% 30° 30° f′ 15th'],
    ['$\\mathbf{x}\\quad\\text{and more}$ $(k, v)$ $\\sin x$', 'x and more (k, v) sin x'],
  ])('%s is simple', (markdown, line) => expect(sketch(markdown, NAMED)).toBe(line));

  test.each([
    ['$$\na\n\n- \\sqrt{b}\n$$', 'a − √b'],
    ['\\[\n\\sum_{i} a\n\\]', '∑ia'],
    ['\\begin{align}\na &= 1 \\\\\nb &= 2\n\\end{align}', 'a = 1 b = 2'],
    ['$\\unknown{ebb} + {1$', 'ebb + 1'],
    ['\\begin{tabular}{|l|r|}\n\\hline ebb & 5\\% \\\\ flood & 2\n\\end{tabular}', 'ebb 5% flood 2'],
  ])('%j is doubtful', (markdown, line) => {
    expect(shown(markdown)).toBe(line);
    expect(sketch(markdown, NAMED)).toMatch(/^\{!/);
  });
});

describe('the answer around a transcription', () => {
  test.each([
    '\f',
    '--- Page 2 ---',
    '## Page 2',
    '**Page 2 of 9**',
    '<!-- PageBreak -->',
    '<--- Page Split --->',
    '{1}------------------------------------------------',
    '==End of OCR for page 1==\n==Start of OCR for page 2==',
    '---\nprimary_language: en\nis_table: False\n---',
  ])('%j parts pages', (mark) => expect(pagesOf(`ebb\n${mark}\nflood`)).toEqual(['ebb', 'flood']));

  test.each([
    'Here is the transcription of the page:\n\nebb',
    "Sure! Here's the text from the image.\n\n---\n\nebb\n\n---\n\nLet me know if you need more.",
    'Hier ist die Transkription:\nebb',
    '```\nebb\n```\nNote: some words are faint.',
  ])('the remarks in %j are left out and named', (answer) => {
    const warn = [];
    expect(shown(answer, { ...UNNAMED, warn: (message) => warn.push(message) })).toBe('ebb');
    expect(warn).toEqual([expect.stringContaining("left out as the model's own remark")]);
  });
});

describe('a file of another name', () => {
  test.each([
    '**EBB.**',
    '# Ebb\n\nflood',
    'a | b\n|---|---|',
    'ebb ![a](b)',
    'ebb \\( x \\)',
    'ebb $x^2$',
    'ebb\n--- Page 2 ---\nflood',
    '<table><tr><td>ebb</td></tr></table>',
  ])('is Markdown with %j', (text) => expect(read(text, UNNAMED).format).toBe('Markdown'));

  test.each([
    '* Ibid.\n** Ibid.\n- ebb\n1. flood\n> slack',
    'Herr von ** und Frau B**, ebb**) flood**)',
    '# 12 ebb\n# und flood',
    '| ebb | flood |\n_ebb_ *flood* <b>slack</b>',
    'from $5 to $10\n[Page 2]\n[illegible]',
    '[1] ebb\n{flood}',
    'The image of the sea:\n*ebb*',
    `${'ebb and flood\n'.repeat(2000)}**slack**`,
  ])('stays plain text (%#)', (text) => {
    expect(read(text, UNNAMED).format).toBe('text');
    expect(textsOf(text, UNNAMED)).toEqual(text.split('\n'));
  });

  test('stays plain text if it is no transcription', () => expect(textsOf('**EBB.**')).toEqual(['**EBB.**']));
});

test('Markdown may begin with HTML, but TEI keeps its reader under any name', () => {
  expect(shown('<html><body><table><tr><td>a</td></tr></table></body></html>\n\n**ebb**')).toBe('a|ebb');
  expect(read('<TEI><text><p>*ebb*</p></text></TEI>', NAMED).format).toBe('TEI');
});

test('a formula that nests too deep is doubtful, and fails nothing', () =>
  expect(sketch(`$${'\\sqrt{'.repeat(270)}a${'}'.repeat(270)}$`, NAMED)).toBe('{!a}'));

test('nesting that the parser would drop is refused', () =>
  expect(() => read(`${'>'.repeat(200)} ebb`, NAMED)).toThrow(InputError));

test('no mixture of markup loses a word, or fails', () => {
  const signs = [
    '*',
    '**',
    '_',
    '`',
    '|',
    '\n',
    '\n\n',
    '# ',
    '- ',
    '1. ',
    '> ',
    '---',
    '$',
    '$$',
    '\\(',
    '\\)',
    '{',
    '}',
    '^',
    '<td>',
    '</tr>',
    '[',
    ']',
    '~~',
    '\\',
  ];
  const part = fc.oneof(fc.constantFrom(...signs), fc.constant(' 77 '));
  fc.assert(
    fc.property(fc.array(part, { maxLength: 25 }), (parts) => {
      // The first line of a fence names its language.
      const markdown = parts.join('').replace(/```|~~~/g, '');
      const count = (text) => text.normalize('NFKC').split('7').length;
      expect(count(shown(markdown))).toBe(count(markdown));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
