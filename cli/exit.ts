import { systemReason } from "@/server/build/read-range";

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

/** Puts a failed call of the file system into words. Other errors are thrown on. */
export function explainDiskFault(error: NodeJS.ErrnoException): never {
  const reason = systemReason(error);
  const subject = error.path === undefined ? "A file" : `"${error.path}"`;
  throw reason ? new CommandError(`${subject} cannot be used: ${reason}.`, EXIT_FAILED) : error;
}
