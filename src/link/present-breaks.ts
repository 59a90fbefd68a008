import { firstWhere } from '../align/splits/spans.js';
import { editionsOf } from '../formats/tei/editions.js';
import type { XmlElement } from '../formats/xml/element.js';
import { type Edition, noteAround } from './edition.js';
import type { Start } from './line-starts.js';

const ONLY_TAGS = /^(?:\s|<[^>]*>)*$/;

/** This class holds the `lb` or the `pb` that an edition has already, and tells which of them are those of the scans. */
export class PresentBreaks {
  private readonly all: XmlElement[];
  /** The breaks of these editions mostly fall where the scans have theirs. The empty name stands for unnamed breaks. */
  readonly fitting = new Set<string>();
  /** The breaks of these editions mostly fall elsewhere. */
  readonly others = new Set<string>();

  constructor(
    private readonly kind: 'lb' | 'pb',
    private readonly edition: Edition,
  ) {
    this.all = edition.root.descendants(kind);
  }

  /** Lists the breaks between two offsets, in the given note or in the main text. */
  between(from: number, to: number, note?: XmlElement): XmlElement[] {
    const indexOf = (offset: number) =>
      firstWhere(this.all.length, (index) => this.edition.startOf(this.all[index]) >= offset);
    return this.all.slice(indexOf(from), indexOf(to)).filter((element) => noteAround(element) === note);
  }

  /** Lists the breaks that stand directly before a start. */
  at({ position, sign, after }: Start): XmlElement[] {
    const { map, tracer } = this.edition;
    // An `lb` that was not read may begin text that was not read either, such as another reading.
    const leadsHere = (element: XmlElement) =>
      tracer.breaks.has(element) || ONLY_TAGS.test(map.source.slice(map.extentOf(element).end, sign.start));
    const found = this.between(after, sign.start, this.edition.itemAt(position).note);
    return this.kind === 'lb' ? found.filter(leadsHere) : found;
  }

  /** Judges each edition by the breaks at each beginning of a line or page, and by those `elsewhere` in the linked text. */
  judge(atStarts: XmlElement[][], elsewhere: XmlElement[]): void {
    const balance = new Map<string, { hits: number; misses: number }>();
    const countsOf = (name: string) =>
      balance.get(name) ?? balance.set(name, { hits: 0, misses: 0 }).get(name)!;
    for (const breaks of atStarts)
      for (const name of new Set(breaks.flatMap(editionsOf))) countsOf(name).hits++;
    for (const name of elsewhere.flatMap(editionsOf)) countsOf(name).misses++;
    for (const [name, { hits, misses }] of [...balance].sort(([, a], [, b]) => b.hits - a.hits)) {
      // All editions agree at the start of a paragraph, so a named one must have many of the breaks as well.
      if (hits > misses && (!name || 2 * hits >= atStarts.length)) this.fitting.add(name);
      else if (misses > hits) this.others.add(name);
    }
  }

  fits(element: XmlElement): boolean {
    return editionsOf(element).some((name) => this.fitting.has(name));
  }

  /** Gives the last break that may take a link. One that names another edition may not. */
  toLink(breaks: XmlElement[]): XmlElement | undefined {
    return (
      breaks.findLast((element) => this.fits(element)) ??
      breaks.findLast((element) => !editionsOf(element)[0])
    );
  }

  /** Gives the attribute by which the file names the edition of the scans, if it does. */
  get naming(): { ed?: string; edRef?: string } | undefined {
    const name = [...this.fitting].find(Boolean);
    const model = name && this.all.find((element) => editionsOf(element).includes(name));
    return model ? { [model.attributes.ed === undefined ? 'edRef' : 'ed']: name } : undefined;
  }
}
