import { Typesetter } from '../running/typesetter.js';
import type { Line } from '../types.js';
import type { XmlElement } from '../xml/element.js';

/** An Origin is an element's text or tail, or an element that stands for `text` as a whole. */
export type Origin = { element: XmlElement } & ({ side: 'text' | 'tail' } | { side: 'whole'; text: string });

/** An Alternation is an element with several readings, such as a `choice`. */
export interface Alternation {
  element: XmlElement;
  readings: string[];
  chosen: number;
}

/** A Tracer is a typesetter that records which markup each line comes from. */
export class Tracer extends Typesetter {
  /** These breaks stand in the text that was read. */
  readonly breaks = new Set<XmlElement>();
  readonly alternations: Alternation[] = [];
  /** These are the parts that `select` chose. */
  readonly parts = new Set<XmlElement>();
  private readonly origins = new Map<string | undefined, Origin[]>();
  private trials = 0;

  /** `readingOf` may choose among the readings of an alternation. */
  constructor(readonly readingOf: (element: XmlElement) => number | undefined) {
    super();
  }

  /** A line's id is the key to its origins, and no longer the file's. */
  originsOf({ id }: Line): Origin[] {
    return this.origins.get(id) ?? [];
  }

  /** Records where the text that is added next comes from. */
  trace(origin: Origin): void {
    if (this.trials > 0) return;
    const line = this.lineStart;
    // No id of a file can hold a NUL.
    if (!this.origins.has(line.id)) this.origins.set((line.id = `\0${this.origins.size}`), []);
    this.origins.get(line.id)!.push(origin);
  }

  traceBreak(element: XmlElement): void {
    if (this.trials === 0) this.breaks.add(element);
  }

  traceAlternation(element: XmlElement, sets: (() => void)[], chosen: number): void {
    if (this.trials > 0 || sets.length < 2) return;
    this.alternations.push({ element, chosen, readings: sets.map((set) => this.tryOut(set)!) });
  }

  /** Unicode's line separators are read as blanks, so that each text belongs to one line. */
  override add(text: string): void {
    super.add(text.replace(/[\u2028\u2029]/g, ' '));
  }

  /** No crux is lost, since an illegible word has its place on the page too. So each trial gives a text. */
  override choose(variants: readonly string[]): void {
    super.choose(variants);
  }

  override vary(set: () => void, otherReadings: () => string[]): void {
    super.vary(set, otherReadings);
  }

  override tryOut(set: () => void): string | undefined {
    this.trials++;
    const text = super.tryOut(set);
    this.trials--;
    return text;
  }
}
