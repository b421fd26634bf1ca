import { type Command, Option } from "commander";
import { addDefine, type InputFlags, parsePath } from "./input-options";

export type ExportFlags = Pick<InputFlags, "define" | "configuration"> & { output: string; project?: boolean };

export function registerExport(program: Command): void {
  program
    .command("export")
    .description("write a project as setup.iss with its files, for the official compiler")
    .argument("<project>", "a project folder or its setupsmith.json")
    .requiredOption("-o, --output <folder>", "a new or empty folder, or a new .zip file", parsePath)
    .addOption(
      new Option("--project", "write the project folder instead, tidied and with its JSON Schema").conflicts([
        "configuration",
        "define",
      ]),
    )
    .option("--configuration <name>", "the build configuration")
    .option("-D, --define <name=value>", "set a fixed variable; can be repeated", addDefine)
    .action(async (project: string, flags: ExportFlags) => {
      const { runExport } = await import("../run-export");
      await runExport(project, flags);
    });
}
