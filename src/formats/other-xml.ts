import { Typesetter } from './running/typesetter.js';
import { hasOwnText, setContent } from './running/walk.js';
import type { FormatReader } from './types.js';
import { parseXml } from './xml/document.js';
import type { XmlElement } from './xml/element.js';
import { select } from './xml/select.js';

/** This reads XML of any vocabulary. It needs an XPath, because only the user can tell which parts are text. */
export const otherXmlReader: FormatReader = {
  format: 'XML',
  selects: true,
  recognises: (root) => root !== '',
  read(text, options) {
    const { root } = parseXml(text);
    const { parts = [root], skipped } = select(root, options);
    const setter = new Typesetter();
    function set(element: XmlElement, inSentence: boolean): void {
      const content = () =>
        setContent(setter, element, (child) => set(child, inSentence || hasOwnText(element)));
      const isBreak = /^(lb|br)$/.test(element.localName);
      if (skipped.has(element)) return setter.add(isBreak ? ' ' : '');
      if (inSentence && !isBreak) content();
      else setter.block(content);
    }
    for (const part of parts) set(part, false);
    return setter.finish();
  },
};
