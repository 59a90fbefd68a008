import { ListCounter, type ListLevel } from '../running/list-labels.js';
import { parseNumber } from '../values.js';
import type { XmlElement } from '../xml/element.js';
import { attribute, below, byAttribute } from './markup.js';

const STYLES = new Map(
  Object.entries({
    decimal: '1',
    decimalZero: '01',
    lowerLetter: 'a',
    upperLetter: 'A',
    lowerRoman: 'i',
    upperRoman: 'I',
  }),
);
const LEVELS = ['0', '1', '2', '3', '4', '5', '6', '7', '8'];

export const valueOf = (element: XmlElement | undefined, ...path: string[]) =>
  attribute(below(element, ...path), 'val');

interface List {
  levels: (ListLevel | undefined)[];
  counter: ListCounter;
  /** For each level, this is the number at which the list's first item restarts the count. */
  restarts: (number | undefined)[];
}

/** This class computes the numbers that Word puts before the paragraphs of lists. */
export class DocxNumbering {
  private readonly lists = new Map<string | undefined, List>();

  constructor(numbering: XmlElement | undefined) {
    const definitions = byAttribute(numbering?.childrenNamed('abstractNum'), 'abstractNumId');
    // Lists with the same definition share one count.
    const counters = new Map([...definitions.values()].map((definition) => [definition, new ListCounter()]));
    for (const list of numbering?.childrenNamed('num') ?? []) {
      const definition = definitions.get(valueOf(list, 'abstractNumId'));
      if (!definition) continue;
      const defined = byAttribute(definition.childrenNamed('lvl'), 'ilvl');
      const overrides = byAttribute(list.childrenNamed('lvlOverride'), 'ilvl');
      this.lists.set(attribute(list, 'numId'), {
        levels: LEVELS.map((level) => readLevel(below(overrides.get(level), 'lvl') ?? defined.get(level))),
        counter: counters.get(definition)!,
        restarts: LEVELS.map((level) => parseNumber(valueOf(overrides.get(level), 'startOverride'))),
      });
    }
  }

  nextLabel(listId: string | undefined, depth: number): string {
    const list = this.lists.get(listId);
    if (!list) return '';
    const label = list.counter.next(list.levels, depth, list.restarts[depth]);
    list.restarts[depth] = undefined;
    return label;
  }
}

function readLevel(level: XmlElement | undefined): ListLevel | undefined {
  return (
    level && {
      style: STYLES.get(valueOf(level, 'numFmt') ?? 'decimal'),
      start: parseNumber(valueOf(level, 'start')) ?? 0,
      pattern: valueOf(level, 'lvlText') ?? '',
    }
  );
}
