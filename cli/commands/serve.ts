import { type Command, InvalidArgumentError } from "commander";
import { exitOverStartupFailure } from "@/server/startup/startup-error";

function parseWorkers(text: string): number {
  if (!/^\d{1,2}$/.test(text)) throw new InvalidArgumentError("Give a number from 0 to 99.");
  return Number(text);
}

export function registerServe(program: Command): void {
  program
    .command("serve")
    .description("run the database, the web app and one worker")
    .option("--dev", "compile pages on demand and reload them on changes, in a checkout")
    .option("--workers <count>", "how many workers to run; 0 for the web app alone", parseWorkers, 1)
    .addHelpText("after", "\nSettings come from the environment: HOST, PORT, DATABASE_URL, SETUPSMITH_DATA.")
    .action(async ({ dev = false, workers }: { dev?: boolean; workers: number }) => {
      const { serve } = await import("@/server/startup/serve");
      await serve({ dev, workers }).catch(exitOverStartupFailure);
    });
}
