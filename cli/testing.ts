import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { SETUP } from "@/compiler/testing/compile-text";

/** Six lines. Compressing the engine would take most of each build's time. */
export const QUICK_SETUP = `${SETUP}InternalCompressLevel=none\n`;

/** Runs the bundle, which `npm test` keeps current. It starts many times faster than the source. */
export function setupsmith(...args: string[]): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, ["bin/setupsmith.js", ...args], { encoding: "utf8" });
}

/** Gives paths in a folder that goes when the file's tests are over. */
export function useScratchFolder(): (path: string) => string {
  const folder = mkdtempSync(join(tmpdir(), "setupsmith-test-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (path) => join(folder, path);
}
