import { setEquation } from '../running/math.js';
import type { Typesetter } from '../running/typesetter.js';
import { names } from '../running/walk.js';
import type { XmlElement } from '../xml/element.js';
import type { Glyphs } from './glyphs.js';
import type { Tracer } from './tracer.js';
import { standsForText, wasNeverWritten } from './vocabulary.js';

/** Among the alternatives in a `choice` or `app`, the source is likeliest to have one of these. */
const AS_PRINTED = names('sic orig abbr am lem');
const VARIANTS = names('lem rdg');
/** The Text Creation Partnership marks a word that is broken at a line's end with this glyph. */
const END_OF_LINE = /^char:EOL(un)?hyphen$/;

interface Reader {
  glyphs: Glyphs;
  skipped: ReadonlySet<XmlElement>;
  /** These breaks are linked to an image, so the page has the readings in which they stand. */
  linkedBreaks: XmlElement[];
  tracer?: Tracer;
  setChild(element: XmlElement): void;
  setContent(element: XmlElement): void;
}

/** A Reading is one of the ways to set an element. It shows these parts of it. */
interface Reading {
  parts: XmlElement[];
  set(): void;
}

/** This class makes cruxes of the elements that leave open what the page has. */
export class Readings {
  /** This is true while abbreviations are read as the editor spells them out. */
  private expands = false;
  /** These elements are or hold linked breaks. */
  private readonly linked = new Set<XmlElement>();

  constructor(
    private readonly setter: Typesetter,
    private readonly reader: Reader,
  ) {
    for (let element of reader.linkedBreaks)
      for (; element.parent && !this.linked.has(element); element = element.parent) this.linked.add(element);
  }

  /** Sets an element that may give a crux, and returns false for any other element. */
  set(element: XmlElement): boolean {
    const { setter } = this;
    const content = () => this.reader.setContent(element);
    switch (element.localName) {
      case 'choice':
        this.setAlternatives(element, this.childrenOf(element));
        break;
      case 'app':
        this.setAlternatives(element, this.variantsOf(element));
        break;
      case 'subst':
        this.setSubstitution(element);
        break;
      // Such text is on the page, but may be struck out, or stand beside the line.
      case 'del':
      case 'add':
      case 'surplus':
        setter.vary(content, () => ['']);
        break;
      case 'supplied':
        if (wasNeverWritten(element))
          this.setOneOf(element, [
            { parts: [], set() {} },
            { parts: [element], set: content },
          ]);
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
        this.reader.tracer?.trace({ element, side: 'whole', text: element.textContent });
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

  private childrenOf({ children }: XmlElement): XmlElement[] {
    return children.filter((child) => !this.reader.skipped.has(child));
  }

  private variantsOf(element: XmlElement): XmlElement[] {
    return this.childrenOf(element).flatMap((child) => {
      if (child.localName === 'rdgGrp') return this.variantsOf(child);
      return VARIANTS.has(child.localName) ? child : [];
    });
  }

  private setAlternatives(element: XmlElement, alternatives: XmlElement[]): void {
    const isWanted = ({ localName }: XmlElement) =>
      this.expands && localName !== 'lem' ? /^(expan|ex)$/.test(localName) : AS_PRINTED.has(localName);
    const likeliest = alternatives.find(isWanted) ?? alternatives.at(0);
    if (!likeliest) return;
    const readingOf = (one: XmlElement): Reading => ({
      parts: [one],
      set: () =>
        this.expanding(
          () => this.reader.setChild(one),
          one !== likeliest && /^(expan|ex)$/.test(one.localName),
        ),
    });
    this.setOneOf(element, [likeliest, ...alternatives.filter((one) => one !== likeliest)].map(readingOf));
  }

  /** The page has both the old and the new text, and an OCR may have read either or both. */
  private setSubstitution(element: XmlElement): void {
    const without = (unwanted: string, between = ''): Reading => {
      const parts = this.childrenOf(element).filter(({ localName }) => localName !== unwanted);
      const setPart = (part: XmlElement, at: number) => {
        if (at > 0) this.setter.add(between);
        if (/^(add|del)$/.test(part.localName)) this.reader.setContent(part);
        else this.reader.setChild(part);
      };
      return { parts, set: () => parts.forEach(setPart) };
    };
    this.setOneOf(element, [without('del'), without('add'), without(''), without('', ' ')]);
  }

  /** Sets the first reading that has the most linked breaks, and gives the others to its crux. */
  private setOneOf(element: XmlElement, readings: Reading[]): void {
    const { setter, reader } = this;
    const links = readings.map(({ parts }) => parts.filter((part) => this.linked.has(part)).length);
    const chosen = reader.tracer?.readingOf(element) ?? links.indexOf(Math.max(...links));
    const sets = readings.map(({ set }) => set);
    setter.vary(sets[chosen], () =>
      sets.flatMap((set, at) => (at === chosen ? [] : (setter.tryOut(set) ?? []))),
    );
    reader.tracer?.traceAlternation(element, sets, chosen);
  }

  private setGlyph(g: XmlElement): void {
    const { setter } = this;
    const [likeliest, ...others] = this.reader.glyphs.readingsOf(g);
    if (likeliest) this.reader.tracer?.trace({ element: g, side: 'whole', text: likeliest });
    if (likeliest) setter.addVariants(likeliest, others);
    else if (!END_OF_LINE.test(g.attributes.ref ?? '')) setter.gap();
    else {
      setter.breakLine();
      setter.continueWord();
    }
  }

  /** Returns the text that `set` would add, or no text if a part of it is lost. */
  private spelledOut(set: () => void): string[] {
    const text = this.setter.tryOut(() => this.expanding(set));
    return text === undefined ? [] : [text];
  }

  private expanding(set: () => void, expands = true): void {
    const outer = this.expands;
    this.expands ||= expands;
    set();
    this.expands = outer;
  }
}

function isInExpansion({ parent }: XmlElement): boolean {
  return parent !== undefined && (parent.localName === 'expan' || isInExpansion(parent));
}
