import { logger } from "../logger";
import { keepTidy } from "../storage/keep-tidy";
import { attach } from "./attach";
import { requireSevenZip } from "./require-seven-zip";
import { exitAfter, whenAskedToStop } from "./shutdown";

export async function work(): Promise<void> {
  requireSevenZip();
  await attach();
  const { runWorker } = await import("../worker/run-worker");
  const worker = await runWorker();
  keepTidy();
  exitAfter(whenAskedToStop(), () => worker.stop());
  void worker.broken.then((error) => {
    logger.fatal({ err: error }, "The worker has lost track of its jobs, and ends so that they are taken over");
    process.exit(1);
  });
  console.log("The worker is waiting for builds.");
  if (process.connected) process.send?.("ready");
}
