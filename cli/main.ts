import { Command } from "commander";
import { description, version } from "../package.json";
import { registerBuild } from "./commands/build";
import { registerInspect } from "./commands/inspect";
import { registerServe } from "./commands/serve";
import { registerWorker } from "./commands/worker";
import { CommandError, EXIT_FAILED } from "./exit";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const program = new Command("setupsmith").description(description).version(version);
for (const register of [registerBuild, registerInspect, registerServe, registerWorker]) register(program);

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof CommandError ? `error: ${error.message}` : error);
  process.exitCode = error instanceof CommandError ? error.exitCode : EXIT_FAILED;
});
