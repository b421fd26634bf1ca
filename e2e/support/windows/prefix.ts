import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { findWine, WINE_ADVICE, type WinePrograms } from "@/scripts/testing/wine-setup";
import { cached, cacheFolder } from "../cache";
import { openDisplay } from "./display";

export type RunOptions = { timeoutMs?: number; cwd?: string; env?: Record<string, string> };
export type RunResult = { exitCode: number; stdout: string; stderr: string };

/** A Windows of one's own: a Wine prefix, with its server and display. */
export type Prefix = {
  /** The folder that is `C:\`. */
  driveC: string;
  /** A folder outside `C:`, for a test's own files. It goes when the prefix is closed. */
  scratch: string;
  /** The variables with which other tools, such as xdotool, reach this prefix and its display. */
  env: NodeJS.ProcessEnv;
  /** Runs a Windows program. Rejects if it outlasts its time limit, but not for its exit code. */
  run(program: string, args?: string[], options?: RunOptions): Promise<RunResult>;
  close(): Promise<void>;
};

export const DEFAULT_TIMEOUT_MS = 240_000;
// Long enough to bridge a test's pauses, yet the server of a crashed test ends by itself.
const SERVER_LINGER_SECONDS = 300;
// Wine's own binaries make up nearly all of a prefix's 1.3 GB. Windows programs replace such files, never edit them.
const SHARED_BINARY = /\/drive_c\/windows\/.*\.(dll|exe|sys|drv|ocx|cpl|acm|ax|tlb|\w+16)$/;

// Debian's Wine has no preloader, so about one process in a thousand finds its heap on an address that Wine needs, and
// exits with 1. Without random addresses none does. Some containers forbid turning them off.
const FIXED_ADDRESSES = spawnSync("setarch", ["-R", "true"]).status === 0 ? ["setarch", "-R"] : [];

export async function openPrefix(): Promise<Prefix> {
  const programs = findWine();
  if (!programs) throw new Error(`The installer tests cannot run here. ${WINE_ADVICE}`);
  const version = execFileSync(programs.loader, ["--version"], { encoding: "utf8", timeout: 60_000 }).trim();
  const base = await cached(version, async (folder) => {
    const prefix = await boot(programs, folder, ["wineboot", "--init"]);
    await prefix.close();
  });

  // Beside the base, because hard links cannot cross file systems.
  const folder = fs.mkdtempSync(path.join(cacheFolder(), "running-"));
  cloneFolder(base, folder);
  const prefix = await boot(programs, folder, ["cmd", "/c", "exit"]);
  return {
    ...prefix,
    async close() {
      await prefix.close();
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

async function boot(programs: WinePrograms, folder: string, [first = "", ...args]: string[]): Promise<Prefix> {
  const [winePrefix, scratch, home] = [
    path.join(folder, "prefix"),
    path.join(folder, "scratch"),
    path.join(folder, "home"),
  ];
  for (const part of [winePrefix, scratch, home]) fs.mkdirSync(part, { recursive: true });
  const display = await openDisplay();
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    WINEPREFIX: winePrefix,
    DISPLAY: display.name,
    // Wine would link Desktop and Documents to the real ones, and name the Windows account after the real one.
    HOME: home,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    USER: "tester",
    LC_ALL: "C.UTF-8",
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree=;mshtml=;winemenubuilder.exe=",
  };
  const tellServer = (option: string): Promise<unknown> =>
    once(spawn(programs.server, [option], { env, stdio: "ignore", timeout: 60_000 }), "exit");
  const prefix: Prefix = {
    driveC: path.join(winePrefix, "drive_c"),
    scratch,
    env,
    run: (program, programArgs = [], options = {}) =>
      runProgram(programs.loader, [program, ...programArgs], { cwd: scratch, ...options }, env, home),
    async close() {
      await tellServer("-k");
      await tellServer("-w");
      display.close();
    },
  };
  try {
    await tellServer(`-p${SERVER_LINGER_SECONDS}`);
    const { exitCode, stderr } = await prefix.run(first, args);
    if (exitCode !== 0) throw new Error(`Wine did not start (exit code ${exitCode}): ${stderr}`);
    return prefix;
  } catch (error) {
    await prefix.close();
    throw error;
  }
}

/** Output goes to files: Wine's background services would inherit a pipe and hold it open. */
async function runProgram(
  loader: string,
  command: string[],
  { timeoutMs = DEFAULT_TIMEOUT_MS, cwd, env }: RunOptions,
  prefixEnv: NodeJS.ProcessEnv,
  outputParent: string,
): Promise<RunResult> {
  const folder = fs.mkdtempSync(path.join(outputParent, "output-"));
  const descriptors = ["stdout", "stderr"].map((name) => fs.openSync(path.join(folder, name), "a"));
  try {
    const [starter = loader, ...args] = [...FIXED_ADDRESSES, loader, ...command];
    const child = spawn(starter, args, {
      cwd,
      env: { ...prefixEnv, ...env },
      stdio: ["ignore", ...descriptors],
      timeout: timeoutMs,
      killSignal: "SIGKILL",
    });
    const [exitCode, signal] = await once(child, "exit");
    if (signal) {
      throw new Error(`${command.join(" ")} ${child.killed ? `did not end in ${timeoutMs} ms` : `died of ${signal}`}.`);
    }
    const read = (name: string): string => fs.readFileSync(path.join(folder, name), "utf8");
    return { exitCode, stdout: read("stdout"), stderr: read("stderr") };
  } finally {
    for (const descriptor of descriptors) fs.closeSync(descriptor);
    fs.rmSync(folder, { recursive: true });
  }
}

function cloneFolder(source: string, target: string): void {
  fs.mkdirSync(target, { recursive: true });
  for (const entry of fs.readdirSync(source, { withFileTypes: true })) {
    const [from, to] = [path.join(source, entry.name), path.join(target, entry.name)];
    if (entry.isDirectory()) cloneFolder(from, to);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(from), to);
    else if (SHARED_BINARY.test(from)) fs.linkSync(from, to);
    else fs.copyFileSync(from, to);
  }
}
