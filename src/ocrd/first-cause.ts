/** Unwraps "fetch failed", and the AggregateError without a message that a host with several addresses gives. */
export function firstCause(error: unknown): unknown {
  const cause = error instanceof AggregateError ? error.errors[0] : (error as Error | undefined)?.cause;
  return cause ? firstCause(cause) : error;
}
