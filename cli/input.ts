import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { CompileOptions } from "@/compiler/compile";
import { findEncoding } from "@/compiler/source/decode-text";
import { createDiskHost } from "@/server/build/disk-host";
import type { BuildTarget } from "@/spec/configurations/configure";
import { PROJECT_LAYOUT } from "@/spec/payload";
import type { InputFlags } from "./commands/input-options";
import { refuseCall } from "./exit";

type Input = { folder: string; target: BuildTarget } | CompileOptions;

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function readEncoding(name: string | undefined): string | undefined {
  if (name === undefined) return undefined;
  return findEncoding(name) ?? refuseCall(`"${name}" is not a known encoding. Use a name such as windows-1251.`);
}

/** A project is named by its folder or by its setupsmith.json. Undefined for anything else. */
export function projectFolderOf(path: string): string | undefined {
  if (isFolder(path)) return path;
  return basename(path) === PROJECT_LAYOUT.spec ? dirname(path) : undefined;
}

/** Checks the call, and tells a project folder from a script. */
export function openInput(input: string, flags: InputFlags): Input {
  const { define, sandbox, encoding, allowExec, configuration, allConfigurations } = flags;
  if (!existsSync(input)) refuseCall(`"${input}" does not exist.`);
  if (sandbox !== undefined && !isFolder(sandbox)) refuseCall(`The sandbox "${sandbox}" is not a folder.`);
  if (sandbox !== undefined && allowExec) refuseCall("A script in a sandbox cannot run programs. Drop one of the two.");
  readEncoding(encoding);

  const host = createDiskHost({ sandbox, allowExec });
  const folder = projectFolderOf(input);
  if (folder === undefined) {
    if (configuration !== undefined || allConfigurations) {
      refuseCall("Only a project has configurations. Give a script its values with -D.");
    }
    return { host, script: input, defines: define, encoding };
  }
  // The host throws for a path outside the sandbox. Links further down are refused by the project build itself.
  for (const part of [PROJECT_LAYOUT.spec, PROJECT_LAYOUT.payload, PROJECT_LAYOUT.assets])
    host.stat(join(folder, part));
  return { folder, target: { configuration, defines: define } };
}
