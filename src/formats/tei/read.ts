import { setStyled } from '../running/styles.js';
import { Typesetter, type LineStart } from '../running/typesetter.js';
import { setContent } from '../running/walk.js';
import type { FormatReader, Page, ReaderOptions, Region } from '../types.js';
import { parseXml } from '../xml/document.js';
import type { XmlElement } from '../xml/element.js';
import { select, type Selection } from '../xml/select.js';
import { Blanks } from './blanks.js';
import { breaksOfOtherEditions } from './editions.js';
import { Facsimile } from './facsimile.js';
import { Glyphs } from './glyphs.js';
import { Readings } from './readings.js';
import { styleReader } from './styles.js';
import { BREAKS, breaksWord, isBlock, isUnprinted, LINES, REGIONS, standsApart } from './vocabulary.js';

export const teiReader: FormatReader = {
  format: 'TEI',
  selects: true,
  recognises: (root) => /^(TEI(\.2)?|teiCorpus)$/.test(root),
  read: (text, options) => new TeiText(parseXml(text).root, options).read(),
};

/** This class breaks running markup into the lines and pages of the source. */
class TeiText {
  private readonly setter = new Typesetter();
  private readonly selection: Selection;
  private readonly facsimile: Facsimile;
  private readonly readings: Readings;
  private readonly blanks: Blanks;
  private readonly styleOf: ReturnType<typeof styleReader>;
  /** A file may give the same words in `text` and in `sourceDoc`. This names the one that is skipped. */
  private readonly duplicate: string;

  constructor(
    private readonly root: XmlElement,
    private readonly options: ReaderOptions,
  ) {
    const { skipped } = (this.selection = select(root, options));
    const breaks = root
      .descendants()
      .filter((element) => BREAKS.has(element.localName) && !skipped.has(element));
    for (const element of breaksOfOtherEditions(breaks)) skipped.add(element);
    this.facsimile = new Facsimile(root);
    this.readings = new Readings(this.setter, new Glyphs(root), skipped, (child) =>
      this.setWithBlanks(child),
    );
    this.blanks = new Blanks(root);
    this.styleOf = styleReader(root);
    this.duplicate = root.descendants('text').some((text) => text.textContent.trim()) ? 'sourceDoc' : 'text';
  }

  read(): Page[] {
    // What the user selects is read whatever it is, and in its place.
    for (const part of this.selection.parts ?? [this.root]) this.setBlock(part);
    return this.setter.finish();
  }

  private setContent(element: XmlElement): void {
    const content = () => setContent(this.setter, element, (child) => this.setWithBlanks(child));
    const style = this.styleOf(element);
    if (style) setStyled(this.setter, style, content);
    else content();
  }

  private setWithBlanks(element: XmlElement): void {
    this.setSpacing(this.blanks.before.get(element));
    this.set(element);
    this.setSpacing(this.blanks.after.get(element));
  }

  private setSpacing(spacing: readonly string[] = ['']): void {
    if (spacing.length > 1) this.setter.choose(spacing);
    else this.setter.add(spacing[0]);
  }

  private set(element: XmlElement): void {
    const { setter } = this;
    const name = element.localName;
    if (this.selection.skipped.has(element)) return this.passOver(element);
    if (isUnprinted(element) || name === this.duplicate || this.readings.set(element)) return;
    if (BREAKS.has(name) || name === 'surface') this.setBreak(element);
    else if (name === 'space' || (name === 'milestone' && element.attributes.break === 'yes'))
      setter.add(' ');
    else if (name === 'fw') setter.interruption(() => this.setContent(element), regionOf(element));
    else if (name === 'rt' || (name === 'note' && element.attributes.place !== 'inline'))
      setter.note(() => this.setContent(element), regionOf(element));
    else if (name !== 'note' && isBlock(element)) this.setBlock(element);
    else this.setPhrase(element);
  }

  private passOver(element: XmlElement): void {
    if (!BREAKS.has(element.localName)) {
      if (element.localName !== 'note' && isBlock(element)) this.setter.separate();
    } else if (breaksWord(element)) this.setter.joinWord();
    else this.setter.add(' ');
  }

  private setPhrase(element: XmlElement): void {
    const isApart = standsApart(element);
    if (isApart) this.setter.separate();
    this.setContent(element);
    if (isApart) this.setter.separate();
  }

  private setBlock(element: XmlElement): void {
    const set = () => {
      if (LINES.has(element.localName)) this.setter.breakLine({ ...this.startAt(element), isBlock: true });
      if (!this.readings.set(element)) this.setContent(element);
    };
    this.setter.block(set, REGIONS.has(element.localName) ? regionOf(element) : undefined);
  }

  private setBreak(element: XmlElement): void {
    const { setter } = this;
    const name = element.localName;
    if (name === 'pb' || name === 'surface') setter.breakPage(this.facsimile.imageOf(element));
    else setter.breakLine(name === 'lb' ? this.startAt(element) : undefined);
    if (breaksWord(element)) setter.continueWord();
    if (name === 'surface') this.setContent(element);
  }

  private startAt(element: XmlElement): LineStart {
    const outline = this.options.geometry ? this.facsimile.outlineOf(element) : undefined;
    return { id: idOf(element), outline, isPlaced: Boolean(element.attributes.facs) };
  }
}

function regionOf(element: XmlElement): Region {
  return { id: idOf(element), type: element.attributes.type || element.localName };
}

function idOf({ attributes }: XmlElement): string {
  return attributes['xml:id'] ?? /^#(\S+)$/.exec(attributes.facs ?? '')?.[1] ?? '';
}
