import { logger } from "../logger";
import { getSettings } from "../settings";
import { getBlobStore } from ".";

const EVERY_MS = 600_000;

/** Each machine clears up its own temporary files. What a build may still be reading stays. */
export function keepTidy(): void {
  const keptMs = (2 * getSettings().limits.buildMinutes + 60) * 60_000;
  const tidy = (): Promise<void> =>
    getBlobStore()
      .tidy(new Date(Date.now() - keptMs))
      .catch((error: unknown) => logger.warn({ err: error }, "Could not remove temporary files"));
  setInterval(tidy, EVERY_MS).unref();
}
