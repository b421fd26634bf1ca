import pRetry from "p-retry";
import type { ApiError } from "@/server/rest/schemas";
import { CommandError, EXIT_FAILED, EXIT_WRONG_CALL } from "../exit";
import { printable } from "../print";

/** With these, a server has about a minute to come back. */
const PATIENCE = { retries: 10, minTimeout: 250, maxTimeout: 10_000 };
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];
const WRONG_CALL_STATUSES = [400, 401, 403, 404, 405];
const MAX_FAULTS_TOLD = 20;

/** The same request may well succeed later. */
export class PassingFault extends CommandError {
  constructor(message: string) {
    super(message, EXIT_FAILED);
  }
}

export function describeFaults(faults: { path: string; cause: string }[]): string {
  const lines = faults.slice(0, MAX_FAULTS_TOLD).map(({ path, cause }) => `  ${path && `${path}: `}${cause}`);
  if (faults.length > lines.length) lines.push(`  and ${faults.length - lines.length} more`);
  return printable(["The files were refused.", ...lines].join("\n"));
}

export function refusalOf(status: number, { message, faults }: Partial<ApiError>): CommandError {
  const text = faults ? describeFaults(faults) : printable(message ?? `The server answered with status ${status}.`);
  if (PASSING_STATUSES.includes(status)) return new PassingFault(text);
  return new CommandError(text, WRONG_CALL_STATUSES.includes(status) ? EXIT_WRONG_CALL : EXIT_FAILED);
}

export function withRetries<Result>(
  attempt: (count: number) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  return pRetry(attempt, {
    ...PATIENCE,
    signal,
    shouldRetry(error) {
      if (error instanceof PassingFault && error.retriesLeft > 0) console.error(`${error.message} Trying again.`);
      return error instanceof PassingFault;
    },
  });
}

/** For a transfer that goes on where it broke off. It is given up only when `position` has stopped moving. */
export async function withResuming<Result>(
  attempt: () => Promise<Result>,
  position: () => number,
  signal?: AbortSignal,
): Promise<Result> {
  for (;;) {
    const before = position();
    const outcome = await withRetries(async () => {
      try {
        return { result: await attempt() };
      } catch (error) {
        if (error instanceof PassingFault && position() > before) return undefined;
        throw error;
      }
    }, signal);
    if (outcome) return outcome.result;
  }
}
