import type { Command } from "commander";

export function registerIscc(program: Command): void {
  program
    .command("iscc")
    .description("build with the switches, messages and exit codes of Inno Setup's ISCC; see iscc /?")
    .argument("[switches...]")
    .helpOption(false)
    .allowUnknownOption()
    .passThroughOptions()
    .action(async (words: string[]) => {
      const { runIscc } = await import("../iscc/run-iscc");
      await runIscc(words);
    });
}
