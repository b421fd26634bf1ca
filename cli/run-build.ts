import { dirname, join, resolve } from "node:path";
import { formatDiagnostic, type LocatedDiagnostic } from "@/compiler/diagnostics/locate";
import type { SetupModel } from "@/compiler/model";
import { type BuildOptions, buildInstaller } from "@/server/build/build-installer";
import { defaultCacheFolder } from "./cache-folder";
import type { BuildFlags } from "./commands/build";
import { EXIT_FAILED, refuseCall } from "./exit";
import { isFolder, openInput } from "./input";
import { type Watchers, watchBuild } from "./watch-build";

type Outcome = { ok: boolean; problems: Omit<LocatedDiagnostic, "span">[]; outputPath?: string };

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
    outputPath: outputFiles?.find((file) => file === output || /\.exe$/i.test(file)),
  };
}

export async function runBuild(path: string, flags: BuildFlags): Promise<void> {
  const input = openInput(path, flags);
  const { output } = flags;
  if (output !== undefined && isFolder(output))
    refuseCall(`"${output}" is a folder. Give -o the path of the installer.`);
  if (output !== undefined && resolve(output) === resolve(path))
    refuseCall("The installer would overwrite its own input.");

  const cacheFolder = flags.cache === false ? undefined : (flags.cache ?? defaultCacheFolder());
  const { ok, problems, outputPath } = await watchBuild<Outcome>(async (watchers) => {
    if (!("folder" in input)) return buildScript({ ...input, cacheFolder }, flags, watchers);
    const { buildProjectFolder } = await import("@/server/project-build/project-folder");
    return buildProjectFolder({ ...input, ...watchers, cacheFolder, outputPath: output });
  });
  for (const problem of problems) console.error(formatDiagnostic(problem));
  if (ok) console.log(outputPath ? `Built ${outputPath}` : "The script compiles, but its Output=no asks for no file.");
  else process.exitCode = EXIT_FAILED;
}
