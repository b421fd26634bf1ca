import { CommandError } from "./exit";
import { createProgressLine, type Share } from "./progress-line";

export type Watchers = { signal: AbortSignal; onProgress(progress: Share): void; clearProgress(): void };

const EXIT_INTERRUPTED = 130;

/** Runs a build with a progress bar, and lets Ctrl+C stop it in good order. */
export async function watchBuild<Result>(
  build: (watchers: Watchers) => Promise<Result>,
  what: string = "build",
): Promise<Result> {
  const progress = createProgressLine();
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort(new CommandError(`The ${what} was stopped.`, EXIT_INTERRUPTED));
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    return await build({ signal: interruption.signal, onProgress: progress.show, clearProgress: progress.clear });
  } finally {
    progress.clear();
  }
}
