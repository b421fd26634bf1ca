import { setTimeout as sleep } from "node:timers/promises";
import { logger } from "../logger";
import { outageMessage } from "../outages";

const PAUSE_MS = 1000;

/** Repeats a step on the database for as long as that is away, unless the worker is stopping. */
export async function persist<Result>(stopping: AbortSignal, step: () => Promise<Result>): Promise<Result> {
  for (let tries = 0; ; tries++) {
    try {
      return await step();
    } catch (error) {
      if (stopping.aborted || outageMessage(error) === undefined) throw error;
      if (tries === 0) logger.warn({ err: error }, "Waiting for the database");
      await sleep(PAUSE_MS);
    }
  }
}
