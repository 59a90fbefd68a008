/** What `openPool` sends to a thread. The setup comes with its first task, so that it can start before that is known. */
export interface Errand<Setup, Task> {
  task: Task;
  setup?: Setup;
}

export type Start<Setup, Task, Result> = (setup: Setup) => (task: Task) => Result | Promise<Result>;

/** The default export of a `*.thread.ts`. */
export function threadWork<Setup, Task, Result>(start: Start<Setup, Task, Result>) {
  let work: ReturnType<typeof start> | undefined;
  return ({ task, setup }: Errand<Setup, Task>) => (work ??= start(setup!))(task);
}
