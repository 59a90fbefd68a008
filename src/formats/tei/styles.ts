import { contentIn, lettersIn, lettersNamed, quotation, type Style } from '../running/styles.js';
import { names } from '../running/walk.js';
import type { XmlElement } from '../xml/element.js';
import { isBlock } from './vocabulary.js';

/** An edition may put these elements in place of the page's quotation marks. */
const QUOTATIONS = names('q quote said soCalled mentioned title gloss term');
const REFERENCES = names('bibl biblStruct citedRange');
const QUOTED = /quot|\b[ds]q\b|guillemet/i;
const NOTE_SIGN = /^\s*(\[.*\]|\(?(\d{1,4}|[a-z]|[*†‡]+)\)?)\s*$/s;

/** Returns a function that tells how an element may change what is printed, or undefined if it does not. */
export function styleReader(root: XmlElement): (element: XmlElement) => Style | undefined {
  const declared = new Map(
    root.descendants('rendition').map((rendition) => [`#${rendition.attributes['xml:id']}`, rendition]),
  );
  const defaults = defaultRenditions(root, declared);
  return (element) => {
    const { localName: name, attributes, parent } = element;
    const { rend = '', rendition = '', style = '' } = attributes;
    const usual = defaults.get(name) ?? [];
    const isReference =
      name === 'ref' && (parent?.localName === 'cit' || NOTE_SIGN.test(element.textContent));
    const isOptional =
      isReference || (REFERENCES.has(name) && (parent?.localName === 'cit' || !isBlock(element)));
    if (!(rend || rendition || style || usual.length > 0 || isOptional || QUOTATIONS.has(name)))
      return undefined;

    const renditions = [...rendition.split(' ').flatMap((pointer) => declared.get(pointer) ?? []), ...usual];
    const css = (scope?: string) =>
      renditions.flatMap((one) => (one.attributes.scope === scope ? one.textContent : [])).join(';');
    const words = `${rend} ${rendition}`;
    const letters = lettersIn(`${rend};${style};${css()}`) ?? lettersNamed(words);
    const [opening, closing] = [
      /\bpre\((.+?)\)/i.exec(rend)?.[1] ?? contentIn(css('before')),
      /\bpost\((.+?)\)/i.exec(rend)?.[1] ?? contentIn(css('after')),
    ].map((sign) => (sign && /\w/.test(sign) ? '' : sign));
    const isQuoted = QUOTATIONS.has(name) || QUOTED.test(words) || (opening ?? closing) !== undefined;
    return { letters, isOptional, ...(isQuoted && quotation(element, opening, closing)) };
  };
}

/** The header may give a rendition to all elements of a name, by the rendition's `@selector` or by a `tagUsage`. */
function defaultRenditions(root: XmlElement, declared: Map<string, XmlElement>): Map<string, XmlElement[]> {
  const byName = new Map<string, XmlElement[]>();
  const add = (name: string, rendition: XmlElement | undefined) => {
    if (rendition && !byName.get(name)?.push(rendition)) byName.set(name, [rendition]);
  };
  for (const rendition of root.descendants('rendition'))
    for (const name of rendition.attributes.selector?.split(',') ?? []) add(name.trim(), rendition);
  for (const { attributes } of root.descendants('tagUsage'))
    add(attributes.gi ?? '', declared.get(attributes.render ?? ''));
  return byName;
}
