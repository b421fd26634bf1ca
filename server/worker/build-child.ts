// The entry of a build process. The compiler runs in a second thread, so that however busy it is, the first can
// watch the memory and notice that the worker has gone.
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import type { BuildMessage, BuildOrder } from "./build-messages";
import { killProcessGroup, residentBytes } from "./process-group";

const MEMORY_CHECK_MS = 200;

if (isMainThread) {
  process.once("disconnect", () => killProcessGroup(process.pid));
  process.once("message", supervise);
} else {
  void compile(workerData);
}

function supervise({ input, memoryMb }: BuildOrder): void {
  const send = (message: BuildMessage): void => {
    // A send fails only when the worker has gone, which "disconnect" deals with.
    process.send?.(message, undefined, undefined, () => {});
  };
  const thread = new Worker(new URL(import.meta.url), {
    workerData: input,
    resourceLimits: { maxOldGenerationSizeMb: memoryMb },
  });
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
  const { buildProject } = await import("../project-build/build-project");
  const result = await buildProject({
    ...input,
    onLog: (text: string): void => send({ type: "log", text }),
    onProgress: ({ doneBytes, totalBytes }: { doneBytes: number; totalBytes: number }): void =>
      send({ type: "progress", fraction: totalBytes === 0 ? 0 : doneBytes / totalBytes }),
  });
  send({ type: "finished", result });
}
