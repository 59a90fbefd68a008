import type { XmlElement } from '../xml/element.js';
import type { Typesetter } from './typesetter.js';

/** Makes a set of the names in a blank-separated list. */
export const names = (list: string) => new Set(list.split(/\s+/));

/** Adds an element's own text, and hands its children to `set`, in their order. */
export function setContent(
  setter: Pick<Typesetter, 'add'>,
  element: XmlElement,
  set: (child: XmlElement) => void,
): void {
  setter.add(element.text);
  for (const child of element.children) {
    set(child);
    setter.add(child.tail);
  }
}

const answers = new WeakMap<XmlElement, boolean>();

/** Tells whether text stands directly in an element, so that its children are parts of a sentence. */
export function hasOwnText(element: XmlElement): boolean {
  // The answer is cached, because each of thousands of children may ask.
  if (!answers.has(element))
    answers.set(element, /\S/.test(element.text) || element.children.some(({ tail }) => /\S/.test(tail)));
  return answers.get(element)!;
}
