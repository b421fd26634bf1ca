import { nearestName, type Place } from "../diagnostics/problems";

/** Comparing two names takes time by the product of their lengths. */
const MAX_MISSPELT_LENGTH = 100;

/**
 * Ends the directive at hand; the script goes on with its next line. Without a place it is shown at the call or the
 * directive that was running.
 */
export class Failure extends Error {
  /** The macro in whose body it arose, and the spot there. */
  inMacro?: { name: string; place: Place };

  constructor(
    readonly code: string,
    message: string,
    public place?: Place,
    readonly replacement?: string,
  ) {
    super(message);
  }
}

/** Ends the whole run, since all that follows would draw misleading problems. */
export class FatalFailure extends Failure {}

/** Follows from a failure that has been reported. */
export class FollowingFailure extends Failure {
  constructor() {
    super("", "");
  }
}

/** For `#error`, `#pragma error` and `Error()`. */
export const scriptError = (message: string): FatalFailure => new FatalFailure("script-error", message || "Error");

export function unknownName(
  code: string,
  message: string,
  name: Place & { text: string },
  known: Iterable<string>,
): Failure {
  const nearest = name.text.length > MAX_MISSPELT_LENGTH ? undefined : nearestName(name.text, known);
  return new Failure(code, nearest ? `${message} Did you mean "${nearest}"?` : message, name, nearest);
}

/** Scripts can make texts of any length, which messages must not repeat. */
export const shorten = (text: string, length = 60): string =>
  text.length > length ? `${text.slice(0, length)}...` : text;
