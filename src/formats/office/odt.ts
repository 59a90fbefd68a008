import { InputError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import type { Package } from '../package.js';
import { setLabel } from '../running/list-labels.js';
import { lettersIn } from '../running/styles.js';
import { Typesetter } from '../running/typesetter.js';
import { names, setContent } from '../running/walk.js';
import type { PackageReader, Page } from '../types.js';
import type { XmlElement } from '../xml/element.js';
import { attribute, below, lineage, setTyped, type Look } from './markup.js';
import { OdtNumbering } from './odt-numbering.js';

const MANIFEST = 'META-INF/manifest.xml';
/** These elements hold deletions, comments, pictures' descriptions, the file's own numbers, and ruby glosses. */
const UNSHOWN = names(
  `tracked-changes annotation title desc binary-data image object forms script covered-table-cell
   number note-ref page-number page-count ruby-text index-title-template`,
);

export const odtReader: PackageReader = {
  format: 'ODT',
  mainPart: (archive) => (archive.has('content.xml') ? 'content.xml' : undefined),
  read(archive, part) {
    if (archive.has(MANIFEST) && archive.parse(MANIFEST).descendants('encryption-data').length > 0)
      throw new InputError('is protected by a password; save it without one');
    return new OdtText(archive, part).read();
  },
};

class OdtText {
  private readonly setter = new Typesetter();
  private readonly text: XmlElement | undefined;
  /** The key is a style's family and name. */
  private readonly styles = new Map<string, XmlElement>();
  private readonly numbering;
  private readonly deletions = new Set<string | undefined>();
  /** Some producers leave deleted text in its place, between two marks. */
  private readonly openDeletions = new Set<string | undefined>();
  private readonly endnotes: XmlElement[] = [];
  private readonly repeated = { elements: 0, characters: 0 };

  constructor(archive: Package, part: string) {
    const content = archive.parse(part);
    const common = archive.has('styles.xml') ? below(archive.parse('styles.xml'), 'styles') : undefined;
    const definitions = [common, below(content, 'automatic-styles')].flatMap(
      (group) => group?.children ?? [],
    );
    for (const style of definitions)
      this.styles.set(`${attribute(style, 'family')} ${attribute(style, 'name')}`, style);
    this.numbering = new OdtNumbering(definitions);
    this.text = below(content, 'body', 'text');
    for (const change of below(this.text, 'tracked-changes')?.children ?? []) {
      if (below(change, 'deletion')) this.deletions.add(attribute(change, 'id'));
    }
  }

  read(): Page[] {
    if (!this.text) throw new InputError('is an OpenDocument file, but no text document');
    this.setContent(this.text, {});
    for (const note of this.endnotes) this.setter.note(() => this.setContent(note, {}));
    return this.setter.finish();
  }

  private setContent(element: XmlElement, look: Look): void {
    setContent({ add: (text) => this.add(text, look) }, element, (child) => this.set(child, look));
  }

  private add(text: string, look: Look): void {
    if (this.openDeletions.size === 0) setTyped(this.setter, text, look);
  }

  private set(element: XmlElement, look: Look): void {
    const name = element.localName;
    const change = attribute(element, 'change-id');
    const isShown = !look.hidden && this.openDeletions.size === 0;
    if (isLeftOut(element)) return;
    if (name === 'list') this.numbering.openList(element);
    if (name === 'change-start' && this.deletions.has(change)) this.openDeletions.add(change);
    else if (name === 'change-end') this.openDeletions.delete(change);
    else if (name === 'p' || name === 'h') this.setParagraph(element);
    else if (name === 'span') this.setContent(element, lookOf(this.stylesOf(element, 'text'), look));
    else if (name === 's' || name === 'tab') this.add(' ', look);
    else if (name === 'line-break' && isShown) this.setter.breakLine();
    else if (name === 'table-cell' || name === 'table-row') this.setRepeated(element, look);
    else if (name === 'note' || (element.prefix === 'draw' && name !== 'a')) {
      if (isShown) this.setAside(element, look);
    } else this.setContent(element, look);
  }

  /** Equal cells or rows are stored once, with their number. */
  private setRepeated(element: XmlElement, look: Look): void {
    const given = Number(
      attribute(element, 'number-columns-repeated') ?? attribute(element, 'number-rows-repeated'),
    );
    const length = given > 1 ? element.textContent.trim().length : 0;
    const count = length > 0 ? given : 1;
    if (count > 1) {
      this.repeated.elements += (count - 1) * element.descendants().length;
      this.repeated.characters += (count - 1) * length;
    }
    if (this.repeated.elements > LIMITS.linesPerPage || this.repeated.characters > LIMITS.lineLength)
      throw new InputError(
        `repeats its table cells beyond the limit of ${LIMITS.linesPerPage} elements or ${LIMITS.lineLength} characters`,
      );
    for (let at = 0; at < count; at++) this.setContent(element, look);
  }

  private setParagraph(paragraph: XmlElement): void {
    const { setter } = this;
    const styles = this.stylesOf(paragraph, 'paragraph');
    const look = lookOf(styles);
    const breaksPage = (side: string) => propertyOf(styles, 'paragraph', `break-${side}`) === 'page';
    if (breaksPage('before')) setter.breakPage();
    if (!look.hidden && this.openDeletions.size === 0) setLabel(setter, this.numbering.nextLabel(paragraph));
    this.setContent(paragraph, look);
    if (breaksPage('after')) setter.breakPage();
    else if (this.openDeletions.size === 0) setter.breakLine();
  }

  /** Sets a note, a text box or a drawing apart from the main text. */
  private setAside(element: XmlElement, look: Look): void {
    // A note's mark is text if it was typed, but not if Writer numbered it.
    this.add(attribute(below(element, 'note-citation'), 'label') ?? '', look);
    const body = below(element, 'note-body') ?? element;
    // A picture or a formula that stands in the line may hold text.
    if (attribute(element, 'anchor-type') === 'as-char' && !below(element, 'text-box')) this.setter.gap();
    if (attribute(element, 'note-class') === 'endnote') this.endnotes.push(body);
    else this.setter.note(() => this.setContent(body, {}));
  }

  private stylesOf(element: XmlElement, family: string): XmlElement[] {
    const named = (name: string | undefined) => this.styles.get(`${family} ${name}`);
    return lineage(named(attribute(element, 'style-name')), (style) =>
      named(attribute(style, 'parent-style-name')),
    );
  }
}

function isLeftOut(element: XmlElement): boolean {
  const { localName: name, prefix } = element;
  if (name === 'section' || name === 'variable-set') return attribute(element, 'display') === 'none';
  if (name === 'hidden-text') return attribute(element, 'is-hidden') !== 'false';
  if (name === 'p') return attribute(below(element, 'hidden-paragraph'), 'is-hidden') === 'true';
  // The field that shows the document's title has the same local name as a picture's title.
  return UNSHOWN.has(name) && !(name === 'title' && prefix === 'text');
}

function lookOf(styles: XmlElement[], outer: Look = {}): Look {
  const property = (name: string) => propertyOf(styles, 'text', name);
  const [display, transform, variant] = ['display', 'text-transform', 'font-variant'].map(property);
  // A position is `super`, `sub`, or the height above the baseline in percent.
  const position = property('text-position')
    ?.replace(/^[1-9].*/, 'super')
    .replace(/^-.*/, 'sub');
  return {
    hidden: display ? display === 'none' : outer.hidden,
    letters:
      (transform ?? variant ?? position)
        ? lettersIn(`text-transform:${transform};font-variant:${variant};vertical-align:${position}`)
        : outer.letters,
    font: property('font-name') ?? outer.font,
  };
}

function propertyOf(styles: XmlElement[], kind: string, name: string): string | undefined {
  return styles.map((style) => attribute(below(style, `${kind}-properties`), name)).find(Boolean);
}
