import { installedMainProgram, isInstalled } from "../../installed-files";
import { type Field, template } from "../../kinds/fields";
import { type Context, error, type Finding, warning } from "../../kinds/kind";
import { type Code, joinCode, pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { toTyped } from "../../text/template";
import { pathFault } from "../../text/windows-path";
import { argumentsCode } from "../arguments-code";

export function programField(): Field<string> {
  return template({ label: "Program" }, "installed-files");
}

export function argumentsField(help = "Fields and folders in them are quoted for you."): Field<string> {
  return template({ label: "Arguments", help });
}

export function usualProgram(context: Context): string {
  return installedMainProgram(context) ?? "";
}

export function* checkProgram(program: string, context: Context): Generator<Finding<{ program: string }>> {
  if (program === "")
    return yield error("program", "missing-target", "Name the program, or choose a main program under Product.");
  const fault = pathFault(program);
  if (fault) yield error("program", "invalid-path", fault);
  else if (program.startsWith("{app}\\") && !isInstalled(program, context))
    yield warning("program", "target-not-installed", `Setup does not install ${toTyped(program)}.`);
}

/** A whole command line, with the program in quotes. */
export function commandCode(program: string, args: string): Code {
  const quoted = pascal`SsCommand_Enclose(${templateCode(program)})`;
  return args.trim() === "" ? quoted : joinCode([quoted, " ", argumentsCode(args.trim())], " + ");
}
