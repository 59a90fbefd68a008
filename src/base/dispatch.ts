interface Waiting {
  isSpecial: boolean;
  start(thread: number): void;
}

/**
 * Gives tasks to threads in turn. Once there are special tasks, every second thread keeps to those and the others
 * to the rest, so that each compiles only a part of the code. An idle thread takes any task.
 */
export class Dispatch {
  private readonly running: number[];
  private readonly waiting: Waiting[] = [];
  private hasSpecialists = false;

  constructor(
    threads: number,
    private readonly tasksPerThread: number,
  ) {
    this.running = Array(threads).fill(0);
  }

  async run<Result>(work: (thread: number) => Promise<Result>, isSpecial = false): Promise<Result> {
    this.hasSpecialists ||= isSpecial;
    const thread = await new Promise<number>((start) => {
      this.waiting.push({ isSpecial, start });
      this.handOut();
    });
    try {
      return await work(thread);
    } finally {
      this.running[thread]--;
      // What the result leads to may be just what this thread is for.
      setImmediate(() => this.handOut());
    }
  }

  private handOut(): void {
    const { running, waiting } = this;
    const give = (thread: number, at: number) => {
      if (at < 0 || at >= waiting.length) return;
      running[thread]++;
      waiting.splice(at, 1)[0].start(thread);
    };
    const nextFor = (thread: number) =>
      waiting.findIndex(({ isSpecial }) => isSpecial === (this.hasSpecialists && thread % 2 === 1));
    for (let load = 0; load < this.tasksPerThread; load++)
      running.forEach((tasks, thread) => tasks === load && give(thread, nextFor(thread)));
    running.forEach((tasks, thread) => tasks === 0 && give(thread, 0));
  }
}
