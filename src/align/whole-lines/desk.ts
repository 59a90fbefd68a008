import { type Candidate, LIST_SIZE, type Search } from './shortlist.js';

const State = { absent: 0, idle: 1, ordered: 2, working: 3, done: 4 } as const;
/** Searches follow each other so closely that falling asleep between them would cost more than they do. */
const SPINS_BEFORE_SLEEP = 100_000;
/** A helper that takes this long for a search is given up. */
const PATIENCE_MS = 10_000;

export interface Order extends Search {
  query: number;
}

/** The numbers on a desk: the order, where the answer ends, and the answer. */
const ORDER_FIELDS = ['query', 'from', 'to', 'floor', 'size'] as const;
const ANSWER_END = ORDER_FIELDS.length;
const ANSWER_START = ANSWER_END + 1;
const CANDIDATE_FIELDS = 3;

/** Shared memory, where the main thread and one helper hand each other a search and its result. */
export class Desk {
  private readonly state: Int32Array;
  private readonly numbers: Float64Array;
  private isGivenUp = false;

  constructor(
    readonly memory = new SharedArrayBuffer(8 * (1 + ANSWER_START + CANDIDATE_FIELDS * LIST_SIZE.most)),
  ) {
    this.state = new Int32Array(memory, 0, 1);
    this.numbers = new Float64Array(memory, 8);
  }

  get isReady(): boolean {
    return !this.isGivenUp && Atomics.load(this.state, 0) !== State.absent;
  }

  order(order: Order): void {
    ORDER_FIELDS.forEach((field, at) => (this.numbers[at] = order[field]));
    this.enter(State.ordered);
  }

  /** The answer. If the helper has not begun, the order is taken back instead. */
  collect(): Candidate[] | undefined {
    if (this.change(State.ordered, State.idle)) return undefined;
    this.isGivenUp = !this.awaitEndOf(State.working, PATIENCE_MS);
    if (this.isGivenUp) return undefined;
    const { numbers } = this;
    const answer: Candidate[] = [];
    for (let at = ANSWER_START; at < numbers[ANSWER_END]; at += CANDIDATE_FIELDS)
      answer.push({ line: numbers[at] | 0, score: numbers[at + 1], rank: numbers[at + 2] });
    return answer;
  }

  /** The helper's side. It never returns. */
  serve(search: (order: Order) => Candidate[]): never {
    const { numbers } = this;
    this.enter(State.idle);
    for (;;) {
      const state = Atomics.load(this.state, 0);
      if (state !== State.ordered) this.awaitEndOf(state, Infinity);
      if (!this.change(State.ordered, State.working)) continue;
      const [query, from, to, floor, size] = numbers;
      let at = ANSWER_START;
      for (const { line, score, rank } of search({ query, from, to, floor, size })) {
        numbers[at++] = line;
        numbers[at++] = score;
        numbers[at++] = rank;
      }
      numbers[ANSWER_END] = at;
      this.enter(State.done);
    }
  }

  private enter(state: number): void {
    Atomics.store(this.state, 0, state);
    Atomics.notify(this.state, 0);
  }

  private change(from: number, to: number): boolean {
    return Atomics.compareExchange(this.state, 0, from, to) === from;
  }

  /** False if the time ran out. */
  private awaitEndOf(state: number, milliseconds: number): boolean {
    for (let spin = 0; spin < SPINS_BEFORE_SLEEP; spin++)
      if (Atomics.load(this.state, 0) !== state) return true;
    // A wake-up may be left over from the change before.
    while (Atomics.load(this.state, 0) === state) {
      if (Atomics.wait(this.state, 0, state, milliseconds) === 'timed-out') return false;
    }
    return true;
  }
}
