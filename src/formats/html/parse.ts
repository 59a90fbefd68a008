import type * as htmlparser2 from 'htmlparser2';
import { InputError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { load } from '../../base/load.js';
import { XmlElement } from '../xml/element.js';

/** A parser of HTML would take half a file for a whole one. */
export function refuseCutOff(text: string): void {
  if (/^\s*<\?xml/.test(text) && !/<\/(\w+:)?html\s*>/i.test(text) && /<(\w+:)?html\b/i.test(text)) {
    throw new InputError('is cut off before </html>');
  }
}

/**
 * Parses hOCR leniently. The result is a nameless element around it all, and keeps the source. A browser's tree
 * (`parse-text.ts`) could not be written back unchanged, since it moves and repeats elements.
 */
export function parseHtml(text: string): XmlElement {
  refuseCutOff(text);
  const top = new XmlElement('', {});
  let open = top;
  let depth = 0;
  let gapStart = 0;
  top.rawStartTag = '';

  /** Stores the source before `start` as raw text or tail, and returns the source from `start` to `end`. */
  function take(start: number, end: number): string {
    const [gap, last] = [text.slice(gapStart, start), open.children.at(-1)];
    if (last) last.rawTail += gap;
    else open.rawText += gap;
    gapStart = end;
    return text.slice(start, end);
  }

  const takeGap = (end: number) => end > gapStart && take(end, end);

  const parser: htmlparser2.Parser = new (load<typeof htmlparser2>('htmlparser2').Parser)(
    {
      onopentag(name, attributes, isImplied) {
        if (++depth > LIMITS.xmlDepth)
          throw new InputError(`nested deeper than the limit of ${LIMITS.xmlDepth}`);
        const element = new XmlElement(name, attributes);
        element.rawStartTag = isImplied
          ? ''
          : take(text.indexOf('<', parser.startIndex), parser.endIndex + 1);
        element.parent = open;
        open.children.push(element);
        open = element;
      },
      onclosetag(_, isImplied) {
        const end = text.indexOf('>', parser.endIndex) + 1;
        if (!isImplied && end > gapStart) open.rawEndTag = take(text.lastIndexOf('</', parser.endIndex), end);
        else if (open.text || open.children.length > 0) takeGap(parser.startIndex);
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
  takeGap(text.length);
  return top;
}
