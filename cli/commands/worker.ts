import type { Command } from "commander";
import { exitOverStartupFailure } from "@/server/startup/startup-error";

export function registerWorker(program: Command): void {
  program
    .command("worker")
    .description("run one more worker, on DATABASE_URL or beside a running server")
    .action(async () => {
      const { work } = await import("@/server/startup/work");
      await work().catch(exitOverStartupFailure);
    });
}
