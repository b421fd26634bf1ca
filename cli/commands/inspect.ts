import type { Command } from "commander";

export function registerInspect(program: Command): void {
  program
    .command("inspect")
    .description("list and verify what an installer holds")
    .argument("<setup.exe>", "an installer in the format of Inno Setup 6.4")
    .option("--json", "print every table as JSON")
    .action(async (path: string, { json = false }: { json?: boolean }) => {
      const { runInspect } = await import("../run-inspect");
      await runInspect(path, json);
    });
}
