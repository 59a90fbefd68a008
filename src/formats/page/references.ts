import type { XmlElement } from '../xml/element.js';

const REFERRING = ['ReadingOrder', 'Layers', 'Relations'];
/** A group may hold these elements besides its members. */
const ANNOTATIONS = new Set(['Labels', 'UserDefined']);

/** Removes what refers to elements that are gone, and the groups that this leaves empty. */
export function dropReferences(page: XmlElement, removed: XmlElement[]): void {
  const referring = REFERRING.flatMap((name) => page.childrenNamed(name));
  const referred = new Set(referring.flatMap((part) => part.descendants()).flatMap(referenceOf));
  // References mostly name the page's own regions, and ruling those out spares a walk through every glyph.
  for (const region of page.children) referred.delete(region.attributes.id ?? '');
  if (referred.size === 0) return;
  const dead = new Set<string>();
  const collect = ({ attributes: { id }, children }: XmlElement) => {
    if (id && referred.has(id)) dead.add(id);
    children.forEach(collect);
  };
  removed.forEach(collect);
  if (dead.size === 0) return;
  // An id may be repeated, so it is dead only if no remaining element has it.
  for (const element of page.descendants()) dead.delete(element.attributes.id ?? '');
  page.removeChildren((child) => referring.includes(child) && prune(child, dead));
}

/** Removes the dead references below an element, and tells whether the element itself has to go. */
function prune(element: XmlElement, dead: Set<string>): boolean {
  const isDead = (reference: XmlElement) => referenceOf(reference).some((id) => dead.has(id));
  if (element.localName === 'Relation') return element.children.some(isDead);
  if (element.children.length === 0) return isDead(element);
  if (isDead(element)) element.setAttribute('regionRef', undefined);
  const before = element.children.length;
  element.removeChildren((child) => prune(child, dead));
  return (
    element.children.length < before && element.children.every((child) => ANNOTATIONS.has(child.localName))
  );
}

function referenceOf({ attributes: { regionRef } }: XmlElement): string[] {
  return regionRef ? [regionRef] : [];
}

/** Tells whether a `join` Relation leads from one region, line or word to another. */
export function joinsOf(page: XmlElement): (from?: XmlElement, to?: XmlElement) => boolean {
  const relations = page.child('Relations')?.childrenNamed('Relation') ?? [];
  const joins = new Set(
    relations
      .filter((relation) => relation.attributes.type === 'join')
      .map((relation) => relation.children.flatMap(referenceOf).join(' ')),
  );
  return (from, to) => joins.size > 0 && joins.has(`${from?.attributes.id} ${to?.attributes.id}`);
}
