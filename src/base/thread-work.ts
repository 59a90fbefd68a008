import { describeError, InputError, isInternal } from './errors.js';

/**
 * Tasks are functions by name, whose arguments and results are plain data. The second argument is for a large value
 * that many tasks share: a thread gets it once, and keeps it until a task comes with another.
 */
export type Tasks = Record<string, (input: never, shared: never) => unknown>;

/** The pool leaves the setup and the shared value out of a message if the thread has them already. */
export interface Message {
  name: string;
  input: unknown;
  news: { setup?: unknown; shared?: unknown };
}

/** An error keeps its stack and its cause between threads, but not its class. So the reply tells its kind. */
export type Reply = { result: unknown } | { error: Error; isInternal: boolean };

/** Makes the default export of a `*.thread.ts`. */
export function threadWork<Setup>(start: (setup: Setup) => Tasks) {
  const known: Message['news'] = {};
  let tasks: Tasks | undefined;
  return async ({ name, input, news }: Message): Promise<Reply> => {
    const { setup, shared } = Object.assign(known, news);
    try {
      tasks ??= start(setup as Setup);
      return { result: await tasks[name](input as never, shared as never) };
    } catch (error) {
      return isInternal(error)
        ? { error: error as Error, isInternal: true }
        : { error: withFullMessage(error), isInternal: false };
    }
  };
}

/** The code of a system error is lost between threads, so its words for users go into the message. */
export function withFullMessage(error: unknown): Error {
  return error instanceof InputError ? error : new InputError(describeError(error), { cause: error });
}

/** Gives a reply's result, or throws its error as the kind that it was. */
export function resultOf(reply: Reply): unknown {
  if ('result' in reply) return reply.result;
  throw reply.isInternal ? reply.error : Object.setPrototypeOf(reply.error, InputError.prototype);
}
