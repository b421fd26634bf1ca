import type { Command } from "commander";
import { addDefine, type InputFlags, parsePath } from "./input-options";

export type ImportFlags = Pick<InputFlags, "define" | "encoding"> & { output: string };

export function registerImport(program: Command): void {
  program
    .command("import")
    .description("make a project folder from a .iss script, or add a .reg file to one")
    .argument("<input>", "a .iss script or a .reg file")
    .requiredOption("-o, --output <folder>", "a new or empty folder; for a .reg file, the project's folder", parsePath)
    .option("-D, --define <name=value>", "define a macro, which becomes a variable; can be repeated", addDefine)
    .option("--encoding <name>", "the encoding of files that are not Unicode, such as windows-1251")
    .action(async (input: string, flags: ImportFlags) => {
      if (/\.reg$/i.test(input)) return (await import("../run-import-reg")).runImportReg(input, flags);
      const { runImport } = await import("../run-import");
      await runImport(input, flags);
    });
}
