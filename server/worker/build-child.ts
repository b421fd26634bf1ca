// The entry of a build process. The compiler runs in a second thread, so that however busy it is, the first can
// watch the memory and notice that the worker has gone.

import { once } from "node:events";
import { constants, getPriority, setPriority } from "node:os";
import { isMainThread, parentPort, SHARE_ENV, Worker, workerData } from "node:worker_threads";
import { type Signer, SigningError } from "../signing/signer";
import type { BuildMessage, BuildOrder, SignAnswer } from "./build-messages";
import { killProcessGroup, residentBytes } from "./process-group";

const MEMORY_CHECK_MS = 200;

/** The rest is for the compiler and the data on its way. */
const ENCODERS_SHARE = 0.7;

if (isMainThread) {
  process.once("disconnect", () => killProcessGroup(process.pid));
  // The worker may have gone while this was loading, and then nothing would say so again.
  if (process.connected) supervise(Number(process.argv[2]));
} else {
  parentPort?.once("message", compile);
  void import("../project-build/build-project");
}

function supervise(memoryMb: number): void {
  const send = (message: BuildMessage): void => {
    // A send fails only when the worker has gone, which "disconnect" deals with.
    process.send?.(message, undefined, undefined, () => {});
  };
  const thread = new Worker(new URL(import.meta.url), {
    workerData: memoryMb,
    env: SHARE_ENV,
    resourceLimits: { maxOldGenerationSizeMb: memoryMb },
  });
  process.once("message", ({ input, scratchDir }: BuildOrder) => {
    // Temporary files go where they will be removed.
    process.chdir(scratchDir);
    Object.assign(process.env, { TMPDIR: scratchDir, TEMP: scratchDir, TMP: scratchDir });
    watch(thread, memoryMb, send);
    thread.postMessage(input);
    process.on("message", (answer) => thread.postMessage(answer));
  });
  // A spare that fails ends, and another is started in its place.
  thread.once("error", () => thread.listenerCount("error") === 0 && process.exit(1));
}

function watch(thread: Worker, memoryMb: number, send: (message: BuildMessage) => void): void {
  thread.on("message", send);
  thread.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "ERR_WORKER_OUT_OF_MEMORY") send({ type: "out-of-memory" });
    else send({ type: "crashed", details: error.stack ?? String(error) });
  });
  thread.on("exit", (code) =>
    send({ type: "crashed", details: `The compiler ended with code ${code} and no result.` }),
  );
  setInterval(() => {
    if (residentBytes() > memoryMb * 2 ** 20) send({ type: "out-of-memory" });
  }, MEMORY_CHECK_MS);
}

const askWorkerToSign: Signer = async (file) => {
  if (!parentPort) throw new Error("Only the compiler's thread signs.");
  parentPort.postMessage({ type: "sign", file } satisfies BuildMessage);
  const [answer] = (await once(parentPort, "message")) as [SignAnswer];
  if ("refusal" in answer) throw new SigningError(answer.refusal);
  return answer.signature;
};

async function compile(input: BuildOrder["input"]): Promise<void> {
  const send = (message: BuildMessage): void => parentPort?.postMessage(message);
  if ("script" in input) {
    const { importFiles } = await import("../exchange/import-files");
    return send({ type: "finished", result: importFiles(input) });
  }
  if (!("outputPath" in input)) {
    const { scriptTree } = await import("../exchange/script-tree");
    return send({ type: "finished", result: await scriptTree(input) });
  }
  // Saving must stay quick beside builds. On Linux a priority is the thread's, and the encoders that it starts inherit it.
  const { PRIORITY_LOW, PRIORITY_BELOW_NORMAL } = constants.priority;
  setPriority(input.warmOnly ? PRIORITY_LOW : Math.max(getPriority(), PRIORITY_BELOW_NORMAL));
  const { buildProject } = await import("../project-build/build-project");
  const result = await buildProject({
    ...input,
    ...(input.warmOnly && { spec: { ...input.spec, install: { ...input.spec.install, signing: "never" } } }),
    signing: input.signs ? () => askWorkerToSign : undefined,
    encoderBytes: workerData * 2 ** 20 * ENCODERS_SHARE,
    onLog: (text: string): void => send({ type: "log", text }),
    onProgress: ({ doneBytes, totalBytes }: { doneBytes: number; totalBytes: number }): void =>
      send({ type: "progress", fraction: totalBytes === 0 ? 0 : doneBytes / totalBytes }),
  });
  send({ type: "finished", result });
}
