import { setFlagsFromString } from 'node:v8';

/** By the major version of Node: ten times the usual use of a function, before it is optimised. */
const PATIENCE: Partial<Record<string, string>> = {
  20: '--interrupt-budget=700000',
  22: '--invocation-count-for-turbofan=30000',
  24: '--invocation-count-for-turbofan=30000',
};

/**
 * V8 compiles eagerly, for each thread anew, and counts on a spare core for it. With all cores busy, that takes half
 * of a job of some hundred pages. This holds for the whole process, and threads that start later start more slowly.
 */
export function compileOnlyHotCode(): void {
  const flag = PATIENCE[process.versions.node.split('.')[0]];
  if (flag) setFlagsFromString(flag);
}
