import { InputError } from '../../base/errors.js';
import type { ReaderOptions } from '../types.js';
import { XmlElement } from './element.js';
import { XPathTree, type Leaf } from './xpath.js';

export interface Selection {
  /** These are the parts that `select` chose, in order and none inside another. They are undefined without it. */
  parts?: XmlElement[];
  skipped: Set<XmlElement>;
}

/** Applies `select` and `skip`. Skipped elements stay in the tree, but skipped texts and attributes are removed. */
export function select(root: XmlElement, options: ReaderOptions): Selection {
  if (options.select === undefined && options.skip === undefined) return { skipped: new Set() };
  const tree = new XPathTree(root);
  const [chosen, unwanted] = [options.select, options.skip].map((path) =>
    path === undefined ? undefined : tree.find(path),
  );
  if (chosen?.length === 0) throw new InputError(`select "${options.select}" finds nothing`);
  if (unwanted?.length === 0) {
    const message = `skip "${options.skip}" finds nothing`;
    if (!options.warnOfIdleSkip) throw new InputError(message);
    options.warnOfIdleSkip(message);
  }
  for (const node of unwanted ?? []) if (!isElement(node)) node.clear();
  const [selected, left] = [new Set(chosen), new Set(unwanted)];
  const parts = chosen
    ?.filter(
      (node) => !left.has(node) && !ancestorsOf(node).some((above) => selected.has(above) || left.has(above)),
    )
    .map((node) => (isElement(node) ? node : Object.assign(new XmlElement('', {}), { text: node.text })));
  return { parts: left.has(root) ? [] : parts, skipped: new Set(unwanted?.filter(isElement)) };
}

/**
 * Removes what is skipped, and what holds text outside the selection, and returns the removed elements. It serves the
 * formats that have lines of their own.
 */
export function prune(
  root: XmlElement,
  options: ReaderOptions,
  holdsText: (element: XmlElement) => boolean,
): XmlElement[] {
  const { parts, skipped } = select(root, options);
  if (parts?.some((part) => part !== root && !part.parent))
    throw new InputError(
      `select "${options.select}" must find elements in this format, such as regions or lines`,
    );
  const [selected, around] = [new Set(parts), new Set(parts?.flatMap(ancestorsOf))];
  const removed = new Set<XmlElement>();
  function visit(element: XmlElement, isSelected: boolean): void {
    const isOutside = (child: XmlElement) =>
      !isSelected && !selected.has(child) && !around.has(child) && holdsText(child);
    for (const child of element.children) if (skipped.has(child) || isOutside(child)) removed.add(child);
    element.removeChildren((child) => removed.has(child));
    for (const child of element.children) visit(child, isSelected || selected.has(child));
  }
  if (parts || skipped.size > 0) visit(root, !parts || selected.has(root));
  return [...removed];
}

function isElement(node: XmlElement | Leaf): node is XmlElement {
  return node instanceof XmlElement;
}

function ancestorsOf(node: XmlElement | Leaf): XmlElement[] {
  const ancestors: XmlElement[] = [];
  for (let above = isElement(node) ? node.parent : node.owner; above; above = above.parent)
    ancestors.push(above);
  return ancestors;
}
