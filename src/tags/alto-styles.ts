import type { Attributes, XmlElement } from '../formats/xml/element.js';
import { BOLD, ITALIC } from './styled-text.js';

/** ALTO before 4.2 demands a font size. */
const UNKNOWN_FONT: Partial<Attributes> = { FONTSIZE: '0' };

/** Manages the `TextStyle`s of one file. Existing ones never change; a word that needs another gets a copy. */
export class AltoStyles {
  private readonly byId = new Map<string, XmlElement>();
  private readonly idByKey = new Map<string, string>();

  constructor(
    private readonly root: XmlElement,
    private readonly freeId: (wanted: string) => string,
  ) {
    root.child('Styles')?.childrenNamed('TextStyle').forEach(this.remember, this);
  }

  /** Adds bold or italics to the style that a word has or inherits. */
  apply(word: XmlElement, style: number): void {
    const base = this.styleOf(word);
    const had = tokens(base?.attributes.FONTSTYLE);
    const added = fontStyles(style).filter((name) => !had.includes(name));
    if (base && added.length === 0) return;
    const FONTSTYLE = [...had, ...added].join(' ') || undefined;
    const attributes = { ...(base?.attributes ?? UNKNOWN_FONT), FONTSTYLE };
    const wantedId = base ? [base.attributes.ID, ...added].join('_') : `FONT${style}`;
    const id = this.idByKey.get(styleKey(attributes)) ?? this.add(wantedId, attributes);
    const others = tokens(word.attributes.STYLEREFS).filter((reference) => !this.byId.has(reference));
    word.setAttribute('STYLEREFS', [id, ...others].join(' '));
  }

  private styleOf(element: XmlElement): XmlElement | undefined {
    const id = tokens(element.attributes.STYLEREFS).find((reference) => this.byId.has(reference));
    return id === undefined ? element.parent && this.styleOf(element.parent) : this.byId.get(id);
  }

  private add(wantedId: string, attributes: Partial<Attributes>): string {
    const afterDescription = this.root.children.find((child) => child.localName !== 'Description');
    const styles = this.root.child('Styles') ?? this.root.add('Styles', {}, afterDescription);
    const ID = this.freeId(wantedId);
    // `ID` is given twice so that it comes first and also overrides the copied one.
    const withId = Object.assign({ ID }, attributes, { ID });
    this.remember(styles.add('TextStyle', withId, styles.child('ParagraphStyle')));
    return ID;
  }

  private remember(style: XmlElement): void {
    const { ID } = style.attributes;
    if (ID === undefined) return;
    this.byId.set(ID, style);
    this.idByKey.set(styleKey(style.attributes), ID);
  }
}

function fontStyles(style: number): string[] {
  return [...(style & BOLD ? ['bold'] : []), ...(style & ITALIC ? ['italics'] : [])];
}

/** Gives a key that is equal for styles that differ only in their ID. */
function styleKey(attributes: Partial<Attributes>): string {
  const given = Object.entries(attributes).filter(([name, value]) => name !== 'ID' && value !== undefined);
  return JSON.stringify(given.sort());
}

function tokens(list = ''): string[] {
  return list.match(/\S+/g) ?? [];
}
