import type { Command } from "commander";
import { type InputFlags, withInputOptions } from "./input-options";

export type CheckFlags = InputFlags & { json?: boolean };

export function registerCheck(program: Command): void {
  withInputOptions(program.command("check"))
    .description("report the problems of a .iss script or a project folder, without building")
    .option("--json", "print them as a JSON array")
    .action(async (input: string, flags: CheckFlags) => {
      const { runCheck } = await import("../run-check");
      await runCheck(input, flags);
    });
}
