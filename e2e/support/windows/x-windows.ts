import { execFile } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import type { Prefix } from "./prefix";

// For windows in which no probe can run, such as the uninstaller's.

const WAIT_MS = 90_000;

export async function xdotool({ env }: Prefix, ...args: string[]): Promise<string> {
  return (await promisify(execFile)("xdotool", args, { env, timeout: WAIT_MS })).stdout.trim();
}

/** The id of a visible window whose title matches. */
export async function findWindow(prefix: Prefix, title: string): Promise<string | undefined> {
  for (;;) {
    try {
      return await xdotool(prefix, "search", "--onlyvisible", "--name", title);
    } catch (error) {
      // The search breaks off if any window closes meanwhile.
      if (!String(error).includes("BadWindow")) return undefined;
    }
  }
}

export async function waitForWindow(prefix: Prefix, title: string): Promise<string> {
  for (const deadline = Date.now() + WAIT_MS; Date.now() < deadline; await sleep(200)) {
    const id = await findWindow(prefix, title);
    if (id) return id;
  }
  throw new Error(`No window named ${title} has opened.`);
}
