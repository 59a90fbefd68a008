/** A term that lies this many nats behind another adds nothing to their sum. */
const NEGLIGIBLE = 12;

/** A lattice is an acyclic graph from node 0 to the last node, whose arcs carry log probabilities. */
export class Lattice {
  /** Each arc that is not negligible takes three numbers: its source, its target and its score. */
  private arcs = new Float64Array(3 * 256);
  private used = 0;
  /** Each node has a forward score, a Viterbi score and a back pointer. -0 makes V8 store doubles from the start. */
  readonly forward = [-0];
  private readonly best = [-0];
  private readonly previous = [0];

  /** Adds nodes and returns the first of them. */
  addNodes(count: number): number {
    for (let k = 0; k < count; k++) {
      this.forward.push(-Infinity);
      this.best.push(-Infinity);
      this.previous.push(0);
    }
    return this.forward.length - count;
  }

  /** Adds an arc. All arcs into a node must be added before any that leaves it. */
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

  /** Gives the nodes of the Viterbi path, and each node's posterior by the forward-backward algorithm. */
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

/** `GAINS` tabulates log(1 + exp(-x)). Linear interpolation between its steps is off by less than 1e-6. */
const STEPS_PER_NAT = 256;
const GAINS = Float64Array.from({ length: NEGLIGIBLE * STEPS_PER_NAT + 1 }, (_, step) =>
  Math.log1p(Math.exp(-step / STEPS_PER_NAT)),
);

/** Returns log(exp(a) + exp(b)), which is known as log-sum-exp. */
export function logSum(a: number, b: number): number {
  const lead = Math.abs(a - b);
  if (!(lead < NEGLIGIBLE)) return a > b ? a : b;
  const step = (lead * STEPS_PER_NAT) | 0;
  return (a + b + lead) / 2 + GAINS[step] + (lead * STEPS_PER_NAT - step) * (GAINS[step + 1] - GAINS[step]);
}
