import { type Command, InvalidArgumentError, Option } from "commander";

export type InputFlags = {
  define?: Record<string, string>;
  sandbox?: string;
  encoding?: string;
  allowExec?: boolean;
  configuration?: string;
  allConfigurations?: boolean;
};

/** Splits NAME=VALUE. A bare name is defined as empty. */
export function parseDefinition(definition: string): Record<string, string> | undefined {
  const [, name, value = ""] = /^\s*([a-z_]\w*)\s*(?:=(.*))?$/is.exec(definition) ?? [];
  return name ? { [name]: value } : undefined;
}

export function addDefine(definition: string, earlier: Record<string, string> = {}): Record<string, string> {
  const parsed = parseDefinition(definition);
  if (!parsed) throw new InvalidArgumentError("Write it as NAME=VALUE.");
  return { ...earlier, ...parsed };
}

/** An unset variable in a shell script gives an empty path, which would stand for the working folder. */
export function parsePath(path: string): string {
  if (path === "") throw new InvalidArgumentError("The path is empty.");
  return path;
}

/** What `build` and `check` share. */
export function withInputOptions(command: Command): Command {
  return command
    .argument("<input>", "a .iss script, a project folder or its setupsmith.json")
    .option(
      "-D, --define <name=value>",
      "define a script's macro, or set a project's fixed variable; can be repeated",
      addDefine,
    )
    .option("--configuration <name>", "the build configuration of a project")
    .addOption(new Option("--all-configurations", "every build configuration of a project").conflicts("configuration"))
    .option("--sandbox <dir>", "confine the script to this folder, with no environment, as on the server")
    .option("--allow-exec", "let the preprocessor run programs")
    .option("--encoding <name>", "the encoding of scripts that are not Unicode, such as windows-1251");
}
