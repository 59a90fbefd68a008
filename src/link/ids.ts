import type { XmlElement } from '../formats/xml/element.js';

const PLAIN_POINTER = /^#([A-Za-z_][\w.-]*)$/;

/** This class makes ids that name their page and line, and that the file does not have yet. */
export class Ids {
  private readonly taken: Set<string | undefined>;

  constructor(root: XmlElement) {
    this.taken = new Set([root, ...root.descendants()].map(({ attributes }) => attributes['xml:id']?.trim()));
  }

  static spell(...words: string[]): string {
    return words.join('_').replace(/[^\w.-]/g, '_');
  }

  make(...words: string[]): string {
    const stem = Ids.spell(...words);
    let id = stem;
    for (let number = 2; this.taken.has(id); number++) id = `${stem}-${number}`;
    this.taken.add(id);
    return id;
  }

  /** Gives the id that a `pb` points to, if nothing has it. Many editions point to surfaces that they do not hold. */
  claim(pb: XmlElement | undefined): string | undefined {
    const id = PLAIN_POINTER.exec(pb?.attributes.facs ?? '')?.[1];
    return id === undefined || this.taken.has(id) ? undefined : this.make(id);
  }
}
