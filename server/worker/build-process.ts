import { spawn } from "node:child_process";
import path from "node:path";
import { UserError } from "../errors";
import { packageRoot } from "../startup/package-root";
import type { BuildEvent, BuildMessage, BuildOrder, BuildOutcome, Jobs } from "./build-messages";
import { killProcessGroup } from "./process-group";

export type BuildLimits = { buildMinutes: number; buildMemoryMb: number };

type Options<Job extends keyof Jobs = keyof Jobs> = {
  input: Jobs[Job]["input"];
  scratchDir: string;
  limits: BuildLimits;
  signal: AbortSignal;
  onEvent?(event: BuildEvent): void;
};

type Ending = BuildOutcome | { type: "out-of-time" } | { type: "aborted" };

const STDERR_KEPT = 16_000;

/** Runs the compiler in a process of its own. By the time this settles, that process and its encoders are gone. */
export async function runConfined<Job extends keyof Jobs>(
  job: Job,
  options: Options<Job>,
): Promise<Jobs[Job]["result"]> {
  const { limits, signal } = options;
  signal.throwIfAborted();
  const ending = await superviseProcess(options);
  switch (ending.type) {
    case "finished":
      return ending.result;
    case "out-of-time":
      throw new UserError("too-large", `The ${job} ran over the time limit of ${limits.buildMinutes} min.`);
    case "out-of-memory":
      throw new UserError("too-large", `The ${job} ran over the memory limit of ${limits.buildMemoryMb} MB.`);
    case "aborted":
      throw signal.reason;
    case "crashed":
      throw new Error(`The ${job} process failed: ${ending.details}`);
  }
}

function superviseProcess({ input, scratchDir, limits, signal, onEvent }: Options): Promise<Ending> {
  // Next's bundler would try to bundle what `fork` names.
  const child = spawn(process.execPath, [path.join(packageRoot(), "dist", "build-child.js")], {
    cwd: scratchDir,
    env: bareEnvironment(scratchDir),
    detached: process.platform !== "win32", // Makes it the leader of a process group.
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    serialization: "advanced", // Results may hold bytes.
  });
  let ending: Ending | undefined;
  let stderr = "";
  const killAll = (): void => {
    if (child.pid !== undefined) killProcessGroup(child.pid);
  };
  const end = (reason: Ending): void => {
    if (ending) return;
    ending = reason;
    killAll();
  };
  const abort = (): void => end({ type: "aborted" });
  const timer = setTimeout(() => end({ type: "out-of-time" }), limits.buildMinutes * 60_000);
  signal.addEventListener("abort", abort);

  child.on("message", (message: BuildMessage) => {
    if (message.type === "log" || message.type === "progress") onEvent?.(message);
    else end(message);
  });
  child.stderr?.on("data", (chunk: Buffer) => {
    stderr = (stderr + chunk).slice(-STDERR_KEPT);
  });
  child.on("error", (error) => end({ type: "crashed", details: error.message }));
  child.on("exit", () => ending ?? killAll()); // Its encoders would outlive a crash.
  child.send({ input, memoryMb: limits.buildMemoryMb } satisfies BuildOrder);

  return new Promise((resolve) => {
    child.on("close", (code, killedBy) => {
      clearTimeout(timer);
      signal.removeEventListener("abort", abort);
      // One allocation far beyond the heap limit takes down the whole process, not just the thread.
      if (stderr.includes("heap out of memory")) ending ??= { type: "out-of-memory" };
      resolve(ending ?? { type: "crashed", details: `It ended with ${killedBy ?? code}. ${stderr}` });
    });
  });
}

/** None of the worker's variables, which hold its secrets. Temporary files go where they will be removed. */
function bareEnvironment(scratchDir: string): NodeJS.ProcessEnv {
  const { SystemRoot } = process.env;
  return { NODE_ENV: "production", SystemRoot, TMPDIR: scratchDir, TEMP: scratchDir, TMP: scratchDir };
}
