import { type Command, InvalidArgumentError } from "commander";

export type BuildFlags = { output?: string; define?: Record<string, string>; sandbox?: string; encoding?: string };

export function registerBuild(program: Command): void {
  program
    .command("build")
    .description("build an installer from a .iss script or a project folder")
    .argument("<input>", "a .iss script, a project folder or its setupsmith.json")
    .option("-o, --output <setup.exe>", "where to write the installer (default: as the script says)")
    .option("-D, --define <name=value>", "define a preprocessor macro; can be repeated", addDefine)
    .option("--sandbox <dir>", "let the script read nothing outside this folder")
    .option("--encoding <name>", "the encoding of scripts that are not Unicode, such as windows-1251")
    .action(async (input: string, flags: BuildFlags) => {
      const { runBuild } = await import("../run-build");
      await runBuild(input, flags);
    });
}

function addDefine(definition: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value = ""] = /^([a-z_]\w*)(?:=(.*))?$/is.exec(definition) ?? [];
  if (!name) throw new InvalidArgumentError("Write it as NAME=VALUE.");
  return { ...earlier, [name]: value };
}
