import { randomUUID } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { packageRoot } from "@/server/startup/package-root";
import { toHostPath, toWindowsPath } from "./paths";
import { DEFAULT_TIMEOUT_MS, type Prefix, type RunOptions, type RunResult } from "./prefix";

/** `log` is the engine's own account of what it did. */
export type SetupResult = RunResult & { log: string };

const SILENT = ["/VERYSILENT", "/SUPPRESSMSGBOXES", "/NORESTART"];

export function install(prefix: Prefix, setup: string, args: string[], options?: RunOptions): Promise<SetupResult> {
  return runSilently(prefix, setup, ["/SP-", ...args], options);
}

export function uninstall(prefix: Prefix, target: string, args: string[], options?: RunOptions): Promise<SetupResult> {
  const hostPath = toHostPath(prefix, target);
  return runSilently(prefix, /\.exe$/i.test(target) ? hostPath : path.join(hostPath, "unins000.exe"), args, options);
}

export function runOfficialCompiler(
  prefix: Prefix,
  script: string,
  args: string[],
  options?: RunOptions,
): Promise<RunResult> {
  const compiler = path.join(packageRoot(), "node_modules", "innosetup", "bin", "ISCC.exe");
  return prefix.run(compiler, [...args, toWindowsPath(prefix, script)], options);
}

async function runSilently(
  prefix: Prefix,
  program: string,
  args: string[],
  options?: RunOptions,
): Promise<SetupResult> {
  if (!existsSync(toHostPath(prefix, program))) throw new Error(`${program} does not exist.`);
  const logName = `${randomUUID()}.log`;
  const logFile = path.join(prefix.scratch, logName);
  const deadline = Date.now() + (options?.timeoutMs ?? DEFAULT_TIMEOUT_MS);
  const result = await prefix.run(program, [...SILENT, `/LOG=${toWindowsPath(prefix, logFile)}`, ...args], options);
  // An uninstaller ends early so that it can be deleted. A copy with the same arguments finishes the work.
  while (isAnyProcessGiven(logName)) {
    if (Date.now() > deadline) throw new Error(`A process started by ${program} did not end in time.`);
    await sleep(50);
  }
  return { ...result, log: existsSync(logFile) ? readFileSync(logFile, "utf8") : "" };
}

function isAnyProcessGiven(argument: string): boolean {
  return readdirSync("/proc").some((entry) => {
    try {
      return /^\d+$/.test(entry) && readFileSync(`/proc/${entry}/cmdline`, "utf8").includes(argument);
    } catch {
      return false; // It ended meanwhile.
    }
  });
}
