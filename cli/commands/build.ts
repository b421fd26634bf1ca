import type { Command } from "commander";
import { type InputFlags, parsePath, withInputOptions } from "./input-options";
import { addRemoteOptions, type RemoteBuildFlags, refuseMisplacedFlags } from "./remote-options";

export type BuildFlags = InputFlags & {
  output?: string;
  cache?: string | false;
  signPfx?: string;
  signCommand?: string;
};

export function registerBuild(program: Command): void {
  const build: Command = withInputOptions(program.command("build"))
    .description("build an installer from a .iss script or a project folder")
    .option(
      "-o, --output <setup.exe>",
      "where to write the installer (default: as the script says); a folder with --all-configurations",
      parsePath,
    )
    .option("--sign-pfx <file>", "sign with this PKCS#12 file; its password is read from SETUPSMITH_PFX_PASSWORD")
    .option("--sign-command <command>", "sign by running this command, with $f for the file")
    .option("--cache <dir>", "where to keep compressed data between builds")
    .option("--no-cache", "compress everything anew, and keep nothing")
    .action(async (input: string | undefined, flags: BuildFlags & RemoteBuildFlags) => {
      refuseMisplacedFlags(build);
      if (flags.remote) return (await import("../remote/run-remote-build")).runRemoteBuild(input, flags);
      if (input === undefined) build.error("error: missing required argument 'input'");
      const { runBuild } = await import("../run-build");
      await runBuild(input, flags);
    });
  addRemoteOptions(build);
}
