import type { OrderBox } from './types.js';

/** An area is half-open, unlike the box of a line, which includes both edges. */
interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface Leaf extends Area {
  index: number;
}

interface Branch extends Area {
  halves: [BoxIndex, BoxIndex];
}

/** The index is a bounding volume hierarchy, so that a search looks only at boxes nearby. */
export type BoxIndex = Leaf | Branch;

export interface MatchRule {
  /** Two boxes match if their intersection over union reaches this threshold. */
  threshold: number;
  epsilon: number;
}

export function indexBoxes(boxes: OrderBox[]): BoxIndex | undefined {
  // Of equal boxes only the last can win. Some producers give every line the same box.
  const distinct = new Map<string, Leaf>();
  boxes.forEach((box, index) => {
    distinct.set(`${box.x} ${box.y} ${box.width} ${box.height}`, { ...toArea(box), index });
  });
  return distinct.size > 0 ? buildTree([...distinct.values()]) : undefined;
}

/** Gives the index of the box with the highest intersection over union, if that is enough. The last wins a tie. */
export function bestOverlap(tree: BoxIndex, box: OrderBox, rule: MatchRule): number | undefined {
  const wanted = toArea(box);
  let best = -1;
  let bestRatio = rule.threshold;

  function visit(node: BoxIndex): void {
    const shared = intersection(wanted, node);
    // No box within the node shares more than the node does, and no union is smaller than the wanted box.
    if (shared === 0 || shared / size(wanted) < bestRatio) return;
    if ('halves' in node) return node.halves.forEach(visit);
    const ratio = shared / (size(wanted) + size(node) - shared + rule.epsilon);
    if (ratio > bestRatio || (ratio === bestRatio && node.index > best)) {
      best = node.index;
      bestRatio = ratio;
    }
  }

  visit(tree);
  return best < 0 ? undefined : best;
}

function buildTree(leaves: Leaf[]): BoxIndex {
  if (leaves.length === 1) return leaves[0];
  const bounds = leaves.reduce<Area>(enclosing, leaves[0]);
  // Lines are long and thin, so the side to cut is the one that holds more of them, not the longer one.
  const widths = leaves.reduce((sum, leaf) => sum + leaf.right - leaf.left, 0);
  const heights = leaves.reduce((sum, leaf) => sum + leaf.bottom - leaf.top, 0);
  const sideBySide = (bounds.right - bounds.left) / widths > (bounds.bottom - bounds.top) / heights;
  const middle = (leaf: Leaf) => (sideBySide ? leaf.left + leaf.right : leaf.top + leaf.bottom);
  leaves.sort((a, b) => middle(a) - middle(b));
  const half = leaves.length >> 1;
  return { ...bounds, halves: [buildTree(leaves.slice(0, half)), buildTree(leaves.slice(half))] };
}

function toArea({ x, y, width, height }: OrderBox): Area {
  return { left: x, top: y, right: x + width + 1, bottom: y + height + 1 };
}

function enclosing(a: Area, b: Area): Area {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

function intersection(a: Area, b: Area): number {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return Math.max(0, width) * Math.max(0, height);
}

function size({ left, top, right, bottom }: Area): number {
  return (right - left) * (bottom - top);
}
