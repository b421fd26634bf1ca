import { hasErrors } from "@/compiler/diagnostics/diagnostic";
import { checkScript } from "@/server/build/check-script";
import type { CheckFlags } from "./commands/check";
import { EXIT_FAILED } from "./exit";
import { openInput } from "./input";
import { type Problem, printProblems } from "./print";

const JSON_FIELDS = ["file", "line", "column", "severity", "code", "message"];

async function findProblems(path: string, flags: CheckFlags): Promise<Problem[]> {
  const input = openInput(path, flags);
  if (!("folder" in input)) return checkScript(input);
  const { checkProjectFolder } = await import("@/server/project-build/project-folder");
  return checkProjectFolder(input.folder, { ...input.target, all: flags.allConfigurations });
}

export async function runCheck(path: string, flags: CheckFlags): Promise<void> {
  const problems = await findProblems(path, flags);
  if (flags.json) console.log(JSON.stringify(problems, JSON_FIELDS, 2));
  else printProblems(problems, console.log);
  if (hasErrors(problems)) process.exitCode = EXIT_FAILED;
}
