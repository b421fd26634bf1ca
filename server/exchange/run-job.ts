import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import pLimit from "p-limit";
import { getSettings } from "../settings";
import type { Jobs } from "../worker/build-messages";
import { runConfined } from "../worker/build-process";

/** Someone is waiting for the answer, and proxies end a request that takes much longer. */
const MAX_MINUTES = 2;

/** Each may take as much memory as a build, so only two run at once. */
const inTurn = pLimit(2);

/** A script's preprocessor is a program, so it runs as builds do: without secrets, and within limits. */
export function runJob<Job extends "import" | "export">(
  job: Job,
  input: Jobs[Job]["input"],
  signal = new AbortController().signal,
): Promise<Jobs[Job]["result"]> {
  const { buildMinutes, buildMemoryMb } = getSettings().limits;
  const limits = { buildMemoryMb, buildMinutes: Math.min(buildMinutes, MAX_MINUTES) };
  return inTurn(async () => {
    const scratchDir = await mkdtemp(path.join(tmpdir(), `setupsmith-${job}-`));
    try {
      return await runConfined(job, { input, scratchDir, limits, signal });
    } finally {
      await rm(scratchDir, { recursive: true, force: true });
    }
  });
}
