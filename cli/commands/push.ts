import type { Command } from "commander";
import { type ServerFlags, serverOptions } from "./remote-options";

export function registerPush(program: Command): void {
  const push = program
    .command("push")
    .description("upload what changed in a folder to a project on a server")
    .argument("<folder>", "a program's folder, or a project folder with its setupsmith.json")
    .addHelpText("after", "\nThe token comes from SETUPSMITH_TOKEN.")
    .action(async (folder: string, flags: ServerFlags) => (await import("../remote/run-push")).runPush(folder, flags));
  for (const option of serverOptions()) push.addOption(option);
}
