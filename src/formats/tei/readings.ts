import { setEquation } from '../running/math.js';
import type { Typesetter } from '../running/typesetter.js';
import { names, setContent } from '../running/walk.js';
import type { XmlElement } from '../xml/element.js';
import type { Glyphs } from './glyphs.js';
import { standsForText, wasNeverWritten } from './vocabulary.js';

/** Among the alternatives in a `choice` or `app`, the source is likeliest to have one of these. */
const AS_PRINTED = names('sic orig abbr am lem');
const VARIANTS = names('lem rdg');
/** The Text Creation Partnership marks a word that is broken at a line's end with this glyph. */
const END_OF_LINE = /^char:EOL(un)?hyphen$/;

/** This class makes cruxes of the elements that leave open what the page has. */
export class Readings {
  /** This is true while abbreviations are read as the editor spells them out. */
  private expands = false;

  constructor(
    private readonly setter: Typesetter,
    private readonly glyphs: Glyphs,
    private readonly skipped: Set<XmlElement>,
    private readonly setChild: (element: XmlElement) => void,
  ) {}

  /** Sets an element that may give a crux, and returns false for any other element. */
  set(element: XmlElement): boolean {
    const { setter } = this;
    const content = () => this.setContent(element);
    switch (element.localName) {
      case 'choice':
        this.setAlternatives(this.childrenOf(element));
        break;
      case 'app':
        this.setAlternatives(this.variantsOf(element));
        break;
      case 'subst':
        this.setSubstitution(this.childrenOf(element));
        break;
      // Such text is on the page, but may be struck out, or stand beside the line.
      case 'del':
      case 'add':
      case 'surplus':
        setter.vary(content, () => ['']);
        break;
      case 'supplied':
        if (wasNeverWritten(element)) setter.choose(['', setter.tryOut(content) ?? '']);
        else setter.vary(content, () => [''], true);
        break;
      case 'unclear':
        setter.vary(content, () => [], element.attributes.cert !== 'high');
        break;
      case 'gap':
        setter.gap();
        break;
      case 'formula':
        if (element.attributes.notation && element.children.length === 0) setter.gap();
        else content();
        break;
      case 'math':
        setEquation(setter, element);
        break;
      // A picture or an included file may hold text.
      case 'graphic':
      case 'include':
      case 'notatedMusic':
        setter.gap();
        break;
      case 'damage':
        if (element.textContent.trim()) content();
        else setter.gap();
        break;
      case 'g':
        this.setGlyph(element);
        break;
      case 'expan':
        if (this.expands) content();
        else setter.vary(content, () => this.spelledOut(content));
        break;
      case 'ex':
        if (this.expands) content();
        else if (!isInExpansion(element)) setter.choose(['', element.textContent]);
        break;
      case 'am':
        if (!this.expands) content();
        break;
      // TEI P4 gives what the source has in an attribute.
      case 'corr':
      case 'reg': {
        const printed = element.attributes.sic ?? element.attributes.orig;
        if (printed === undefined) return false;
        setter.addVariants(printed, [element.textContent]);
        break;
      }
      default:
        if (!standsForText(element)) return false;
        setter.gap();
    }
    return true;
  }

  private setContent(element: XmlElement): void {
    setContent(this.setter, element, this.setChild);
  }

  private childrenOf({ children }: XmlElement): XmlElement[] {
    return children.filter((child) => !this.skipped.has(child));
  }

  private variantsOf(element: XmlElement): XmlElement[] {
    return this.childrenOf(element).flatMap((child) => {
      if (child.localName === 'rdgGrp') return this.variantsOf(child);
      return VARIANTS.has(child.localName) ? child : [];
    });
  }

  private setAlternatives(alternatives: XmlElement[]): void {
    const isWanted = ({ localName }: XmlElement) =>
      this.expands && localName !== 'lem' ? /^(expan|ex)$/.test(localName) : AS_PRINTED.has(localName);
    const likeliest = alternatives.find(isWanted) ?? alternatives.at(0);
    if (!likeliest) return;
    const others = alternatives.filter((other) => other !== likeliest);
    this.setter.vary(
      () => this.setChild(likeliest),
      () =>
        others.flatMap((other) =>
          this.spelledOut(() => this.setChild(other), /^(expan|ex)$/.test(other.localName)),
        ),
    );
  }

  /** The page has both the old and the new text, and an OCR may have read either or both. */
  private setSubstitution(parts: XmlElement[]): void {
    const setOf =
      (isWanted: (name: string) => boolean, between = '') =>
      () => {
        parts
          .filter(({ localName }) => isWanted(localName))
          .forEach((part, at) => {
            if (at > 0) this.setter.add(between);
            if (/^(add|del)$/.test(part.localName)) this.setContent(part);
            else this.setChild(part);
          });
      };
    const others = [setOf((name) => name !== 'add'), setOf(() => true), setOf(() => true, ' ')];
    this.setter.vary(
      setOf((name) => name !== 'del'),
      () => others.flatMap((set) => this.setter.tryOut(set) ?? []),
    );
  }

  private setGlyph(g: XmlElement): void {
    const { setter } = this;
    const [likeliest, ...others] = this.glyphs.readingsOf(g);
    if (likeliest) setter.addVariants(likeliest, others);
    else if (!END_OF_LINE.test(g.attributes.ref ?? '')) setter.gap();
    else {
      setter.breakLine();
      setter.continueWord();
    }
  }

  /** Returns the text that `set` would add, or no text if a part of it is lost. */
  private spelledOut(set: () => void, expands = true): string[] {
    const outer = this.expands;
    this.expands ||= expands;
    const text = this.setter.tryOut(set);
    this.expands = outer;
    return text === undefined ? [] : [text];
  }
}

function isInExpansion({ parent }: XmlElement): boolean {
  return parent !== undefined && (parent.localName === 'expan' || isInExpansion(parent));
}
