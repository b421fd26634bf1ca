import { isTRPCClientError } from "@trpc/client";
import { PayloadError } from "@/spec/payload-upload";

/** A failure that another try may get past. Its message is a clause, like a fault's cause. */
export class TransientError extends Error {}

/** Together they outlast a restart of the server, and a minute of a rate limit. */
const PAUSES_MS = [250, 1000, 2000, 4000, 8000, 8000, 8000, 15_000, 15_000, 15_000];

/** Repeats a step that is safe to repeat. When it gives up, it throws a PayloadError that names `path`. */
export async function withRetries<Result>(
  step: (isRetry: boolean) => Promise<Result>,
  { signal, path = "" }: { signal?: AbortSignal; path?: string } = {},
): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await step(attempt > 0);
    } catch (error) {
      signal?.throwIfAborted();
      const { cause, isTransient } = classify(error);
      const pause = PAUSES_MS[attempt];
      if (!isTransient || pause === undefined) throw new PayloadError([{ path, cause }]);
      await sleep(pause, signal);
    }
  }
}

function classify(error: unknown): { cause: string; isTransient: boolean } {
  if (error instanceof TransientError) return { cause: error.message, isTransient: true };
  if (!isTRPCClientError(error)) throw error;
  const status: number | undefined = error.data?.httpStatus;
  if (status === undefined) return { cause: "the server cannot be reached", isTransient: true };
  return { cause: error.message.replace(/\.$/, ""), isTransient: status >= 500 || status === 429 };
}

async function sleep(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  await new Promise<void>((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", wake);
      resolve();
    };
    const timer = setTimeout(wake, milliseconds);
    signal?.addEventListener("abort", wake);
  });
  signal?.throwIfAborted();
}
