import { setStyled } from '../running/styles.js';
import { Typesetter, type LineStart } from '../running/typesetter.js';
import type { FormatReader, Page, ReaderOptions, Region } from '../types.js';
import { parseXml } from '../xml/document.js';
import type { XmlElement } from '../xml/element.js';
import { select, type Selection } from '../xml/select.js';
import { Blanks } from './blanks.js';
import { EarlyBreaks } from './early-breaks.js';
import { breaksOfOtherEditions } from './editions.js';
import { Facsimile } from './facsimile.js';
import { Glyphs } from './glyphs.js';
import { Readings } from './readings.js';
import { styleReader } from './styles.js';
import type { Tracer } from './tracer.js';
import {
  BREAKS,
  breaksWord,
  isAside,
  isBlock,
  isUnprinted,
  LINES,
  REGIONS,
  standsApart,
} from './vocabulary.js';

export const teiReader: FormatReader = {
  format: 'TEI',
  selects: true,
  recognises: (root) => /^(TEI(\.2)?|teiCorpus)$/.test(root),
  read: (text, options) => readTei(parseXml(text).root, options),
};

/** Reading changes the texts of the tree, so a tree can be read only once. */
export const readTei = (root: XmlElement, options: ReaderOptions, tracer?: Tracer): Page[] =>
  new TeiText(root, options, tracer).read();

/** This class breaks running markup into the lines and pages of the source. */
class TeiText {
  private readonly setter: Typesetter;
  private readonly selection: Selection;
  private readonly facsimile: Facsimile;
  private readonly readings: Readings;
  private readonly earlyBreaks: EarlyBreaks;
  private readonly blanks: Blanks;
  private readonly styleOf: ReturnType<typeof styleReader>;
  /** A file may give the same words in `text` and in `sourceDoc`. This names the one that is skipped. */
  private readonly duplicate: string;

  constructor(
    private readonly root: XmlElement,
    private readonly options: ReaderOptions,
    private readonly tracer?: Tracer,
  ) {
    this.setter = tracer ?? new Typesetter();
    const { skipped } = (this.selection = select(root, options));
    const breaks = root
      .descendants()
      .filter((element) => BREAKS.has(element.localName) && !skipped.has(element));
    this.facsimile = new Facsimile(root);
    const isLinked = (element: XmlElement) => this.facsimile.targetsOf(element).length > 0;
    for (const element of breaksOfOtherEditions(breaks, isLinked)) skipped.add(element);
    this.earlyBreaks = new EarlyBreaks(root, skipped);
    this.readings = new Readings(this.setter, {
      glyphs: new Glyphs(root),
      skipped,
      linkedBreaks: breaks.filter((element) => isLinked(element) && !skipped.has(element)),
      tracer,
      setChild: (child) => this.setWithBlanks(child),
      setContent: (element) => this.setUnstyled(element),
    });
    this.blanks = new Blanks(root);
    this.styleOf = styleReader(root);
    this.duplicate = root.descendants('text').some((text) => text.textContent.trim()) ? 'sourceDoc' : 'text';
  }

  read(): Page[] {
    for (const part of this.selection.parts ?? []) this.tracer?.parts.add(part);
    // What the user selects is read whatever it is, and in its place.
    for (const part of this.selection.parts ?? [this.root]) this.setBlock(part);
    return this.setter.finish();
  }

  private setContent(element: XmlElement): void {
    const content = () => this.setUnstyled(element);
    const style = this.styleOf(element);
    if (style) setStyled(this.setter, style, content);
    else content();
  }

  private setUnstyled(element: XmlElement): void {
    this.setText(element, 'text');
    for (const child of element.children) {
      this.setWithBlanks(child);
      this.setText(child, 'tail');
    }
  }

  private setText(element: XmlElement, side: 'text' | 'tail'): void {
    if (element[side]) this.tracer?.trace({ element, side });
    this.setter.add(element[side]);
  }

  private setWithBlanks(element: XmlElement): void {
    this.setSpacing(this.blanks.before.get(element));
    this.set(element);
    this.startLineOf(this.earlyBreaks.atEnd.get(element));
    this.setSpacing(this.blanks.after.get(element));
  }

  private setSpacing(spacing: readonly string[] = ['']): void {
    if (spacing.length > 1) this.setter.choose(spacing);
    else this.setter.add(spacing[0]);
  }

  private set(element: XmlElement): void {
    const { setter } = this;
    const name = element.localName;
    if (BREAKS.has(name)) this.tracer?.traceBreak(element);
    if (this.selection.skipped.has(element)) return this.passOver(element);
    if (isUnprinted(element) || name === this.duplicate || this.readings.set(element)) return;
    if (BREAKS.has(name) || name === 'surface') this.setBreak(element);
    else if (name === 'space' || (name === 'milestone' && element.attributes.break === 'yes'))
      setter.add(' ');
    else if (name === 'fw') setter.interruption(() => this.setLines(element), regionOf(element));
    else if (isAside(element)) setter.note(() => this.setContent(element), regionOf(element));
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
    this.setter.block(
      () => this.setLines(element),
      REGIONS.has(element.localName) ? regionOf(element) : undefined,
    );
  }

  private setLines(block: XmlElement): void {
    if (LINES.has(block.localName)) this.setter.breakLine({ ...this.startAt(block), isBlock: true });
    this.startLineOf(this.earlyBreaks.atStart.get(block));
    if (!this.readings.set(block)) this.setContent(block);
  }

  private startLineOf(lb: XmlElement | undefined): void {
    if (lb) this.setter.breakLine(this.startAt(lb));
  }

  private setBreak(element: XmlElement): void {
    const { setter } = this;
    const name = element.localName;
    if (name === 'pb' || name === 'surface') setter.breakPage(this.facsimile.imageOf(element));
    else
      setter.breakLine(
        name === 'lb' && !this.earlyBreaks.moved.has(element) ? this.startAt(element) : undefined,
      );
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
