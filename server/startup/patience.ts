import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 4_000;

/** Repeats a failing claim for a few seconds, because a server that was just killed needs a moment to let go. */
export async function patiently<T>(claim: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await claim();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}
