/** A failure that the operator can mend. Its message is printed as it is, with no stack trace. */
export class StartupError extends Error {}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

export function errorMessage(error: unknown): string {
  // A failed connection to a name with several addresses has no message of its own.
  if (error instanceof AggregateError) return errorMessage(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** Ends the process over a failed start, without a stack trace if the operator can mend the cause. */
export function exitOverStartupFailure(error: unknown): never {
  console.error(error instanceof StartupError ? error.message : error);
  process.exit(1);
}
