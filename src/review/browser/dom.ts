const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

type Attributes = Record<string, string | number | undefined>;
/** A string always becomes text, never markup. */
type Child = Node | string;

export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

export function html<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  return filled(document.createElement(name), attributes, children);
}

export function svg<Name extends keyof SVGElementTagNameMap>(
  name: Name,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Name] {
  return filled(document.createElementNS(SVG_NAMESPACE, name), attributes, children);
}

/** Wraps a list of nodes that may be too long to be spread into arguments. */
export function fragment(nodes: Node[]): DocumentFragment {
  const all = document.createDocumentFragment();
  for (const node of nodes) all.append(node);
  return all;
}

function filled<Type extends Element>(element: Type, attributes: Attributes, children: Child[]): Type {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}
