import { describeError, InputError } from '../base/errors.js';

/** Unwraps "fetch failed", and the AggregateError without a message that a host with several addresses gives. */
export function firstCause(error: unknown): unknown {
  const cause = error instanceof AggregateError ? error.errors[0] : (error as Error | undefined)?.cause;
  return cause ? firstCause(cause) : error;
}

/** Catches the failure of a network library's call. Its type may be any, but its cause lies outside nmalign. */
export function throwAsInputError(cause: unknown): never {
  throw new InputError(describeError(firstCause(cause)), { cause });
}
