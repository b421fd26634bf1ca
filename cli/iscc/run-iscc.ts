import { statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import type { LocatedDiagnostic } from "@/compiler/diagnostics/locate";
import { ENGINE_VERSION } from "@/compiler/engine/header";
import type { CompilerHost } from "@/compiler/host/host";
import type { SetupModel } from "@/compiler/model";
import { buildInstaller } from "@/server/build/build-installer";
import { createDiskHost } from "@/server/build/disk-host";
import { version } from "../../package.json";
import { defaultCacheFolder } from "../cache-folder";
import { EXIT_FAILED, EXIT_WRONG_CALL } from "../exit";
import { refuseAmongSources } from "../output";
import { printable } from "../print";
import { signingByName } from "../signing";
import { readSourceDate } from "../source-date";
import { watchBuild } from "../watch-build";
import { type IsccCall, parseSwitches, USAGE } from "./switches";

const STDIN = "<stdin>";

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** Build scripts written for Windows spell paths with backslashes. */
const localPath = (path: string): string => resolve(path.replaceAll("\\", "/"));

function withStandardInput(host: CompilerHost, bytes: Uint8Array): CompilerHost {
  const entry = { name: STDIN, isFolder: false, size: bytes.length, modified: 0 };
  return {
    ...host,
    stat: (path) => (basename(path) === STDIN ? entry : host.stat(path)),
    read: (path, offset, length) =>
      basename(path) === STDIN ? bytes.subarray(offset, offset + length) : host.read(path, offset, length),
  };
}

// Tools parse these lines, so they keep ISCC's form.
function report({ severity, file, line, message }: LocatedDiagnostic, say: (text: string) => void): void {
  const name = basename(file) === STDIN ? STDIN : file;
  if (severity === "error") console.error(printable(`Error on line ${line} in ${name}: ${message}`));
  else if (severity === "warning") say(`Warning: ${name}, Line ${line}: ${message}`);
  else say(message);
}

async function build(call: IsccCall, scriptName: string): Promise<boolean> {
  const { quiet, outputFolder, outputEnabled, outputBaseName, allowExec, signCommands, ...options } = call;
  const say = (text: string): void => (quiet ? undefined : console.log(printable(text)));
  const disk = createDiskHost({ allowExec });
  const host = scriptName === "-" ? withStandardInput(disk, await buffer(process.stdin)) : disk;
  const script = localPath(scriptName === "-" ? STDIN : scriptName);
  function outputPath(model: SetupModel): string {
    const folder = outputFolder ? localPath(outputFolder) : model.outputFolder;
    const installer = join(folder, `${model.settings.OutputBaseFilename}.exe`);
    refuseAmongSources(installer, model);
    return installer;
  }

  say(`Setupsmith ${version} Command-Line Compiler\nCompiler engine version: Inno Setup ${ENGINE_VERSION}\n`);
  const started = performance.now();
  const { ok, diagnostics, outputFiles } = await watchBuild(async ({ signal, onProgress }) =>
    buildInstaller({
      ...options,
      host,
      script,
      outputPath,
      cacheFolder: defaultCacheFolder(),
      sourceDate: readSourceDate(),
      signing: signCommands && (await signingByName(signCommands)),
      overrides: { outputEnabled, outputBaseName },
      signal,
      onProgress: quiet ? undefined : onProgress,
    }),
  );
  for (const diagnostic of diagnostics) report(diagnostic, say);
  if (!ok) return false;
  const installer = outputFiles[0];
  const result = installer ? `Resulting Setup program filename is:\n${resolve(installer)}` : "Output was disabled.";
  say(`\nSuccessful compile (${((performance.now() - started) / 1000).toFixed(3)} sec). ${result}`);
  return true;
}

export async function runIscc(words: string[]): Promise<void> {
  const call = parseSwitches(words, isFile);
  if (typeof call === "string" || call.script === undefined) {
    console.error(typeof call === "string" ? call : USAGE);
    process.exitCode = EXIT_WRONG_CALL;
  } else if (!(await build(call, call.script))) {
    console.error("Compile aborted.");
    process.exitCode = EXIT_FAILED;
  }
}
