export const EXIT_WRONG_CALL = 1;
export const EXIT_FAILED = 2;

/** A failure that its message explains, so no stack trace is shown. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly exitCode: number,
  ) {
    super(message);
  }
}

export function refuseCall(message: string): never {
  throw new CommandError(message, EXIT_WRONG_CALL);
}
