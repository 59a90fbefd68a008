// A picture in a line of text is mostly a letter: an initial, or a sign that the e-book's fonts lack.
import type { Typesetter } from '../running/typesetter.js';
import { names } from '../running/walk.js';
import type { XmlElement } from '../xml/element.js';
import { BLOCKS, isLeftOut } from './roles.js';

export const PICTURES = names('img svg object embed canvas iframe');
const INITIAL = /^\P{L}?(\p{Lu})$/u;
/** So many elements are searched for the text beside a picture. */
const REACH = 50;

export function setPicture(setter: Typesetter, picture: XmlElement): void {
  const alt = picture.attributes.alt?.trim() ?? '';
  const [initial, letter] = INITIAL.exec(alt) ?? [];
  const next = textAfter(picture);
  if (initial) {
    // E-books keep the letter in the text too, and hide it there by a style.
    if (/^\P{L}*(\p{L})/u.exec(next.text)?.[1] === letter) setter.choose(['', initial]);
    else setter.add(initial);
  } else if (!next.isInLaterLine && (setter.hasText || /^\p{Ll}/u.test(next.text))) {
    setter.choose(/^\S{1,3}$/u.test(alt) ? [alt, ''] : [''], true);
  }
}

function textAfter(picture: XmlElement): { text: string; isInLaterLine: boolean } {
  let [element, isInside, isInLaterLine] = [picture, false, false];
  for (let step = 0; step < REACH; step++) {
    isInLaterLine ||= BLOCKS.has(element.localName) || element.localName === 'br';
    const text = (isInside ? element.text : element.tail).trim();
    if (text) return { text, isInLaterLine };
    const next: XmlElement | undefined = isInside ? element.children[0] : nextSiblingOf(element);
    if (next) [element, isInside] = [next, !isLeftOut(next)];
    else if (isInside) isInside = false;
    else if (element.parent) element = element.parent;
  }
  return { text: '', isInLaterLine: true };
}

const successors = new WeakMap<XmlElement, XmlElement | undefined>();

function nextSiblingOf(element: XmlElement): XmlElement | undefined {
  if (!successors.has(element))
    element.parent?.children.forEach((one, at, all) => successors.set(one, all[at + 1]));
  return successors.get(element);
}
