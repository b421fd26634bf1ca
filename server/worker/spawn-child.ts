import { type ChildProcess, spawn } from "node:child_process";
import { tmpdir } from "node:os";
import path from "node:path";
import { packageRoot } from "../startup/package-root";
import { manageShare } from "./priority";

type Limits = { buildMemoryMb: number };

/** A build's start must not compete with the loading of the next spare. */
const REFILL_AFTER_MS = 1000;

let spare: { child?: ChildProcess; memoryMb: number; refill?: NodeJS.Timeout } | undefined;

function spawnChild(memoryMb: number): ChildProcess {
  const { PATH, SETUPSMITH_7ZIP, SystemRoot } = process.env;
  // Next's bundler would try to bundle what `fork` names.
  const child = spawn(process.execPath, [path.join(packageRoot(), "dist", "build-child.js"), String(memoryMb)], {
    cwd: tmpdir(),
    // None of the worker's other variables, which hold its secrets.
    env: { NODE_ENV: "production", PATH, SETUPSMITH_7ZIP, SystemRoot },
    detached: process.platform !== "win32", // Makes it the leader of a process group.
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    serialization: "advanced", // Results may hold bytes.
  });
  manageShare(child);
  // Whoever takes it listens for errors too.
  return child.on("error", () => {});
}

/** A new build process. Each runs one job and ends. */
export function takeProcess({ buildMemoryMb }: Limits): ChildProcess {
  const waiting = spare;
  if (waiting?.memoryMb !== buildMemoryMb) return spawnChild(buildMemoryMb);
  const { child } = waiting;
  waiting.child = undefined;
  clearTimeout(waiting.refill);
  waiting.refill = setTimeout(() => Object.assign(waiting, { child: spawnChild(buildMemoryMb) }), REFILL_AFTER_MS);
  return child?.connected ? child : spawnChild(buildMemoryMb);
}

/** Keeps a process ready with the compiler loaded, which takes longer than a small build. Returns how to end that. */
export function keepSpareProcess({ buildMemoryMb }: Limits): () => void {
  const kept: NonNullable<typeof spare> = { child: spawnChild(buildMemoryMb), memoryMb: buildMemoryMb };
  spare = kept;
  return () => {
    if (spare === kept) spare = undefined;
    clearTimeout(kept.refill);
    kept.child?.kill("SIGKILL");
  };
}
