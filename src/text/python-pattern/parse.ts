import {
  classMembers,
  codeOf,
  escapedCodePoint,
  type Flags,
  literal,
  parseSet,
  shorthandClass,
} from './characters.js';
import { fail, Scanner } from './scanner.js';
import { type Node, type Pattern, width } from './tree.js';

const COMMENT = /^\(\?#(\\[^]|[^\\)])*\)/;
const VERBOSE_FILLER = /^([ \t-\r]+|#(\\[^]|[^\\\n])*)/;
const GROUP_NAME = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;
const SIGN_BOUNDS: Record<string, [number, number]> = { '*': [0, Infinity], '+': [1, Infinity], '?': [0, 1] };

const character = (source: string): Node => ({ kind: 'character', source });
const anchor = (source: string): Node => ({ kind: 'anchor', source });

/** Parses the syntax of Python's `re` module. */
export function parsePattern(pattern: string): Pattern {
  return new Parser(new Scanner(pattern)).pattern();
}

class Parser {
  private groupCount = 0;
  private readonly groupNumbers = new Map<string, number>();
  private readonly closedGroups = new Map<number, Node>();

  constructor(private readonly scanner: Scanner) {}

  pattern(): Pattern {
    let flags = '';
    for (let found; this.skipFiller(flags), (found = this.scanner.match(/^\(\?([aimsux]+)\)/));) {
      flags = checkedFlags(flags + found[1]);
    }
    const root = this.choice(flags);
    if (!this.scanner.done) fail('a ")" has no "("');
    const { groupCount, groupNumbers } = this;
    return { root, ignoreCase: flags.includes('i'), groupCount, groupNumbers };
  }

  private skipFiller(flags: Flags): void {
    while (this.scanner.match(COMMENT) || (flags.includes('x') && this.scanner.match(VERBOSE_FILLER)));
  }

  private choice(flags: Flags): Node {
    const items = [this.sequence(flags)];
    while (this.scanner.take('|')) items.push(this.sequence(flags));
    return items.length === 1 ? items[0] : { kind: 'choice', items };
  }

  private sequence(flags: Flags): Node {
    const items: Node[] = [];
    this.skipFiller(flags);
    while (!this.scanner.sees(/^([|)]|$)/)) {
      if (this.bounds()) fail('a repeat sign follows nothing that can be repeated');
      const atom = this.atom(flags);
      this.skipFiller(flags);
      items.push(atom.kind === 'anchor' ? atom : this.repeated(atom));
      this.skipFiller(flags);
    }
    return { kind: 'sequence', items };
  }

  private bounds(): [min: number, max: number] | undefined {
    const found = this.scanner.match(/^(?:[*+?]|\{(?!\})(\d*)(?:,(\d*))?\})/);
    if (!found) return undefined;
    const [sign, min, max = min] = found;
    return SIGN_BOUNDS[sign] ?? [Number(min), max === '' ? Infinity : Number(max)];
  }

  private repeated(body: Node): Node {
    const bounds = this.bounds();
    if (!bounds) return body;
    const [min, max] = bounds;
    if (min > max) fail(`the repeat {${min},${max}} runs backwards`);
    const repeat: Node = { kind: 'repeat', min, max, lazy: this.scanner.take('?'), body };
    return !repeat.lazy && this.scanner.take('+') ? { kind: 'atomic', body: repeat } : repeat;
  }

  private atom(flags: Flags): Node {
    const next = this.scanner.next();
    switch (next) {
      case '.':
        return character(flags.includes('s') ? '[^]' : '[^\\n]');
      case '^':
        return anchor(flags.includes('m') ? '(?<=^|\\n)' : '^');
      case '$':
        return anchor(flags.includes('m') ? '(?=\\n|$)' : '(?=\\n?$)');
      case '[':
        return character(parseSet(this.scanner, flags));
      case '(':
        return this.parenthesis(flags);
      case '\\':
        return this.escape(flags);
      default:
        return character(literal(codeOf(next), flags));
    }
  }

  private escape(flags: Flags): Node {
    const { scanner } = this;
    const word = `[${classMembers('w', flags)}]`;
    if (scanner.take('A')) return anchor('^');
    if (scanner.take('Z')) return anchor('$');
    if (scanner.take('b')) return anchor(`(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`);
    if (scanner.take('B')) return anchor(`(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}|^$))`);
    const letter = scanner.match(/^[dws]/i)?.[0];
    if (letter) return character(shorthandClass(letter, flags));
    const number = scanner.match(/^(?![0-7]{3})[1-9]\d?/)?.[0];
    if (number) return this.reference(Number(number), number);
    return character(literal(escapedCodePoint(scanner), flags));
  }

  private reference(number: number | undefined, asWritten: string): Node {
    const body = this.closedGroups.get(number ?? 0) ?? fail(`no group ${asWritten} precedes its use`);
    return { kind: 'reference', number: number!, body };
  }

  private parenthesis(flags: Flags): Node {
    const { scanner } = this;
    if (!scanner.take('?')) return this.group(flags);
    if (scanner.take('>')) return { kind: 'atomic', body: this.body(flags) };
    let found;
    if ((found = scanner.match(/^P<([^>]*)>/))) return this.group(flags, found[1]);
    if ((found = scanner.match(/^P=([^)]*)\)/)))
      return this.reference(this.groupNumbers.get(found[1]), found[1]);
    if ((found = scanner.match(/^(<?)([=!])/)))
      return look(found[1] === '<', found[2] === '!', this.body(flags));
    if ((found = scanner.match(/^([aimsux]*)(?:-([imsx]+))?:/))) {
      return this.body(scopedFlags(flags, found[1], found[2] ?? ''));
    }
    if (scanner.take('(')) fail('conditional groups are not supported');
    if (scanner.sees(/^[aimsux]+\)/)) fail('flags for the whole pattern must stand at its start');
    return fail(`Python has no group that starts with "(?${scanner.next('a "(" is not closed')}" like this`);
  }

  private group(flags: Flags, name?: string): Node {
    const number = ++this.groupCount;
    if (name !== undefined) {
      if (!GROUP_NAME.test(name)) fail(`"${name}" cannot name a group`);
      if (this.groupNumbers.has(name)) fail(`two groups are named "${name}"`);
      this.groupNumbers.set(name, number);
    }
    const body = this.body(flags);
    this.closedGroups.set(number, body);
    return { kind: 'group', number, body };
  }

  private body(flags: Flags): Node {
    const body = this.choice(flags);
    return this.scanner.take(')') ? body : fail('a "(" is not closed');
  }
}

function look(behind: boolean, negated: boolean, body: Node): Node {
  if (behind && width(body, 'min') !== width(body, 'max')) fail('a look-behind must have a fixed width');
  return { kind: 'look', behind, negated, body };
}

function checkedFlags(flags: Flags): Flags {
  if (flags.includes('a') && flags.includes('u')) fail('the flags "a" and "u" exclude each other');
  if (flags.includes('a') && flags.includes('i')) fail('the flags "a" and "i" are not supported together');
  return flags;
}

function scopedFlags(outer: Flags, added: string, removed: string): Flags {
  const dropped = removed + (/[au]/.test(added) ? 'au' : '');
  const flags = [...outer].filter((flag) => !dropped.includes(flag)).join('') + added;
  if (flags.includes('i') !== outer.includes('i')) {
    fail('ignoring case in only a part is not supported; put (?i) at the start or write [Aa]');
  }
  return checkedFlags(flags);
}
