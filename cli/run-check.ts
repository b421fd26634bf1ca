import { hasErrors } from "@/compiler/diagnostics/diagnostic";
import { formatDiagnostic } from "@/compiler/diagnostics/locate";
import { checkScript } from "@/server/build/check-script";
import type { CheckFlags } from "./commands/check";
import { EXIT_FAILED } from "./exit";
import { openInput } from "./input";

const JSON_FIELDS = ["file", "line", "column", "severity", "code", "message"];

export async function runCheck(path: string, flags: CheckFlags): Promise<void> {
  const input = openInput(path, flags);
  const problems =
    "folder" in input
      ? await (await import("@/server/project-build/project-folder")).checkProjectFolder(input.folder, {
          ...input.target,
          all: flags.allConfigurations,
        })
      : checkScript(input);
  if (flags.json) console.log(JSON.stringify(problems, JSON_FIELDS, 2));
  else for (const problem of problems) console.log(formatDiagnostic(problem));
  if (hasErrors(problems)) process.exitCode = EXIT_FAILED;
}
