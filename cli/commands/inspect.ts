import { type Command, Option } from "commander";

export function registerInspect(program: Command): void {
  program
    .command("inspect")
    .description("list and verify what an installer holds")
    .argument("<setup.exe>", "an installer in the format of Inno Setup 6.4")
    .option("--json", "print every table as JSON")
    .addOption(new Option("--code", "list the compiled [Code] section").conflicts("json"))
    .addHelpText("after", "\nEncrypted files are verified too if SETUPSMITH_INSTALLER_PASSWORD holds the password.")
    .action(async (path: string, options: { json?: boolean; code?: boolean }) => {
      const { runInspect } = await import("../run-inspect");
      await runInspect(path, options);
    });
}
