import { setFlagsFromString } from 'node:v8';

/** For each major version of Node, this flag makes V8 wait about five times as long before it optimises a function. */
const PATIENCE: Partial<Record<string, string>> = {
  20: '--interrupt-budget=300000',
  22: '--invocation-count-for-turbofan=15000',
  24: '--invocation-count-for-turbofan=15000',
};

/** These compiler passes take longer than they save here, even over a thousand pages. */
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
