import { dirname, join } from "node:path";
import type { SetupModel } from "@/compiler/model";
import { type BuildOptions, buildInstaller } from "@/server/build/build-installer";
import { defaultCacheFolder } from "./cache-folder";
import type { BuildFlags } from "./commands/build";
import { EXIT_FAILED } from "./exit";
import { openInput } from "./input";
import { refuseAmongSources, requireFolderForInstallers, requireInstallerPath, requireOutsideProject } from "./output";
import { type Problem, printProblems } from "./print";
import { signingFromFlags } from "./signing";
import { readSourceDate } from "./source-date";
import { type Watchers, watchBuild } from "./watch-build";

type Outcome = { ok: boolean; problems: Problem[]; outputPaths: string[] };

async function buildScript(
  options: Omit<BuildOptions, "outputPath">,
  { output, sandbox }: BuildFlags,
  watchers: Watchers,
): Promise<Outcome> {
  function chooseOutput(model: SetupModel): string {
    // A confined script has no say in where files are written.
    const folder = sandbox === undefined ? model.outputFolder : join(dirname(options.script), "Output");
    const installer = output ?? join(folder, `${model.settings.OutputBaseFilename}.exe`);
    refuseAmongSources(installer, model);
    return installer;
  }
  // Asking for a file outweighs the script's Output=no.
  const overrides = output === undefined ? {} : { outputEnabled: true };
  const { ok, diagnostics, outputFiles } = await buildInstaller({
    ...options,
    ...watchers,
    outputPath: chooseOutput,
    overrides,
  });
  return { ok, problems: diagnostics, outputPaths: outputFiles.slice(0, 1) };
}

export async function runBuild(path: string, flags: BuildFlags): Promise<void> {
  const input = openInput(path, flags);
  const { output } = flags;
  if (output !== undefined) {
    if (flags.allConfigurations) requireFolderForInstallers(output);
    else requireInstallerPath(output);
    if ("folder" in input) requireOutsideProject(output, input.folder);
  }

  const signing = await signingFromFlags(flags);
  const cacheFolder = flags.cache === false ? undefined : (flags.cache ?? defaultCacheFolder());
  const sourceDate = readSourceDate();
  const { ok, problems, outputPaths } = await watchBuild<Outcome>(async (watchers) => {
    if (!("folder" in input)) return buildScript({ ...input, cacheFolder, sourceDate, signing }, flags, watchers);
    const { buildEveryConfiguration, buildProjectFolder } = await import("@/server/project-build/project-folder");
    const options = { ...input, ...watchers, cacheFolder, sourceDate, signing };
    if (flags.allConfigurations) return buildEveryConfiguration({ ...options, outputFolder: output });
    const built = await buildProjectFolder({ ...options, outputPath: output });
    return { ...built, outputPaths: [built.outputPath] };
  });
  printProblems(problems);
  if (!ok) process.exitCode = EXIT_FAILED;
  else for (const outputPath of outputPaths) console.log(`Built ${outputPath}`);
}
