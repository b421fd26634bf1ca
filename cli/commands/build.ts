import type { Command } from "commander";
import { type InputFlags, withInputOptions } from "./input-options";

export type BuildFlags = InputFlags & {
  output?: string;
  cache?: string | false;
  signPfx?: string;
  signCommand?: string;
};

export function registerBuild(program: Command): void {
  withInputOptions(program.command("build"))
    .description("build an installer from a .iss script or a project folder")
    .option(
      "-o, --output <setup.exe>",
      "where to write the installer (default: as the script says); a folder with --all-configurations",
    )
    .option("--sign-pfx <file>", "sign with this PKCS#12 file; its password is read from SETUPSMITH_PFX_PASSWORD")
    .option("--sign-command <command>", "sign by running this command, with $f for the file")
    .option("--cache <dir>", "where to keep compressed data between builds")
    .option("--no-cache", "compress everything anew, and keep nothing")
    .action(async (input: string, flags: BuildFlags) => {
      const { runBuild } = await import("../run-build");
      await runBuild(input, flags);
    });
}
