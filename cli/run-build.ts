import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { formatDiagnostic, type LocatedDiagnostic } from "@/compiler/diagnostics/locate";
import { HostError } from "@/compiler/host/host";
import type { SetupModel } from "@/compiler/model";
import { findEncoding } from "@/compiler/source/decode-text";
import { type BuildOptions, buildInstaller } from "@/server/build/build-installer";
import { createDiskHost } from "@/server/build/disk-host";
import { PROJECT_LAYOUT } from "@/spec/payload";
import type { BuildFlags } from "./commands/build";
import { CommandError, EXIT_FAILED, EXIT_WRONG_CALL } from "./exit";
import { createProgressLine } from "./progress-line";

type Outcome = { ok: boolean; problems: Omit<LocatedDiagnostic, "span">[]; outputPath?: string };
type Watchers = Pick<BuildOptions, "signal" | "onProgress">;

const EXIT_INTERRUPTED = 130;

export async function runBuild(input: string, flags: BuildFlags): Promise<void> {
  checkCall(input, flags);
  const progress = createProgressLine();
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort(new CommandError("The build was stopped.", EXIT_INTERRUPTED));
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    const build = isFolder(input) || basename(input) === PROJECT_LAYOUT.spec ? buildFolder : buildScript;
    const outcome = await build(input, flags, { signal: interruption.signal, onProgress: progress.show });
    progress.clear();
    for (const problem of outcome.problems) console.error(formatDiagnostic(problem));
    if (outcome.ok) console.log(`Built ${outcome.outputPath}`);
    else process.exitCode = EXIT_FAILED;
  } catch (error) {
    progress.clear();
    throw error instanceof HostError ? new CommandError(error.message, EXIT_FAILED) : error;
  }
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

function checkCall(input: string, { output, sandbox, encoding }: BuildFlags): void {
  const refuse = (message: string): never => {
    throw new CommandError(message, EXIT_WRONG_CALL);
  };
  if (!existsSync(input)) refuse(`"${input}" does not exist.`);
  if (sandbox !== undefined && !isFolder(sandbox)) refuse(`The sandbox "${sandbox}" is not a folder.`);
  if (output !== undefined && isFolder(output)) refuse(`"${output}" is a folder. Give -o the path of the installer.`);
  if (output !== undefined && resolve(output) === resolve(input))
    refuse("The installer would overwrite its own input.");
  if (encoding !== undefined && !findEncoding(encoding)) refuse(`"${encoding}" is not a known encoding.`);
}

async function buildFolder(input: string, { output, sandbox }: BuildFlags, watchers: Watchers): Promise<Outcome> {
  const folder = isFolder(input) ? input : dirname(input);
  if (sandbox !== undefined) {
    // The host throws for a path outside the sandbox. Links further down are refused by the project build itself.
    const host = createDiskHost({ sandbox });
    for (const part of [PROJECT_LAYOUT.spec, PROJECT_LAYOUT.payload, PROJECT_LAYOUT.assets])
      host.stat(join(folder, part));
  }
  const { buildProjectFolder } = await import("@/server/project-build/project-folder");
  return buildProjectFolder({ folder, outputPath: output, ...watchers });
}

async function buildScript(
  script: string,
  { output, define, sandbox, encoding }: BuildFlags,
  watchers: Watchers,
): Promise<Outcome> {
  let outputPath = output;
  function chooseOutput({ outputFolder, settings }: SetupModel): string {
    // A confined script has no say in where files are written.
    outputPath ??= join(
      sandbox === undefined ? outputFolder : join(dirname(script), "Output"),
      `${settings.OutputBaseFilename}.exe`,
    );
    return outputPath;
  }
  const host = createDiskHost({ sandbox });
  const { ok, diagnostics } = await buildInstaller({
    host,
    script,
    outputPath: chooseOutput,
    defines: define,
    encoding,
    ...watchers,
  });
  return { ok, problems: diagnostics, outputPath };
}
