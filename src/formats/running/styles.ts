// A style may change what is printed. That becomes a crux, since it may be the edition's style and not the page's.
import type { XmlElement } from '../xml/element.js';
import { inScript } from './math.js';
import type { Typesetter } from './typesetter.js';

/** A Style holds only what changes the text. */
export interface Style {
  letters?: keyof typeof LETTERS;
  /** The element may be hidden, or be an editor's addition. */
  isOptional?: boolean;
  /** The page may have these signs around the element. The likeliest come first. */
  before?: string[];
  after?: string[];
}

/** Each style gives the ways to read a text, the likeliest first. Small capitals are mostly transcribed as small letters. */
const LETTERS = {
  uppercase: (text: string) => [text.toUpperCase(), text],
  lowercase: (text: string) => [text.toLowerCase(), text],
  capitalize: (text: string) => [
    text.replace(/(?<![\p{L}\p{M}'’])\p{Ll}/gu, (letter) => letter.toUpperCase()),
    text,
  ],
  smallCapitals: (text: string) => [text, text.toUpperCase()],
  superscript: (text: string) => [text, inScript(text, 'sup')],
  subscript: (text: string) => [text, inScript(text, 'sub')],
};
/** TEI's `@rend` and HTML's `@class` are left to each edition. These are the usual names, with any sign between words. */
const STYLE_NAMES: [RegExp, Style['letters']][] = [
  [/\b(small ?cap\w*|sc|a?smcaps?|allsmcap|kapit(ä|ae?)lchen|petites? ?cap\w*)\b/i, 'smallCapitals'],
  [/\b(upper( ?case)?|uc|(all)?caps?|capitals?|majuscules?|versal\w*)\b/i, 'uppercase'],
  [/\blower ?case\b/i, 'lowercase'],
  [/\bsup(er(script)?)?\b/i, 'superscript'],
  [/\bsub(script)?\b/i, 'subscript'],
];
const OPENING_MARKS = [...'“"‘\'„‚«»‹›”「『', '« '];
const CLOSING_MARKS = [...'”"’\'“‘»«›‹」』', ' »'];
const MARK = /[\p{Pi}\p{Pf}"„‚「」『』]/u;

/** Any language's quotation marks may stand around a quotation, or none, unless its text has them already. */
export function quotation(element: XmlElement, opening = '', closing = ''): Style {
  const text = element.textContent.trim();
  const isMarked = MARK.test(text.slice(0, 1)) && MARK.test(text.slice(-3));
  if (isMarked || MARK.test(element.tail.slice(0, 1)) || !text) return {};
  return { before: [opening, '', ...OPENING_MARKS], after: [closing, '', ...CLOSING_MARKS] };
}

/** Reads the string that a declaration of CSS puts before or after an element. */
export function contentIn(declarations: string): string | undefined {
  const string = /(?<![\w-])content\s*:\s*(["'])(.*?)(?<!\\)\1/s.exec(declarations)?.[2];
  return string?.replace(/\\(?:(0[\da-f]{5}|[\da-f]{1,5}) ?|(.))/gi, (_, code, sign) =>
    code ? String.fromCodePoint(parseInt(code, 16)) : sign,
  );
}

/** Reads the declarations of CSS that change the letters. */
export function lettersIn(declarations: string): Style['letters'] {
  const transform = /text-transform\s*:\s*(uppercase|lowercase|capitalize)/i
    .exec(declarations)?.[1]
    .toLowerCase();
  const isSmall = /font[\w-]*\s*:[^;]*((small|petite)-caps|smcp)/i.test(declarations);
  if (isSmall && transform !== 'uppercase') return 'smallCapitals';
  const position = /vertical-align\s*:\s*(super|sub)\b/i.exec(declarations)?.[1];
  return (transform as Style['letters']) ?? lettersNamed(position ?? '');
}

/** Guesses from the names of styles how they change the letters. */
export function lettersNamed(styleNames: string): Style['letters'] {
  const words = styleNames.replace(/[-_]/g, ' ');
  return STYLE_NAMES.find(([pattern]) => pattern.test(words))?.[1];
}

/** Sets content with the cruxes that its style calls for. */
export function setStyled(setter: Typesetter, style: Style, content: () => void): void {
  const { letters, isOptional, before, after } = style;
  const cased = letters ? () => setter.varyLetters(content, LETTERS[letters]) : content;
  const optional = isOptional ? () => setter.vary(cased, () => ['']) : cased;
  if (before || after) setter.enclose(optional, before, after);
  else optional();
}
