import { allowsBreaks } from '../formats/tei/content-model.js';
import type { Origin } from '../formats/tei/tracer.js';
import type { XmlElement } from '../formats/xml/element.js';
import type { Atom, SourceMap } from '../formats/xml/source-map.js';
import { Edit, editScript } from '../text/edit-script.js';

/**
 * A Sign is the source of one letter of the text: the smallest part of the file that a break can stand before. All letters
 * of an entity share one sign, and so do those of an element that allows no break.
 */
export interface Sign {
  start: number;
  end: number;
  /** The sign stands directly in this element. */
  holder: XmlElement;
}

const NOT_BLANK = /\S/g;
/** A style may have changed the case of a letter. */
const codeOf = (unit: string) => unit.toLowerCase().charCodeAt(0);

/** This class finds the sign of each UTF-16 unit of a text, by aligning the text with the markup that it was made from. */
export class Signs {
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly holders: (XmlElement | undefined)[];

  constructor(
    { text, origins }: { text: string; origins: Origin[] },
    map: SourceMap,
    namespace: string | undefined,
  ) {
    this.starts = new Int32Array(text.length);
    this.ends = new Int32Array(text.length);
    this.holders = new Array(text.length).fill(undefined);
    const written = origins.flatMap((origin) => unitsOf(origin, map, namespace));
    const read = [...text.matchAll(NOT_BLANK)];
    const script = editScript(
      written.map(({ code }) => code),
      read.map(([unit]) => codeOf(unit)),
    );
    let [inWritten, inRead] = [0, 0];
    for (const edit of script) {
      if (edit === Edit.keep || edit === Edit.substitute) {
        const { start, end, holder } = written[inWritten];
        const { index } = read[inRead];
        this.starts[index] = start;
        this.ends[index] = end;
        this.holders[index] = holder;
      }
      if (edit !== Edit.insert) inWritten++;
      if (edit !== Edit.delete) inRead++;
    }
  }

  at(index: number): Sign | undefined {
    const holder = this.holders[index];
    return holder && { start: this.starts[index], end: this.ends[index], holder };
  }
}

function unitsOf(origin: Origin, map: SourceMap, namespace: string | undefined) {
  const { element } = origin;
  let holder = origin.side === 'text' ? element : element.parent;
  let whole = origin.side === 'whole' ? element : undefined;
  for (; holder && !allowsBreaks(holder, namespace); holder = holder.parent) whole = holder;
  const extent = whole && map.extentOf(whole);
  const atoms: Atom[] =
    origin.side === 'whole' ? [{ ...extent!, text: origin.text }] : map.atomsOf(element, origin.side);
  return atoms.flatMap((atom) => {
    const { start, end } = extent ?? atom;
    return (atom.text.match(NOT_BLANK) ?? []).map((unit) => ({ code: codeOf(unit), start, end, holder }));
  });
}
