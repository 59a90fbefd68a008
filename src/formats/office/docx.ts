import path from 'node:path';
import { InputError, type Warn } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { OPTIONAL_HYPHEN } from '../invisibles.js';
import { resolvePart, type Package } from '../package.js';
import { setLabel } from '../running/list-labels.js';
import { setEquation } from '../running/math.js';
import { lettersNamed } from '../running/styles.js';
import { Typesetter } from '../running/typesetter.js';
import { names } from '../running/walk.js';
import type { PackageReader, Page } from '../types.js';
import type { XmlElement } from '../xml/element.js';
import { COUNTING_FIELD, setInstruction } from './docx-fields.js';
import { DocxNumbering, valueOf } from './docx-numbering.js';
import { attribute, below, byAttribute, lineage, setTyped, type Look } from './markup.js';

/** These elements hold properties, tracked deletions and ruby glosses. */
const UNSHOWN = names('pPr rPr sectPr del moveFrom rt');
const PICTURES = names('drawing pict object');
const SIGNS = new Map(
  Object.entries({ tab: ' ', ptab: ' ', noBreakHyphen: '-', softHyphen: OPTIONAL_HYPHEN }),
);
/** These children of a run print nothing of the source. Any other that is unknown may be a sign. */
const SILENT = names(
  `lastRenderedPageBreak commentReference annotationRef footnoteRef endnoteRef separator continuationSeparator pgNum
   delText delInstrText`,
);

export const docxReader: PackageReader = {
  format: 'DOCX',
  mainPart(archive) {
    const part = relatedParts(archive, '').get('officeDocument');
    // Spreadsheets and slides are packed in the same way.
    return part && !/^(xl|ppt|visio)\//.test(part) ? part : undefined;
  },
  read: (archive, part, { warn }) => new DocxText(archive, part, warn).read(),
};

/** Returns the parts that `part` refers to, keyed by the last word of their relationship type. */
function relatedParts(archive: Package, part: string): Map<string, string> {
  const list = resolvePart(part, `_rels/${path.posix.basename(part)}.rels`);
  const relationships = archive.has(list) ? archive.parse(list).children : [];
  return new Map(
    relationships.map(({ attributes: { Type = '', Target = '' } }) => [
      path.posix.basename(Type),
      resolvePart(part, Target),
    ]),
  );
}

const isOn = (flag: XmlElement | undefined) => flag && !/^(0|false|off)$/.test(attribute(flag, 'val') ?? '');

class DocxText {
  private readonly setter = new Typesetter();
  private readonly body: XmlElement | undefined;
  private readonly styles;
  private readonly numbering;
  private readonly footnotes;
  private readonly endnotes;
  private readonly citedEndnotes = new Set<XmlElement | undefined>();
  /** This is the stack of open fields. Each field has its instruction first, and then the result that is shown. */
  private readonly fields: { instruction: string; isShown: boolean; hasResult?: boolean }[] = [];
  private paragraphStyles: XmlElement[] = [];
  private look: Look = {};
  private footnoteDepth = 0;

  constructor(archive: Package, part: string, warn?: Warn) {
    const related = relatedParts(archive, part);
    const parse = (type: string) => {
      const name = related.get(type);
      if (name && archive.has(name)) return archive.parse(name);
      if (name) warn?.(`lacks its part ${name}; the rest was read`);
      return undefined;
    };
    this.body = below(archive.parse(part), 'body');
    this.styles = byAttribute(parse('styles')?.childrenNamed('style'), 'styleId');
    this.numbering = new DocxNumbering(parse('numbering'));
    this.footnotes = byAttribute(parse('footnotes')?.children, 'id');
    this.endnotes = byAttribute(parse('endnotes')?.children, 'id');
  }

  read(): Page[] {
    if (!this.body) throw new InputError('is DOCX without a <body> element');
    this.setChildren(this.body);
    if (this.fields.some(({ isShown }) => !isShown))
      throw new InputError('is damaged: a field in it never ends');
    for (const note of this.citedEndnotes) this.setNote(note);
    return this.setter.finish();
  }

  private setChildren({ children }: XmlElement): void {
    for (const child of children) this.set(child);
  }

  private set(element: XmlElement): void {
    const name = element.localName;
    if (UNSHOWN.has(name) || isLeftOut(element)) return;
    if (name === 'p') this.setParagraph(element);
    else if (name === 'r') this.setRun(element);
    else if (name === 'fldChar' || name === 'instrText') this.followField(element);
    else if (name === 'txbxContent') this.setNote(element);
    else if (name === 'altChunk')
      throw new InputError('embeds another file; open it in Word and save it again');
    else if (name === 'AlternateContent') this.setBranch(element);
    else if (name !== 'oMath' && element.children.length > 0) {
      if (this.isShowing && isPictureInLine(element)) this.setter.gap();
      this.setChildren(element);
    } else if (this.isShowing) this.setShown(element);
  }

  private get isShowing(): boolean {
    return !this.look.hidden && this.fields.every(({ isShown }) => isShown);
  }

  /** The fallback says the same in older markup. Only a drawing or an equation is better read in its own form. */
  private setBranch(alternatives: XmlElement): void {
    const [choice, fallback] = ['Choice', 'Fallback'].map((name) => below(alternatives, name));
    const isKnown = choice
      ?.descendants()
      .some(({ localName }) => /^(drawing|txbxContent|oMath|t)$/.test(localName));
    const branch = isKnown || !fallback?.children.length ? choice : fallback;
    if (branch) this.setChildren(branch);
  }

  private setShown(element: XmlElement): void {
    const { setter } = this;
    const name = element.localName;
    for (const field of this.fields) field.hasResult = true;
    if (name === 't' || SIGNS.has(name)) setTyped(setter, SIGNS.get(name) ?? element.text, this.look);
    else if (name === 'br' && attribute(element, 'type') === 'page') setter.breakPage();
    else if (name === 'br' || name === 'cr') setter.breakLine();
    // Only the font knows which character a symbol is.
    else if (name === 'sym') setter.gap();
    else if (name === 'symEx' && /^[\da-f]{2,5}$/i.test(attribute(element, 'char') ?? ''))
      setter.add(String.fromCodePoint(parseInt(attribute(element, 'char')!, 16)));
    else if (name === 'oMath') setEquation(setter, element);
    else if (name === 'fldSimple') setInstruction(setter, attribute(element, 'instr') ?? '');
    else if (name === 'endnoteReference') this.citedEndnotes.add(this.endnotes.get(attribute(element, 'id')));
    else if (name === 'footnoteReference') {
      const id = attribute(element, 'id');
      const note = this.footnotes.get(id);
      // A note is read only once, because it might cite itself.
      this.footnotes.delete(id);
      if (++this.footnoteDepth > LIMITS.footnoteDepth)
        throw new InputError(`nests footnotes deeper than the limit of ${LIMITS.footnoteDepth}`);
      this.setNote(note);
      this.footnoteDepth--;
    } else if (!SILENT.has(name) && (mayPrint(element) || isInRun(element))) setter.gap();
  }

  private setParagraph(paragraph: XmlElement): void {
    const { setter } = this;
    this.paragraphStyles = this.stylesFrom(valueOf(paragraph, 'pPr', 'pStyle'));
    const property = (...path: string[]) => propertyOf([paragraph, ...this.paragraphStyles], 'pPr', ...path);
    const mark = [below(paragraph, 'pPr'), ...this.paragraphStyles];
    const isMarkGone =
      (propertyOf(mark, 'rPr', 'del') ?? propertyOf(mark, 'rPr', 'moveFrom')) ||
      isOn(propertyOf(mark, 'rPr', 'vanish'));
    const isInitial = /^(drop|margin)$/.test(attribute(property('framePr'), 'dropCap') ?? '');
    const [list, depth = 0] = ['numId', 'ilvl'].map((name) => valueOf(property('numPr', name)));

    if (isOn(property('pageBreakBefore'))) setter.breakPage();
    if (!isMarkGone) setLabel(setter, this.numbering.nextLabel(list, Number(depth)));
    this.setChildren(paragraph);
    if (!isMarkGone && !isInitial) setter.breakLine();
  }

  private setRun(run: XmlElement): void {
    const outer = this.look;
    const sources = [run, ...this.stylesFrom(valueOf(run, 'rPr', 'rStyle')), ...this.paragraphStyles];
    const [hidden, caps, smallCaps] = ['vanish', 'caps', 'smallCaps'].map((name) =>
      isOn(propertyOf(sources, 'rPr', name)),
    );
    const position = lettersNamed(valueOf(propertyOf(sources, 'rPr', 'vertAlign')) ?? '');
    const font = attribute(propertyOf(sources, 'rPr', 'rFonts'), 'ascii');
    this.look = { hidden, letters: caps ? 'uppercase' : smallCaps ? 'smallCapitals' : position, font };
    this.setChildren(run);
    this.look = outer;
  }

  private setNote(note: XmlElement | undefined): void {
    if (!note || this.look.hidden) return;
    const { paragraphStyles } = this;
    this.setter.note(() => this.setChildren(note));
    this.paragraphStyles = paragraphStyles;
  }

  private followField(element: XmlElement): void {
    const step = attribute(element, 'fldCharType');
    const field = this.fields.at(-1);
    if (step === 'begin') this.fields.push({ instruction: '', isShown: false });
    else if (field && step === 'end') {
      this.fields.pop();
      if (!field.hasResult && this.isShowing) setInstruction(this.setter, field.instruction);
    } else if (field && step === 'separate') field.isShown = !COUNTING_FIELD.test(field.instruction);
    else if (field) field.instruction += element.text;
  }

  private stylesFrom(id: string | undefined): XmlElement[] {
    return lineage(this.styles.get(id), (style) => this.styles.get(valueOf(style, 'basedOn')));
  }
}

/** Word keeps text in `t` alone, so text in another element of a paragraph is markup that we do not know. */
function mayPrint({ localName, text, parent }: XmlElement): boolean {
  const isInText =
    /^[pr]$/.test(parent?.localName ?? '') ||
    (parent !== undefined && isInRun(parent) && !PICTURES.has(parent.localName));
  return /^(subDoc|contentPart)$/.test(localName) || (isInText && /\S/.test(text));
}

function isInRun({ parent }: XmlElement): boolean {
  const isWholeBranch = parent?.parent?.localName === 'AlternateContent' && parent.children.length === 1;
  return (isWholeBranch ? parent.parent!.parent : parent)?.localName === 'r';
}

/** A picture or an embedded object that stands in the line may be a letter or a formula. */
function isPictureInLine(element: XmlElement): boolean {
  const { localName: name, children } = element;
  if (!PICTURES.has(name) || element.descendants('txbxContent').length > 0) return false;
  const floats = (child: XmlElement) =>
    child.localName === 'anchor' || /position:\s*absolute/.test(child.attributes.style ?? '');
  return !children.some(floats);
}

/** Returns a property from the first of `sources` that sets it. */
function propertyOf(sources: (XmlElement | undefined)[], ...path: string[]): XmlElement | undefined {
  return sources.map((source) => below(source, ...path)).find(Boolean);
}

/** Leaves out a deleted row or cell, the prompt of an empty form field, and the file's own page or note numbers. */
function isLeftOut(element: XmlElement): boolean {
  switch (element.localName) {
    case 'tr':
      return Boolean(below(element, 'trPr', 'del'));
    case 'tc':
      return Boolean(below(element, 'tcPr', 'cellDel'));
    case 'sdt':
      return Boolean(isOn(below(element, 'sdtPr', 'showingPlcHdr')));
    default:
      return element.localName === 'fldSimple' && COUNTING_FIELD.test(attribute(element, 'instr') ?? '');
  }
}
