import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { type BuildLimits, runConfined } from "../worker/build-process";
import type { ImportedFiles, ImportOrder } from "./import-files";

/** Someone is waiting for the answer, and proxies end a request that takes much longer. */
const MAX_MINUTES = 2;

/** Each may take as much memory as a build, so only two run at once. */
const lanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve()];

async function run(input: ImportOrder, limits: BuildLimits, signal: AbortSignal): Promise<ImportedFiles> {
  const scratchDir = await mkdtemp(path.join(tmpdir(), "setupsmith-import-"));
  const buildMinutes = Math.min(limits.buildMinutes, MAX_MINUTES);
  try {
    return await runConfined("import", { input, scratchDir, limits: { ...limits, buildMinutes }, signal });
  } finally {
    await rm(scratchDir, { recursive: true, force: true });
  }
}

/** A script's preprocessor is a program, so it runs as builds do: without secrets, and within limits. */
export function runImport(
  input: ImportOrder,
  limits: BuildLimits,
  signal = new AbortController().signal,
): Promise<ImportedFiles> {
  const result = Promise.resolve(lanes.shift()).then(() => run(input, limits, signal));
  lanes.push(result.catch(() => undefined));
  return result;
}
