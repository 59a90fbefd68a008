// Temml turns LaTeX into MathML, which is then spelled like any other equation.
import type Temml from 'temml';
import { load } from '../../base/load.js';
import { parseHtmlText } from '../html/parse-text.js';
import { spellEquation } from '../running/math.js';
import type { Typesetter } from '../running/typesetter.js';
import { names } from '../running/walk.js';
import type { XmlElement } from '../xml/element.js';

const FLAT = names('math mrow mstyle mpadded mspace mi mn mo ms mtext');
/** A line of text can show these as a superscript or subscript. */
const SIMPLE_SCRIPT = /^(\d+|[′″°*∗†‡§®™]+|st|nd|rd|th|er?|re)$/;
const SPACED_OPERATOR = /^[=<>≤≥≠≈≡∼+−×÷±⋅→←↔⇒⇔∈⊂⊆∪∩]$/;
const STYLED_LETTER = /[\u{1d400}-\u{1d7ff}ℎ]/gu;
const LAYOUT_COMMAND =
  /\\(?:begin\{(?:tabular|array)\}\{[^\n]{0,80}?\}(?=\s|\\)|(?:begin|end|label|cline|multicolumn\{\d+\}|multirow\{\d+\})\{[^{}]*\}|[a-zA-Z]+\*?)/g;

/** Adds a formula as a crux. The crux is lost unless one line of text can show the formula. */
export function setLatex(setter: Typesetter, latex: string): void {
  const equation = toMathMl(latex);
  if (!equation) {
    for (const row of latex.split('\\\\')) setter.choose([`${withoutCommands(row)} `], true);
    return;
  }
  const isSimple = prepare(equation);
  const text = spellEquation(equation).replace(/\s+/g, ' ').trim();
  setter.choose(printedForms(text), !isSimple);
}

/** A model also sets `n=5` and `1914-18` as formulas, where the page has no blanks and no minus sign. */
function printedForms(text: string): string[] {
  const signs = text.split(' ').filter((word) => SPACED_OPERATOR.test(word));
  const forms = signs.length === 1 ? [text, text.replace(` ${signs[0]} `, signs[0])] : [text];
  if (/\p{L}/u.test(text)) return forms;
  return forms.flatMap((form) => ['−', '-', '–'].map((dash) => form.replaceAll('−', dash)));
}

function toMathMl(latex: string): XmlElement | undefined {
  const temml = load<typeof Temml.default>('temml');
  // In LaTeX a bare `%` begins a comment, but a model means the sign.
  const source = latex.replace(/(?<!\\)%/g, '\\%');
  try {
    const markup = temml.renderToString(source, { displayMode: true, throwOnError: true });
    return parseHtmlText(markup).descendants('math').at(0);
  } catch {
    // Faulty LaTeX makes Temml throw a TypeError as well as its own ParseError, and a model's loop may nest too deep.
    return undefined;
  }
}

/** Writes the blanks and plain letters that a page shows into the tree, and tells whether the formula is simple. */
function prepare(element: XmlElement): boolean {
  const { localName: name, attributes, children, parent } = element;
  const arePartsSimple = children.map(prepare).every(Boolean);
  const isScript = /^msu[bp]/.test(parent?.localName ?? '') && parent!.children[0] !== element;
  element.text = element.text.replace(STYLED_LETTER, (letter) => letter.normalize('NFKC'));
  if (isScript && element.textContent === '∘') (element.descendants('mo').at(0) ?? element).text = '°';
  if (name === 'mo' && !isScript) {
    if (attributes.form !== 'prefix' && SPACED_OPERATOR.test(element.text))
      element.text = ` ${element.text} `;
    else if (attributes.separator) element.text += ' ';
  }
  if (name === 'mtd' || (name === 'mspace' && parseFloat(attributes.width ?? '') > 0))
    element.add('mtext').text = ' ';
  if (name === 'msup' || name === 'msub')
    return arePartsSimple && SIMPLE_SCRIPT.test(children.at(1)?.textContent ?? '');
  return arePartsSimple && FLAT.has(name);
}

/** Keeps the words and figures of LaTeX that is no formula, or a faulty one. */
function withoutCommands(latex: string): string {
  return latex
    .replace(LAYOUT_COMMAND, ' ')
    .replace(/\\([%&$#_])|\\.?|[{}$^_]|([&~])/g, (_, escaped, blank) => escaped ?? (blank ? ' ' : ''));
}
