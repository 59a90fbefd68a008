/** A Node is a part of a parsed pattern. All flags are already applied, except for ignoring case. */
export type Node =
  /** `source` is a JavaScript pattern for one code point. */
  | { kind: 'character'; source: string }
  | { kind: 'anchor'; source: string }
  | { kind: 'sequence'; items: Node[] }
  | { kind: 'choice'; items: Node[] }
  | { kind: 'group'; number: number; body: Node }
  | { kind: 'reference'; number: number; body: Node }
  | { kind: 'look'; behind: boolean; negated: boolean; body: Node }
  | { kind: 'atomic'; body: Node }
  | { kind: 'repeat'; min: number; max: number; lazy: boolean; body: Node };

export interface Pattern {
  root: Node;
  ignoreCase: boolean;
  groupCount: number;
  groupNumbers: Map<string, number>;
}

/** Returns the fewest or the most code points that a node can match. */
export function width(node: Node, bound: 'min' | 'max'): number {
  switch (node.kind) {
    case 'character':
      return 1;
    case 'anchor':
    case 'look':
      return 0;
    case 'sequence':
      return node.items.reduce((sum, item) => sum + width(item, bound), 0);
    case 'choice':
      return Math[bound](...node.items.map((item) => width(item, bound)));
    case 'repeat':
      // Zero times Infinity is NaN.
      return node[bound] * width(node.body, bound) || 0;
    default:
      return width(node.body, bound);
  }
}

export function canBeEmpty(node: Node): boolean {
  return width(node, 'min') === 0;
}

function childrenOf(node: Node): Node[] {
  if ('items' in node) return node.items;
  return 'body' in node && node.kind !== 'reference' ? [node.body] : [];
}

export function allNodes(node: Node): Node[] {
  return [node, ...childrenOf(node).flatMap(allNodes)];
}

/** Tells whether a node may match nothing although it could match something at the same place. */
export function mayPreferEmpty(node: Node): boolean {
  if (!canBeEmpty(node) || width(node, 'max') === 0 || node.kind === 'atomic') return false;
  if (node.kind === 'repeat' && node.lazy) return true;
  if (node.kind === 'choice' && node.items.slice(0, -1).some(canBeEmpty)) return true;
  return childrenOf(node).some(mayPreferEmpty);
}

/** Lists the groups that have surely taken part once a node has matched. */
export function sureGroups(node: Node): number[] {
  const mayBeSkipped =
    node.kind === 'choice' ||
    (node.kind === 'repeat' && node.min === 0) ||
    (node.kind === 'look' && node.negated);
  if (mayBeSkipped) return [];
  return [...(node.kind === 'group' ? [node.number] : []), ...childrenOf(node).flatMap(sureGroups)];
}
