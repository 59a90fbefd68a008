import { withoutGutenberg } from '../gutenberg/boilerplate.js';
import { ListCounter, setLabel } from '../running/list-labels.js';
import { setEquation } from '../running/math.js';
import { setStyled, type Style } from '../running/styles.js';
import { Typesetter } from '../running/typesetter.js';
import { setContent } from '../running/walk.js';
import type { FormatReader, Page, ReaderOptions } from '../types.js';
import { parseNumber } from '../values.js';
import type { XmlElement } from '../xml/element.js';
import { select } from '../xml/select.js';
import { parseHtmlText } from './parse-text.js';
import { PICTURES, setPicture } from './pictures.js';
import { BLOCKS, isLeftOut, rolesOf } from './roles.js';
import { styleReader } from './styles.js';

/** HTML without a root is known by these first tags. `head`, `body`, `div` and `p` occur in other XML too. */
const FRAGMENT_ROOT = /^(meta|h[1-6])$/i;
const DOCTYPE = /^\s*(?:<(?:!--(?:(?!-->)[^]){0,4000}--|\?[^>]*)>\s*){0,9}<!DOCTYPE\s+html\b/i;

export const htmlReader: FormatReader = {
  format: 'HTML',
  selects: true,
  recognises: (root, text) =>
    /^html$/i.test(root) || DOCTYPE.test(text) || (FRAGMENT_ROOT.test(root) && text.trimEnd().endsWith('>')),
  read: (text, options) => readHtml(parseHtmlText(text), options),
};

/** Returns the lines that a browser would show for the content of `top`. */
export function readHtml(top: XmlElement, options: ReaderOptions): Page[] {
  const { parts = [top], skipped } = select(top, options);
  const text = new HtmlText(skipped, styleReader(top));
  for (const part of parts) text.setBlock(part);
  return text.setter.finish().map(({ lines }) => ({ lines: withoutGutenberg(lines) }));
}

class HtmlText {
  readonly setter = new Typesetter();
  private readonly counters = new Map<XmlElement, ListCounter>();
  /** The label of a list item waits here for the item's first text, which may be in a paragraph. */
  private label = '';

  constructor(
    private readonly skipped: Set<XmlElement>,
    private readonly styleOf: (element: XmlElement) => Style,
  ) {}

  setBlock(element: XmlElement, isPreformatted = false): void {
    const { setter } = this;
    const set = () => {
      if (element.localName === 'li') this.label = this.nextLabel(element);
      this.setContent(element, isPreformatted || element.localName === 'pre');
      if (element.localName === 'li') this.label = '';
    };
    setter.block(set, { id: element.attributes.id ?? '', type: element.localName });
  }

  private setContent(element: XmlElement, isPreformatted: boolean): void {
    const add = (text: string) => this.add(text, isPreformatted);
    const content = () => setContent({ add }, element, (child) => this.set(child, isPreformatted));
    setStyled(this.setter, this.styleOf(element), content);
  }

  private set(element: XmlElement, isPreformatted: boolean): void {
    const { setter } = this;
    const name = element.localName;
    if (this.skipped.has(element) || isLeftOut(element)) {
      if (BLOCKS.has(name) || name === 'br') setter.separate();
    } else if (name === 'br') setter.breakLine();
    else if (PICTURES.has(name) && !(name === 'object' && element.textContent.trim()))
      setPicture(setter, element);
    else if (name === 'math') setEquation(setter, element);
    else if (name === 'switch') {
      // The branches of `epub:switch` say the same, and the default says it in HTML.
      const branch =
        element.children.find(({ localName }) => localName === 'default') ?? element.children.at(0);
      if (branch) this.setContent(branch, isPreformatted);
    } else if (rolesOf(element).includes('sidenote')) setter.note(() => this.setBlock(element));
    else if (BLOCKS.has(name)) this.setBlock(element, isPreformatted);
    else this.setContent(element, isPreformatted);
  }

  private add(markup: string, isPreformatted: boolean): void {
    const { setter } = this;
    // HTML indents and pads with no-break spaces.
    const text = markup.replace(/[\u00a0\f]/g, ' ');
    if (this.label && text.trim()) {
      setLabel(setter, this.label);
      this.label = '';
    }
    if (!isPreformatted) return setter.add(text);
    text.split(/\r\n?|\n/).forEach((line, at, lines) => {
      if (at > 0) setter.breakLine();
      if (at > 0 && at < lines.length - 1 && !line.trim()) setter.breakRegion();
      setter.add(line);
    });
  }

  private nextLabel({ parent: list, attributes }: XmlElement): string {
    if (list?.localName !== 'ol') return '';
    const counter = this.counters.get(list) ?? new ListCounter();
    this.counters.set(list, counter);
    const style = /^[aAiI]$/.exec(list.attributes.type ?? '')?.[0] ?? '1';
    const level = { style, start: parseNumber(list.attributes.start) ?? 1, pattern: '%1.' };
    return counter.next([level], 0, parseNumber(attributes.value));
  }
}
