import type { XmlElement } from './element.js';

/** Returns a maker of unused ids, each a stem and a number. The document is searched when the first is needed. */
export function idMaker(root: XmlElement, attribute: string): (stem: string) => string {
  let taken: Set<string | undefined> | undefined;
  const counts = new Map<string, number>();
  return (stem) => {
    taken ??= new Set([root, ...root.descendants()].map(({ attributes }) => attributes[attribute]));
    let number = (counts.get(stem) ?? 0) + 1;
    while (taken.has(stem + number)) number++;
    counts.set(stem, number);
    taken.add(stem + number);
    return stem + number;
  };
}
