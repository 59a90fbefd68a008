import { ListCounter, type ListLevel } from '../running/list-labels.js';
import { parseNumber } from '../values.js';
import type { XmlElement } from '../xml/element.js';
import { attribute, byAttribute } from './markup.js';

interface List {
  levels: ListLevel[];
  counter: ListCounter;
  depth: number;
}

const numberOf = (element: XmlElement, name: string) => parseNumber(attribute(element, name));

/** This class computes the numbers that Writer puts before list items and headings. */
export class OdtNumbering {
  private readonly styles;
  private readonly outline;
  private readonly lists = new Map<XmlElement | undefined, List>();
  /** A counter is stored under its list's id, and under the style's name for the latest list in that style. */
  private readonly counters = new Map<string | undefined, ListCounter>();

  constructor(definitions: XmlElement[]) {
    const named = (name: string) => definitions.filter(({ localName }) => localName === name);
    this.styles = byAttribute(named('list-style'), 'name');
    this.outline = { levels: readLevels(named('outline-style')[0]), counter: new ListCounter() };
  }

  /** This must be called for each list, in document order. */
  openList(list: XmlElement): void {
    const outer = this.lists.get(list.parent?.parent);
    const style = attribute(list, 'style-name');
    if (outer) return void this.lists.set(list, { ...outer, depth: outer.depth + 1 });
    const continued = attribute(list, 'continue-numbering') === 'true' ? `style ${style}` : undefined;
    const counter = this.counters.get(attribute(list, 'continue-list') ?? continued) ?? new ListCounter();
    this.counters.set(`style ${style}`, counter).set(list.attributes['xml:id'] ?? '', counter);
    this.lists.set(list, { levels: readLevels(this.styles.get(style)), counter, depth: 0 });
  }

  nextLabel(paragraph: XmlElement): string {
    const item = paragraph.parent!;
    const list = this.lists.get(item.parent);
    if (list) {
      const first = item.children.find(({ localName }) => localName === 'p' || localName === 'h');
      const isCounted = item.localName === 'list-item' && first === paragraph;
      return isCounted ? list.counter.next(list.levels, list.depth, numberOf(item, 'start-value')) : '';
    }
    if (paragraph.localName !== 'h' || attribute(paragraph, 'is-list-header') === 'true') return '';
    const depth = (numberOf(paragraph, 'outline-level') ?? 1) - 1;
    return this.outline.counter.next(this.outline.levels, depth, numberOf(paragraph, 'start-value'));
  }
}

function readLevels(style: XmlElement | undefined): ListLevel[] {
  const levels: ListLevel[] = [];
  for (const level of style?.children ?? []) {
    const place = numberOf(level, 'level') ?? 1;
    const firstShown = place + 1 - (numberOf(level, 'display-levels') ?? 1);
    const places = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].filter((each) => each >= firstShown && each <= place);
    const [prefix = '', suffix = '', format = ''] = ['prefix', 'suffix', 'format'].map((name) =>
      attribute(level, `num-${name}`),
    );
    levels[place - 1] = {
      style: /^[1aAiI]$/.exec(format)?.[0],
      start: numberOf(level, 'start-value') ?? 1,
      pattern: prefix + places.map((each) => `%${each}`).join('.') + suffix,
    };
  }
  return levels;
}
