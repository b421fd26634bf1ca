import type { Command } from "commander";
import { type InputFlags, withInputOptions } from "./input-options";

export type BuildFlags = InputFlags & { output?: string; cache?: string | false };

export function registerBuild(program: Command): void {
  withInputOptions(program.command("build"))
    .description("build an installer from a .iss script or a project folder")
    .option(
      "-o, --output <setup.exe>",
      "where to write the installer (default: as the script says); a folder with --all-configurations",
    )
    .option("--cache <dir>", "where to keep compressed data between builds")
    .option("--no-cache", "compress everything anew, and keep nothing")
    .action(async (input: string, flags: BuildFlags) => {
      const { runBuild } = await import("../run-build");
      await runBuild(input, flags);
    });
}
