import path from "node:path";
import { hasErrors } from "@/compiler/diagnostics/diagnostic";
import type { SpecProblem } from "@/spec";
import { mergeProblems } from "@/spec/configurations/check-all";
import type { BuildTarget } from "@/spec/configurations/configure";
import { buildProject, checkProject, type ProjectBuild, type ProjectContent } from "./build-project";
import { type FolderProblem, openFolder } from "./open-folder";

type FolderOptions = Pick<
  ProjectBuild,
  "target" | "cacheFolder" | "sourceDate" | "signing" | "onLog" | "onProgress" | "signal"
> & {
  folder: string;
};

/** By default the installer goes into the project's `Output` folder, under the name that the project gives it. */
export type FolderBuild = FolderOptions & { outputPath?: string };

export type FolderBuildResult = { ok: boolean; problems: FolderProblem[]; outputPath: string };

/** Runs a step for each configuration in turn, or once for a project that has none. */
async function forEachConfiguration(
  content: ProjectContent,
  step: (content: ProjectContent) => Promise<SpecProblem[]>,
): Promise<SpecProblem[]> {
  const { spec, target } = content;
  if (spec.configurations.length === 0) return step(content);
  const problems: [string, SpecProblem[]][] = [];
  for (const { id, name } of spec.configurations) {
    problems.push([name, await step({ ...content, target: { ...target, configuration: id } })]);
  }
  return mergeProblems(spec, problems);
}

export async function checkProjectFolder(
  folder: string,
  { all, ...target }: BuildTarget & { all?: boolean } = {},
): Promise<FolderProblem[]> {
  const opened = await openFolder(folder, target);
  if (Array.isArray(opened)) return opened;
  const problems = all ? forEachConfiguration(opened.content, checkProject) : checkProject(opened.content);
  return (await problems).map(opened.place);
}

export async function buildProjectFolder({ folder, outputPath, ...options }: FolderBuild): Promise<FolderBuildResult> {
  const opened = await openFolder(folder, options.target);
  if (Array.isArray(opened)) return { ok: false, problems: opened, outputPath: "" };
  const chooseOutput = (fileName: string): string => outputPath ?? path.join(folder, "Output", fileName);
  const { ok, problems, fileName } = await buildProject({ ...options, ...opened.content, outputPath: chooseOutput });
  return { ok, problems: problems.map(opened.place), outputPath: chooseOutput(fileName) };
}

/** Builds nothing unless every configuration passes its checks. */
export async function buildEveryConfiguration({
  folder,
  outputFolder = path.join(folder, "Output"),
  ...options
}: FolderOptions & { outputFolder?: string }): Promise<{
  ok: boolean;
  problems: FolderProblem[];
  outputPaths: string[];
}> {
  const opened = await openFolder(folder, options.target);
  if (Array.isArray(opened)) return { ok: false, problems: opened, outputPaths: [] };
  const outputPaths: string[] = [];
  const outputPath = (fileName: string): string => path.join(outputFolder, fileName);
  async function build(content: ProjectContent): Promise<SpecProblem[]> {
    const { ok, problems, fileName } = await buildProject({ ...options, ...content, outputPath });
    if (ok) outputPaths.push(outputPath(fileName));
    return problems;
  }
  const checked = await forEachConfiguration(opened.content, checkProject);
  const problems = hasErrors(checked) ? checked : await forEachConfiguration(opened.content, build);
  return { ok: !hasErrors(problems), problems: problems.map(opened.place), outputPaths };
}
