import { firstWhere } from '../align/splits/spans.js';
import { InputError, type Warn } from '../base/errors.js';
import { tidyTranscribed } from '../formats/as-transcription.js';
import { allLines, checkLimits, numberLines } from '../formats/read-lines.js';
import { readTei } from '../formats/tei/read.js';
import { type Origin, Tracer } from '../formats/tei/tracer.js';
import { isAside } from '../formats/tei/vocabulary.js';
import type { Line, Selectors } from '../formats/types.js';
import { parseXml } from '../formats/xml/document.js';
import type { XmlElement } from '../formats/xml/element.js';
import { SourceMap } from '../formats/xml/source-map.js';
import { addLines, emptyTranscription, type Transcription } from '../merge/transcription.js';
import { type Sign, Signs } from './signs.js';

/** An Item is a line or paragraph of the edition, as the aligner gets it. */
export interface Item extends Line {
  index: number;
  /** The item starts at this position of the edition's text. */
  position: number;
  origins: Origin[];
  /** This is the note that the item belongs to. An item of the main text has none. */
  note?: XmlElement;
  /** This is the running head, page number or catchword that the item belongs to. */
  fw?: XmlElement;
}

/** This maps the source offset of an alternation to the reading that the page has. */
export type ChosenReadings = ReadonlyMap<number, number>;

/**
 * An Edition is a TEI file, read as one text whose letters can be found in the source again. The text has the main
 * items first and then the notes, with one blank after each. A *position* counts in that text, an *offset* in the source.
 */
export class Edition {
  readonly root: XmlElement;
  readonly map: SourceMap;
  readonly tracer: Tracer;
  readonly items: Item[];
  readonly transcription: Transcription = emptyTranscription('', true);
  readonly text: string;
  private readonly signs = new Map<Item, Signs>();

  constructor(
    private readonly source: string,
    private readonly selectors: Selectors,
    { readings, warn }: { readings?: ChosenReadings; warn?: Warn } = {},
  ) {
    const document = parseXml(source);
    const { root } = document;
    this.root = root;
    this.map = new SourceMap(source, document);
    this.tracer = new Tracer((element) => readings?.get(this.startOf(element)));
    const { select, skip } = selectors;
    const pages = readTei(root, { select, skip, geometry: false, confidences: false, warn }, this.tracer);
    if ([...this.tracer.parts].some((part) => !part.name))
      throw new InputError(`select "${select}" must find elements, so that breaks can be put into them`);
    if ([root, ...root.descendants()].some(({ rawStartTag }) => rawStartTag === undefined))
      throw new InputError(`skip "${skip}" must find elements or text, not attributes`);

    this.items = this.itemsOf(allLines({ pages }));
    if (this.items.length === 0)
      throw new InputError(select === undefined ? 'has no text' : `select "${select}" finds no text`);
    this.text = this.items.map(({ text }) => `${text} `).join('');
    addLines(this.transcription, this.items, warn);
  }

  withReadings(readings: ChosenReadings): Edition {
    return new Edition(this.source, this.selectors, { readings });
  }

  startOf(element: XmlElement): number {
    return this.map.extentOf(element).start;
  }

  itemAt(position: number): Item {
    const after = firstWhere(this.items.length, (index) => this.items[index].position > position);
    return this.items[Math.max(0, after - 1)];
  }

  /** A blank has no sign, and neither has what only a style puts into the text. */
  signAt(position: number): Sign | undefined {
    const item = this.itemAt(position);
    if (!this.signs.has(item)) this.signs.set(item, new Signs(item, this.map, this.root.namespace));
    return this.signs.get(item)!.at(position - item.position);
  }

  /** Gives the position of the first sign in a range. */
  firstSignIn(from: number, to: number): number | undefined {
    for (let position = from; position < to; position++) if (this.signAt(position)) return position;
    return undefined;
  }

  /** Gives the last sign before a position, in the same note or in the main text. */
  signBefore(position: number): Sign | undefined {
    const { note } = this.itemAt(position);
    for (let at = position - 1; at >= 0 && this.itemAt(at).note === note; at--) {
      const sign = this.signAt(at);
      if (sign) return sign;
    }
    return undefined;
  }

  /** Gives the position of the first sign at or after an offset, in the given note or in the main text. */
  positionOf(offset: number, note?: XmlElement): number {
    const { items, map } = this;
    const rank = this.rankOf({ note });
    const index = firstWhere(items.length, (at) => {
      const own = this.rankOf(items[at]);
      return own === rank ? endOf(items[at].origins.at(-1)!, map) > offset : own > rank;
    });
    if (index === items.length) return this.text.length;
    const { position, text } = items[index];
    if (items[index].note !== note) return position;
    const signFrom = (at: number) => this.firstSignIn(position + at, position + text.length);
    const isReached = (found?: number) => found === undefined || this.signAt(found)!.start >= offset;
    return signFrom(firstWhere(text.length, (at) => isReached(signFrom(at)))) ?? position + text.length;
  }

  private rankOf({ note }: Pick<Item, 'note'>): number {
    return note ? this.startOf(note) : -1;
  }

  private itemsOf(lines: Line[]): Item[] {
    checkLimits(lines, { wholeDocument: true });
    lines.forEach(tidyTranscribed);
    const traced = lines
      .map((line) => ({ line, origins: this.tracer.originsOf(line) }))
      .filter(({ line, origins }) => line.text && origins.length > 0)
      .map(({ line, origins }) => {
        const holder = holderOf(origins.at(-1)!);
        return {
          ...line,
          id: '',
          origins,
          note: noteAround(holder),
          fw: closest(holder, ({ localName }) => localName === 'fw'),
        };
      });
    // The sort is stable, and keeps the items of a note together where another note is anchored in it.
    traced.sort((a, b) => this.rankOf(a) - this.rankOf(b));
    numberLines(traced);
    let passed = 0;
    return traced.map((item, index) => {
      const position = passed;
      passed += item.text.length + 1;
      return { ...item, index, position };
    });
  }
}

const holderOf = ({ element, side }: Origin): XmlElement => (side === 'text' ? element : element.parent!);

function endOf({ element, side }: Origin, map: SourceMap): number {
  const { textEnd, tailEnd, end } = map.extentOf(element);
  return { text: textEnd, tail: tailEnd, whole: end }[side];
}

/** Gives the element itself or its nearest ancestor that passes the test. */
export function closest(
  element: XmlElement | undefined,
  test: (element: XmlElement) => boolean,
): XmlElement | undefined {
  return element && (test(element) ? element : closest(element.parent, test));
}

export const noteAround = (element: XmlElement) => closest(element, isAside);
