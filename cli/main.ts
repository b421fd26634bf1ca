import { Command } from "commander";
import { HostError } from "@/compiler/host/host";
import { description, version } from "../package.json";
import { registerAdmin } from "./commands/admin";
import { registerBackup } from "./commands/backup";
import { registerBuild } from "./commands/build";
import { registerCheck } from "./commands/check";
import { registerExport } from "./commands/export";
import { registerImport } from "./commands/import";
import { registerInspect } from "./commands/inspect";
import { registerIscc } from "./commands/iscc";
import { registerPush } from "./commands/push";
import { registerServe } from "./commands/serve";
import { registerWorker } from "./commands/worker";
import { CommandError, EXIT_FAILED } from "./exit";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const program = new Command("setupsmith").description(description).version(version).enablePositionalOptions();
for (const register of [
  registerBuild,
  registerCheck,
  registerPush,
  registerImport,
  registerExport,
  registerInspect,
  registerIscc,
  registerServe,
  registerWorker,
  registerBackup,
  registerAdmin,
])
  register(program);

program.parseAsync().catch((error: unknown) => {
  const isExplained = error instanceof CommandError || error instanceof HostError;
  console.error(isExplained ? `error: ${error.message}` : error);
  process.exitCode = error instanceof CommandError ? error.exitCode : EXIT_FAILED;
});
