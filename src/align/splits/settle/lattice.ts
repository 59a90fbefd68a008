/** A term that lies so many nats behind another adds nothing to their sum. */
const NEGLIGIBLE = 12;

/** Paths from node 0 to the last node, each as likely as the exponent of the scores along it. */
export class Lattice {
  /** The source, the target and the score of each arc that counts. */
  private arcs = new Float64Array(3 * 256);
  private used = 0;
  /** By node, the score of all paths to it together, and that of the best with its node before. -0 is a double, as all later ones. */
  readonly forward = [-0];
  private readonly best = [-0];
  private readonly previous = [0];

  /** Returns the first of so many new nodes. */
  addNodes(count: number): number {
    for (let k = 0; k < count; k++) {
      this.forward.push(-Infinity);
      this.best.push(-Infinity);
      this.previous.push(0);
    }
    return this.forward.length - count;
  }

  /** All arcs into a node are to be added before any that leaves it. */
  addArc(source: number, target: number, score: number): void {
    const { forward, best } = this;
    const all = forward[source] + score;
    if (best[source] + score > best[target]) {
      best[target] = best[source] + score;
      this.previous[target] = source;
    } else if (!(all > forward[target] - NEGLIGIBLE)) return;
    forward[target] = logSum(forward[target], all);
    if (this.used === this.arcs.length) this.grow();
    this.arcs[this.used++] = source;
    this.arcs[this.used++] = target;
    this.arcs[this.used++] = score;
  }

  /** The nodes of the best path, and for each node the chance that the true path leads through it. */
  solve(): { path: Set<number>; chanceOf: (node: number) => number } {
    const { arcs, forward, previous } = this;
    const last = forward.length - 1;
    const backward = new Float64Array(last + 1).fill(-Infinity, 0, last);
    for (let arc = this.used - 3; arc >= 0; arc -= 3)
      backward[arcs[arc]] = logSum(backward[arcs[arc]], backward[arcs[arc + 1]] + arcs[arc + 2]);
    const path = new Set<number>();
    for (let node = last; node > 0; node = previous[node]) path.add(node);
    return { path, chanceOf: (node) => Math.exp(forward[node] + backward[node] - backward[0]) };
  }

  private grow(): void {
    const { arcs } = this;
    (this.arcs = new Float64Array(4 * arcs.length)).set(arcs);
  }
}

/** What the smaller of two terms adds, by its distance in steps. Between steps it is off by less than 1e-6. */
const STEPS_PER_NAT = 256;
const GAINS = Float64Array.from({ length: NEGLIGIBLE * STEPS_PER_NAT + 1 }, (_, step) =>
  Math.log1p(Math.exp(-step / STEPS_PER_NAT)),
);

/** The logarithm of the sum of two numbers that are given as logarithms. */
export function logSum(a: number, b: number): number {
  const lead = Math.abs(a - b);
  if (!(lead < NEGLIGIBLE)) return a > b ? a : b;
  const step = (lead * STEPS_PER_NAT) | 0;
  return (a + b + lead) / 2 + GAINS[step] + (lead * STEPS_PER_NAT - step) * (GAINS[step + 1] - GAINS[step]);
}
