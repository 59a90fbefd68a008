import { contentIn, lettersIn, quotation, type Style } from '../running/styles.js';
import { names } from '../running/walk.js';
import type { XmlElement } from '../xml/element.js';
import { isBlock } from './vocabulary.js';

/** An edition may put these elements in place of the page's quotation marks. */
const QUOTATIONS = names('q quote said soCalled mentioned');
const REFERENCES = names('bibl biblStruct citedRange');
/** TEI leaves the values of `@rend` to each edition. These are the usual ones. */
const RENDERINGS: [RegExp, Style['letters']][] = [
  [/\b(small[-_ ]?cap\w*|sc|smcaps?)\b/i, 'smallCapitals'],
  [/\b(upper([-_ ]?case)?|(all)?caps?|capitals?|majuscules?|versal\w*)\b/i, 'uppercase'],
  [/\blower[-_ ]?case\b/i, 'lowercase'],
];
const QUOTED = /quot|\b[ds]q\b|guillemet/i;
const NOTE_SIGN = /^\s*(\[.*\]|\(?(\d{1,4}|[a-z]|[*†‡]+)\)?)\s*$/s;

/** Returns a function that tells how an element may change what is printed, or undefined if it does not. */
export function styleReader(root: XmlElement): (element: XmlElement) => Style | undefined {
  const declared = new Map(
    root.descendants('rendition').map((rendition) => [`#${rendition.attributes['xml:id']}`, rendition]),
  );
  return (element) => {
    const { localName: name, attributes, parent } = element;
    const { rend = '', rendition = '', style = '' } = attributes;
    const isReference =
      name === 'ref' && (parent?.localName === 'cit' || NOTE_SIGN.test(element.textContent));
    const isOptional =
      isReference || (REFERENCES.has(name) && (parent?.localName === 'cit' || !isBlock(element)));
    if (!(rend || rendition || style || isOptional || QUOTATIONS.has(name))) return undefined;

    const renditions = rendition.split(' ').flatMap((pointer) => declared.get(pointer) ?? []);
    const css = (scope?: string) =>
      renditions.flatMap((one) => (one.attributes.scope === scope ? one.textContent : [])).join(';');
    const words = `${rend} ${rendition}`;
    const letters =
      lettersIn(`${rend};${style};${css()}`) ?? RENDERINGS.find(([pattern]) => pattern.test(words))?.[1];
    const [opening, closing] = [
      /\bpre\((.+?)\)/i.exec(rend)?.[1] ?? contentIn(css('before')),
      /\bpost\((.+?)\)/i.exec(rend)?.[1] ?? contentIn(css('after')),
    ].map((sign) => (sign && /\w/.test(sign) ? '' : sign));
    const isQuoted = QUOTATIONS.has(name) || QUOTED.test(words) || (opening ?? closing) !== undefined;
    return { letters, isOptional, ...(isQuoted && quotation(element, opening, closing)) };
  };
}
