import { LIMITS } from '../base/limits.js';
import { XmlElement } from './xml/element.js';

/** Parses HTML or XHTML leniently, for reading only. The result is a nameless element around it all. */
export function parseHtml(text: string): XmlElement {
  const top = new XmlElement('', {});
  let open = top;
  let depth = 0;
  const parser = new (htmlparser2().Parser)(
    {
      onopentag(name, attributes) {
        if (++depth > LIMITS.xmlDepth) throw new Error(`nested deeper than the limit of ${LIMITS.xmlDepth}`);
        const element = new XmlElement(name, attributes);
        element.parent = open;
        open.children.push(element);
        open = element;
      },
      onclosetag() {
        open = open.parent ?? top;
        depth--;
      },
      ontext(data) {
        const last = open.children.at(-1);
        if (last) last.tail += data;
        else open.text += data;
      },
    },
    { recognizeSelfClosing: true, recognizeCDATA: true },
  );
  parser.end(text);
  return top;
}

/** Loaded only when needed, and at once, which `import()` cannot do. */
function htmlparser2(): typeof import('htmlparser2') {
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)('htmlparser2');
}
