// Style sheets are matched loosely, by names, classes and ids. That is safe, since all they give is cruxes.
import { contentIn, lettersIn, lettersNamed, quotation, type Style } from '../running/styles.js';
import type { XmlElement } from '../xml/element.js';
import { HIDING_STYLE } from './roles.js';

/** This matches a part of a selector that is a tag name with classes or an id. */
const COMPOUND = /^([\w-]*)((?:[.#][\w-]+)*)$/;

interface Rule {
  /** The element must have all of these: its name, `.class` and `#id`. */
  keys: string[];
  /** Each of these must be a key of one of its ancestors. */
  outerKeys: string[];
  style: Style;
}

/** Returns a function that tells how an element may change what is printed. */
export function styleReader(top: XmlElement): (element: XmlElement) => Style {
  const rules = new Map<string, Rule[]>();
  const sheets = new Set(top.descendants('style').map(({ textContent }) => textContent));
  for (const rule of [...sheets].flatMap(rulesIn)) {
    const key = rule.keys.at(-1)!;
    if (!rules.get(key)?.push(rule)) rules.set(key, [rule]);
  }
  return (element) => {
    const { localName: name, attributes, parent } = element;
    const keys = keysOf(element);
    const fitting = keys
      .flatMap((key) => rules.get(key) ?? [])
      .filter((rule) => rule.keys.every((key) => keys.includes(key)))
      .filter((rule) => rule.outerKeys.every((key) => isInside(element, key)));
    // A page that is saved without its style sheet still has its classes. Their names are only a hint, so the text
    // as typed stays the likeliest, as it does in small capitals.
    const named = lettersNamed(name === 'span' ? (attributes.class ?? '') : name);
    const letters = attributes.style && lettersIn(attributes.style);
    const marks =
      name === 'q' &&
      (parent?.localName === 'q' ? quotation(element, '‘', '’') : quotation(element, '“', '”'));
    const styles = fitting.map(({ style }) => style);
    return Object.assign(
      { letters: named === 'uppercase' ? 'smallCapitals' : named },
      ...styles,
      letters && { letters },
      marks,
    );
  };
}

function keysOf({ localName, attributes }: XmlElement): string[] {
  const classes = attributes.class?.split(/\s+/).map((one) => `.${one}`) ?? [];
  return [localName, ...classes, `#${attributes.id}`];
}

function isInside({ parent }: XmlElement, key: string): boolean {
  return parent !== undefined && (keysOf(parent).includes(key) || isInside(parent, key));
}

function rulesIn(sheet: string): Rule[] {
  const blocks = sheet.replace(/\/\*[^]*?(\*\/|$)/g, '').split('}');
  return blocks.flatMap((block) => {
    const [declarations, selectors = ''] = block.split('{').reverse();
    return selectors
      .split(';')
      .at(-1)!
      .split(',')
      .flatMap((selector) => ruleOf(selector.trim(), declarations) ?? []);
  });
}

function ruleOf(selector: string, declarations: string): Rule | undefined {
  const [, compounds, side] = /^(.*?)(?:::?(before|after))?$/s.exec(selector)!;
  const parts = compounds
    .split(/[+~]/)
    .at(-1)!
    .trim()
    .split(/[\s>]+/);
  const [keys, ...outer] = parts.reverse().map(keysIn);
  // Without its unchecked parts, a rule such as `h2 + p` would be taken for one on all paragraphs.
  const isPartial = /[+~]/.test(compounds) || outer.some((part) => part.length === 0);
  if (isPartial && !/[.#]/.test(keys.join())) return undefined;
  const style = side ? generated(side, contentIn(declarations)) : ownStyle(declarations);
  if (keys.length === 0 || Object.keys(style).length === 0) return undefined;
  return { keys, outerKeys: outer.flat(), style };
}

function keysIn(compound: string): string[] {
  const [, name = '', qualifiers = ''] = COMPOUND.exec(compound) ?? [];
  return [name.toLowerCase(), ...qualifiers.split(/(?=[.#])/)].filter(Boolean);
}

const generated = (side: string, content?: string): Style =>
  content?.trim() ? { [side]: ['', content] } : {};

function ownStyle(declarations: string): Style {
  const letters = lettersIn(declarations);
  return { ...(letters && { letters }), ...(HIDING_STYLE.test(declarations) && { isOptional: true }) };
}
