import { fail } from './scanner.js';
import { allNodes, canBeEmpty, mayPreferEmpty, type Node, sureGroups } from './tree.js';

interface Translation {
  /** The source is a JavaScript pattern that needs the flag `u`. */
  source: string;
  /** Returns the JavaScript group for a Python group. Throws if the two could hold different text. */
  groupIndex(number: number): number;
}

interface Context {
  /** These groups have surely matched by this point of the pattern. */
  matched: readonly number[];
  inLookBehind: boolean;
}

/** Writes a tree as a JavaScript pattern, and refuses the corners where the two engines differ. */
export function translate(root: Node): Translation {
  const unsteady = new Set(allNodes(root).flatMap(unsteadyGroups));
  const indexes = new Map([[0, 0]]);
  let groupCount = 0;

  function groupIndex(number: number): number {
    if (!unsteady.has(number)) return indexes.get(number)!;
    return fail(`using group ${number} is not supported, as a round of its repeat may skip it or be empty`);
  }

  function write(node: Node, context: Context): string {
    switch (node.kind) {
      case 'character':
      case 'anchor':
        return node.source;
      case 'sequence':
        return writeSequence(node.items, context);
      case 'choice':
        return `(?:${node.items.map((item) => write(item, context)).join('|')})`;
      case 'group':
        indexes.set(node.number, ++groupCount);
        return `(${write(node.body, context)})`;
      case 'reference':
        // Such a reference fails in Python and matches nothing in JavaScript.
        if (!context.matched.includes(node.number)) {
          fail(`referring back to group ${node.number} is not supported, as it may not have matched`);
        }
        return `(?:\\${groupIndex(node.number)})`;
      case 'look': {
        const body = write(node.body, { ...context, inLookBehind: node.behind });
        return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${body})`;
      }
      case 'atomic': {
        // A look-behind has a fixed width, so an atomic group in it has nothing to give back.
        if (context.inLookBehind) return write(node.body, context);
        const index = ++groupCount;
        return `(?:(?=(${write(node.body, context)}))\\${index})`;
      }
      case 'repeat':
        return writeRepeat(node, write(node.body, context));
    }
  }

  function writeSequence(items: Node[], context: Context): string {
    const matched = [...context.matched];
    let source = '';
    for (const item of items) {
      source += write(item, { ...context, matched });
      // JavaScript reads a look-behind from the right.
      if (!context.inLookBehind) matched.push(...sureGroups(item));
      else if (item.kind === 'repeat') groupsIn(item).forEach((number) => unsteady.add(number));
    }
    return source;
  }

  return { source: write(root, { matched: [], inLookBehind: false }), groupIndex };
}

/** Python ends a repeat with a round that matches nothing; JavaScript looks for a longer round instead. */
function writeRepeat({ min, max, lazy, body }: Node & { kind: 'repeat' }, source: string): string {
  if (min === 0 && max === 1) return lazy ? `(?:|${source})` : `(?:${source}|)`;
  if (min < max && mayPreferEmpty(body))
    fail('repeating a part that first tries to match nothing is not supported');
  return `(?:${source}){${min},${max === Infinity ? '' : max}}${lazy ? '?' : ''}`;
}

/** In each round of a repeat JavaScript forgets the groups of the round before, and Python keeps them. */
function unsteadyGroups(node: Node): number[] {
  if (node.kind !== 'repeat' || node.max <= 1) return [];
  const steady = canBeEmpty(node.body) ? [] : sureGroups(node.body);
  return groupsIn(node).filter((number) => !steady.includes(number));
}

function groupsIn(node: Node): number[] {
  return allNodes(node).flatMap((inner) => (inner.kind === 'group' ? [inner.number] : []));
}
