import { setFlagsFromString } from 'node:v8';

/** By the major version of Node: about five times the usual use of a function, before it is optimised. */
const PATIENCE: Partial<Record<string, string>> = {
  20: '--interrupt-budget=300000',
  22: '--invocation-count-for-turbofan=15000',
  24: '--invocation-count-for-turbofan=15000',
};

/** Passes that take longer than they save here, even over a thousand pages. */
const THRIFT =
  '--no-turbo-escape --no-turbo-loop-peeling --no-turbo-inline-array-builtins --min-inlining-frequency=1';

/**
 * V8 compiles eagerly, for each thread anew, and counts on a spare core for it. With all cores busy, that takes half
 * of a job of some hundred pages. This holds for the whole process, and threads that start later start more slowly.
 */
export function compileSparingly(): void {
  const patience = PATIENCE[process.versions.node.split('.')[0]];
  // V8 complains of flags that it does not know.
  if (patience) setFlagsFromString(`${patience} ${THRIFT}`);
}
