import { UserError } from "../errors";
import type { BuildEvent, BuildMessage, BuildOrder, BuildOutcome, Jobs, SignAnswer } from "./build-messages";
import { killProcessGroup } from "./process-group";
import { takeProcess } from "./spawn-child";

export type BuildLimits = { buildMinutes: number; buildMemoryMb: number };

type Options<Job extends keyof Jobs = keyof Jobs> = {
  input: Jobs[Job]["input"];
  scratchDir: string;
  limits: BuildLimits;
  signal: AbortSignal;
  onEvent?(event: BuildEvent): void;
  /** Must not reject. Its signal is aborted when the process ends. */
  onSign?(file: string, signal: AbortSignal): Promise<SignAnswer>;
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

function superviseProcess({ input, scratchDir, limits, signal, onEvent, onSign }: Options): Promise<Ending> {
  const child = takeProcess(limits);
  let ending: Ending | undefined;
  const closed = new AbortController();
  let signing = Promise.resolve();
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
    else if (message.type !== "sign") end(message);
    else if (!onSign) end({ type: "crashed", details: "It asked for a signature that it may not have." });
    else signing = signing.then(async () => void child.send(await onSign(message.file, closed.signal), () => {}));
  });
  child.stderr?.on("data", (chunk: Buffer) => {
    stderr = (stderr + chunk).slice(-STDERR_KEPT);
  });
  child.on("error", (error) => end({ type: "crashed", details: error.message }));
  child.on("exit", () => ending ?? killAll()); // Its encoders would outlive a crash.
  child.send({ input, scratchDir } satisfies BuildOrder);

  return new Promise((resolve) => {
    child.on("close", (code, killedBy) => {
      clearTimeout(timer);
      signal.removeEventListener("abort", abort);
      // One allocation far beyond the heap limit takes down the whole process, not just the thread.
      if (stderr.includes("heap out of memory")) ending ??= { type: "out-of-memory" };
      closed.abort();
      void signing.then(() =>
        resolve(ending ?? { type: "crashed", details: `It ended with ${killedBy ?? code}. ${stderr}` }),
      );
    });
  });
}
