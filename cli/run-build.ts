import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { formatDiagnostic, type LocatedDiagnostic } from "@/compiler/diagnostics/locate";
import type { SetupModel } from "@/compiler/model";
import { type BuildOptions, buildInstaller } from "@/server/build/build-installer";
import { defaultCacheFolder } from "./cache-folder";
import type { BuildFlags } from "./commands/build";
import { EXIT_FAILED, refuseCall } from "./exit";
import { isFolder, openInput } from "./input";
import { signingFromFlags } from "./signing";
import { readSourceDate } from "./source-date";
import { type Watchers, watchBuild } from "./watch-build";

type Outcome = { ok: boolean; problems: Omit<LocatedDiagnostic, "span">[]; outputPaths: string[] };

async function buildScript(
  options: Omit<BuildOptions, "outputPath">,
  { output, sandbox }: BuildFlags,
  watchers: Watchers,
): Promise<Outcome> {
  function chooseOutput({ outputFolder, settings }: SetupModel): string {
    // A confined script has no say in where files are written.
    const folder = sandbox === undefined ? outputFolder : join(dirname(options.script), "Output");
    return output ?? join(folder, `${settings.OutputBaseFilename}.exe`);
  }
  // Asking for a file outweighs the script's Output=no.
  const overrides = output === undefined ? {} : { outputEnabled: true };
  const { ok, diagnostics, outputFiles } = await buildInstaller({
    ...options,
    ...watchers,
    outputPath: chooseOutput,
    overrides,
  });
  return {
    ok,
    problems: diagnostics,
    outputPaths: outputFiles?.filter((file) => file === output || /\.exe$/i.test(file)).slice(0, 1) ?? [],
  };
}

export async function runBuild(path: string, flags: BuildFlags): Promise<void> {
  const input = openInput(path, flags);
  const { output } = flags;
  if (
    output !== undefined &&
    flags.allConfigurations &&
    (/\.exe$/i.test(output) || (existsSync(output) && !isFolder(output)))
  )
    refuseCall("With --all-configurations, give -o a folder: each installer has its own name.");
  if (output !== undefined && !flags.allConfigurations && isFolder(output))
    refuseCall(`"${output}" is a folder. Give -o the path of the installer.`);
  if (output !== undefined && !flags.allConfigurations && resolve(output) === resolve(path))
    refuseCall("The installer would overwrite its own input.");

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
  for (const problem of problems) console.error(formatDiagnostic(problem));
  if (!ok) process.exitCode = EXIT_FAILED;
  else if (outputPaths.length === 0) console.log("The script compiles, but its Output=no asks for no file.");
  else for (const outputPath of outputPaths) console.log(`Built ${outputPath}`);
}
