import type { FormatReader, Line, Page, Region } from '../types.js';
import { collapseBlanks } from '../values.js';
import { parseXml } from '../xml/document.js';
import type { XmlElement } from '../xml/element.js';
import { Facsimile } from './facsimile.js';

const names = (list: string) => new Set(list.split(' '));

const LINES = names('l line addrLine');
const REGIONS = names(
  'p ab lg head item cell fw note speaker trailer byline dateline salute signed titlePart castItem',
);
/** Whatever else starts on a new line. */
const BLOCKS = names(
  'cb text front body back div sp list row figure opener closer epigraph docImprint zone u',
);
/** The editor's words, not the page's. */
const UNPRINTED = names('teiHeader facsimile standOff figDesc desc gap index interp ex certainty');
/** Of the alternatives in a `choice` or `app`, the one on the page. */
const AS_PRINTED = names('sic orig abbr am lem');

export const teiReader: FormatReader = {
  format: 'TEI',
  recognises: (root) => /^(TEI(\.2)?|teiCorpus)$/.test(root),
  read(text, { geometry }) {
    const { root } = parseXml(text);
    const facsimile = new Facsimile(root);
    // A file may give the same words twice: as a text, and by their places on the surfaces.
    const hasText = root.descendants('text').some((element) => element.textContent.trim());
    const setter = new Typesetter(facsimile, { geometry, skipped: hasText ? 'sourceDoc' : 'text' });
    setter.setContent(root);
    return setter.finish();
  },
};

/** Breaks running markup into the lines and pages of the source. */
class Typesetter {
  private readonly pages: Page[] = [];
  private page: Page = { lines: [] };
  private pageIsMarked = false;
  /** They follow the page's other lines, so that the line in which a note is anchored stays whole. */
  private notes: Line[] = [];
  private inNote = false;
  private region?: Region;
  private text = '';
  /** The `lb` or `l` that began the current line. */
  private opener?: XmlElement;

  constructor(
    private readonly facsimile: Facsimile,
    private readonly options: { geometry: boolean; skipped: string },
  ) {}

  setContent(element: XmlElement): void {
    this.text += element.text;
    for (const child of element.children) {
      this.set(child);
      this.text += child.tail;
    }
  }

  finish(): Page[] {
    this.endPage();
    return this.pages.length > 0 ? this.pages : [this.page];
  }

  private set(element: XmlElement): void {
    const name = element.localName;
    if (UNPRINTED.has(name) || name === this.options.skipped || isEditorialNote(element)) return;
    if (name === 'lb') this.breakLine(element);
    else if (name === 'pb' || name === 'surface') this.breakPage(element);
    else if (name === 'choice' || name === 'app') this.setChoice(element);
    else if (name === 'note') this.setNote(element);
    else if (LINES.has(name) || REGIONS.has(name) || BLOCKS.has(name)) this.setBlock(element);
    else if (name === 'space') this.text += ' ';
    else this.setContent(element);
  }

  private setChoice({ children }: XmlElement): void {
    const printed = children.find((child) => AS_PRINTED.has(child.localName)) ?? children.at(0);
    if (printed) this.set(printed);
  }

  private setBlock(element: XmlElement): void {
    const outer = this.region;
    // An `lb` just before a block begins the block's first line.
    if (collapseBlanks(this.text) || LINES.has(element.localName)) this.breakLine();
    if (LINES.has(element.localName)) this.opener = element;
    if (REGIONS.has(element.localName)) {
      this.region = { id: idOf(element), type: element.attributes.type || element.localName };
    }
    this.setContent(element);
    this.breakLine();
    this.region = outer;
  }

  private setNote(note: XmlElement): void {
    const { text, opener, inNote } = this;
    Object.assign(this, { text: '', opener: undefined, inNote: true });
    this.setBlock(note);
    Object.assign(this, { text, opener, inNote });
  }

  private breakLine(next?: XmlElement): void {
    const { opener, region } = this;
    const text = collapseBlanks(this.text);
    // A line that has its place on the image counts even without text, as in PAGE.
    const isPlaced = opener?.attributes.facs && (opener.localName === 'lb' || !next);
    if (text || isPlaced) {
      const outline = opener && this.options.geometry ? this.facsimile.outlineOf(opener) : undefined;
      (this.inNote ? this.notes : this.page.lines).push({
        id: opener ? idOf(opener) : '',
        text,
        outline,
        region,
      });
    }
    this.text = '';
    this.opener = next;
  }

  private breakPage(element: XmlElement): void {
    // A note that runs on repeats the page break of the main text.
    if (this.inNote) return this.breakLine();
    this.endPage();
    this.page = { ...this.facsimile.imageOf(element), lines: [] };
    this.pageIsMarked = true;
    this.setContent(element);
  }

  private endPage(): void {
    this.breakLine();
    const lines = [...this.page.lines, ...this.notes];
    if (this.pageIsMarked || lines.length > 0) this.pages.push({ ...this.page, lines });
    this.notes = [];
  }
}

function idOf({ attributes }: XmlElement): string {
  return attributes['xml:id'] ?? /^#(\S+)$/.exec(attributes.facs ?? '')?.[1] ?? '';
}

function isEditorialNote({ localName, attributes }: XmlElement): boolean {
  return localName === 'note' && attributes.type === 'editorial';
}
