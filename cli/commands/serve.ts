import type { Command } from "commander";
import { exitOverStartupFailure } from "@/server/startup/startup-error";

export function registerServe(program: Command): void {
  program
    .command("serve")
    .description("Run the database, the web app and one worker")
    .option("--dev", "compile pages on demand and reload them on changes, in a checkout", false)
    .addHelpText("after", "\nSettings come from the environment: HOST, PORT, DATABASE_URL, SETUPSMITH_DATA.")
    .action(async (options: { dev: boolean }) => {
      const { serve } = await import("@/server/startup/serve");
      await serve(options).catch(exitOverStartupFailure);
    });
}
