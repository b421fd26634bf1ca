import { join } from "node:path";
import { systemReason } from "@/server/build/read-range";
import { projectTree } from "@/server/exchange/project-tree";
import { scriptTree } from "@/server/exchange/script-tree";
import { writeTree } from "@/server/exchange/write-tree";
import { writeZip } from "@/server/exchange/zip-tree";
import { checkProject, type ProjectContent } from "@/server/project-build/build-project";
import { type FolderProblem, openFolder } from "@/server/project-build/open-folder";
import type { SpecProblem } from "@/spec";
import { PROJECT_LAYOUT } from "@/spec/payload";
import type { ExportFlags } from "./commands/export";
import { CommandError, EXIT_FAILED, refuseCall } from "./exit";
import { isFolder, openInput } from "./input";
import { requireFreshFolder, requireOutsideProject } from "./output";
import { printProblems } from "./print";

function fail(problems: FolderProblem[]): void {
  printProblems(problems);
  process.exitCode = EXIT_FAILED;
}

/** The compiler's errors, such as a missing source, do not hold an export back, as they can be mended in it. */
async function warningsOf(content: ProjectContent): Promise<SpecProblem[]> {
  return (await checkProject(content)).map((problem) =>
    problem.severity === "error"
      ? {
          ...problem,
          severity: "warning",
          message: `${problem.message} Until this is fixed, the script will not build.`,
        }
      : problem,
  );
}

export async function runExport(project: string, { output, ...flags }: ExportFlags): Promise<void> {
  const input = openInput(project, flags);
  if (!("folder" in input)) refuseCall(`"${project}" is not a project folder or its ${PROJECT_LAYOUT.spec}.`);
  // The script's wildcards would pack what an earlier export left.
  requireFreshFolder(output);
  requireOutsideProject(output, input.folder);
  const opened = await openFolder(input.folder, input.target);
  if (Array.isArray(opened)) return fail(opened);
  const { content, place } = opened;
  const { tree, problems } = flags.project ? { tree: projectTree(content), problems: [] } : await scriptTree(content);
  if (!tree) return fail(problems.map(place));
  if (!flags.project) printProblems((await warningsOf(content)).map(place));
  const isZip = /\.zip$/i.test(output) && !isFolder(output);
  await (isZip ? writeZip : writeTree)(tree, output).catch((error: Error) => {
    throw new CommandError(`"${output}" could not be written: ${systemReason(error) ?? error.message}.`, EXIT_FAILED);
  });
  console.log(`Exported ${isZip || flags.project ? output : join(output, PROJECT_LAYOUT.script)}`);
}
