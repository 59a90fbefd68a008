// Style sheets are matched loosely, by the last part of each selector. That is safe, since all they give is cruxes.
import { contentIn, lettersIn, quotation, type Style } from '../running/styles.js';
import type { XmlElement } from '../xml/element.js';
import { HIDING_STYLE } from './roles.js';

/** This matches a tag name with classes or an id, and `::before` or `::after`, at the end of a selector. */
const SUBJECT = /^([\w-]*)((?:[.#][\w-]+)*)(?:::?(before|after))?$/;

interface Rule {
  /** The element must have all of these: its name, `.class` and `#id`. */
  keys: string[];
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
    const classes = attributes.class?.split(/\s+/).map((one) => `.${one}`) ?? [];
    const keys = [name, ...classes, `#${attributes.id}`];
    const fitting = keys
      .flatMap((key) => rules.get(key) ?? [])
      .filter((rule) => rule.keys.every((key) => keys.includes(key)));
    const letters = attributes.style && lettersIn(attributes.style);
    const marks =
      name === 'q' &&
      (parent?.localName === 'q' ? quotation(element, '‘', '’') : quotation(element, '“', '”'));
    return Object.assign({}, ...fitting.map(({ style }) => style), letters && { letters }, marks);
  };
}

function rulesIn(sheet: string): Rule[] {
  const blocks = sheet.replace(/\/\*[^]*?(\*\/|$)/g, '').split('}');
  return blocks.flatMap((block) => {
    const [declarations, selectors = ''] = block.split('{').reverse();
    return selectors
      .split(';')
      .at(-1)!
      .split(',')
      .flatMap((selector): Rule | never[] => {
        const parts = selector.trim().split(/[\s>+~]+/);
        const [, name = '', qualifiers = '', side] = SUBJECT.exec(parts.at(-1)!) ?? [];
        const keys = [name.toLowerCase(), ...qualifiers.split(/(?=[.#])/)].filter(Boolean);
        // A rule such as `.title p` would be taken for one on all paragraphs.
        if (keys.length === 0 || (parts.length > 1 && !qualifiers)) return [];
        const style = side ? generated(side, contentIn(declarations)) : ownStyle(declarations);
        return Object.keys(style).length > 0 ? { keys, style } : [];
      });
  });
}

const generated = (side: string, content?: string): Style =>
  content?.trim() ? { [side]: ['', content] } : {};

function ownStyle(declarations: string): Style {
  const letters = lettersIn(declarations);
  return { ...(letters && { letters }), ...(HIDING_STYLE.test(declarations) && { isOptional: true }) };
}
