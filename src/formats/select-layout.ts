import type { FormatReader } from './types.js';
import { parseXml, serializeXml } from './xml/document.js';
import type { XmlElement } from './xml/element.js';
import { prune } from './xml/select.js';

const TEXT_HOLDERS = /^(TextRegion|TextLine|Word|TextEquiv|TextBlock|String|HYP)$/;

const isTextEquiv = ({ localName }: XmlElement) => localName === 'TextEquiv';

/** Adds `select` and `skip` to the reader of PAGE or ALTO, by pruning the document before it is read. */
export function selecting(reader: FormatReader): FormatReader {
  return {
    ...reader,
    selects: true,
    read(text, options) {
      if (options.select === undefined && options.skip === undefined) return reader.read(text, options);
      const document = parseXml(text);
      const removed = prune(document.root, options, ({ localName }) => TEXT_HOLDERS.test(localName));
      // PAGE repeats the text of words in their line, and that of lines in their region.
      const repeating = new Set<XmlElement>();
      for (const { localName, parent } of removed) {
        if (localName !== 'Word' && localName !== 'TextLine') continue;
        const lineIsChosen = localName === 'Word' && !parent!.child('Word') && options.select !== undefined;
        for (let above = parent; above && !lineIsChosen; above = above.parent) repeating.add(above);
      }
      for (const element of repeating) element.removeChildren(isTextEquiv);
      return reader.read(serializeXml(document), options);
    },
  };
}
