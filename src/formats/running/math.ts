// An equation of Word (OMML) or MathML is set as a crux. Its spelling in one line is a guess unless it is flat.
import type { XmlElement } from '../xml/element.js';
import type { Typesetter } from './typesetter.js';
import { names } from './walk.js';

const SIGNS = names('t mi mn mo ms mtext');
/** These elements only group what stands side by side. */
const ROWS = names(
  'oMath oMathPara r e num den ins box func fName math mrow mstyle semantics mpadded mspace',
);
const UNSHOWN = /Pr$|^(del|moveFrom|annotation(-xml)?|mphantom)$/;
const VULGAR_FRACTIONS = new Map([...'¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞'].map((sign) => [sign.normalize('NFKC'), sign]));
const SCRIPTS = { sup: '⁰¹²³⁴⁵⁶⁷⁸⁹', sub: '₀₁₂₃₄₅₆₇₈₉' };

export function setEquation(setter: Typesetter, equation: XmlElement): void {
  const [typeset, typed] = [true, false].map((usesSigns) => new Flattener(usesSigns));
  const [likeliest, other] = [typeset.spell(equation), typed.spell(equation)];
  // An equation's own blanks are not stored.
  const spaced = likeliest.replace(/(?<=\S)[=<>≤≥≠+−×](?=\S)/g, ' $& ');
  setter.choose([likeliest, other, spaced], typeset.isGuess);
}

/** Gives the likeliest spelling of an equation in one line. */
export const spellEquation = (equation: XmlElement): string => new Flattener(true).spell(equation);

/** Lists the ways to print a fraction in one line. With a slash, it must not run into a number before it. */
export function fractionsOf(numerator: string, denominator: string): string[] {
  const slashed = `${numerator}/${denominator}`;
  return [VULGAR_FRACTIONS.get(`${numerator}⁄${denominator}`) ?? ` ${slashed}`, ` ${slashed}`, slashed];
}

/** Writes the digits of a text as Unicode's raised or lowered ones. */
export function inScript(text: string, script: keyof typeof SCRIPTS): string {
  return text.replace(/\d/g, (digit) => SCRIPTS[script][Number(digit)]);
}

class Flattener {
  isGuess = false;

  /** `usesSigns` asks for `½` and `²` where Unicode has them. */
  constructor(private readonly usesSigns: boolean) {}

  spell(element: XmlElement): string {
    const { localName: name, attributes } = element;
    if (SIGNS.has(name)) return element.textContent.replace(/[\u2061-\u2064]|^\s*\n\s*|\n\s*$/g, '');
    const shown = element.children.filter(({ localName }) => !UNSHOWN.test(localName));
    const parts = shown.map((child) => this.spell(child));
    if (ROWS.has(name)) return parts.join('');
    if (name === 'd' || name === 'mfenced') {
      const open = propertyOf(element, 'begChr') ?? attributes.open ?? '(';
      const close = propertyOf(element, 'endChr') ?? attributes.close ?? ')';
      return open + parts.join(name === 'd' ? (propertyOf(element, 'sepChr') ?? '|') : ',') + close;
    }
    if (name === 'f' && propertyOf(element, 'type') === 'lin') return parts.join('/');
    this.isGuess = true;
    const [first = '', second = ''] = parts;
    if (name === 'f' || name === 'mfrac') return fractionsOf(first, second)[this.usesSigns ? 0 : 1];
    if (name === 'rad' || name === 'msqrt') return `√${parts.join('')}`;
    const script = /^[sm](sup|sub)$/i.exec(name)?.[1].toLowerCase() as keyof typeof SCRIPTS | undefined;
    if (script && this.usesSigns) return first + inScript(second, script);
    return (name === 'nary' ? (propertyOf(element, 'chr') ?? '∫') : '') + parts.join('');
  }
}

/** Word keeps the properties of `d` in its child `dPr`, and so on. */
function propertyOf({ localName, children }: XmlElement, name: string): string | undefined {
  const properties = children.find((child) => child.localName === `${localName}Pr`);
  const property = properties?.children.find((child) => child.localName === name);
  return property && (Object.values(property.attributes)[0] ?? '');
}
