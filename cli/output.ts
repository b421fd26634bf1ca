// What -o may name. A slip of the hand must not cost the author a file.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { foldCase } from "@/compiler/host/paths";
import { LinkError } from "@/compiler/link/ports";
import type { SetupModel } from "@/compiler/model";
import { onDisk, readRange } from "@/server/build/read-range";
import { PROJECT_LAYOUT } from "@/spec/payload";
import { refuseCall } from "./exit";
import { isFolder } from "./input";

const isNamedAsProgram = (path: string): boolean => /\.exe$/i.test(path);

export const namesFolder = (output: string): boolean => isFolder(output) || /[\\/]$/.test(output);

export function requireFreshFolder(output: string): void {
  // To the system "absent/.." does not exist, yet paths that are joined to it lead into the working folder.
  const folder = resolve(output);
  if (existsSync(folder) && !(isFolder(folder) && readdirSync(folder).length === 0)) {
    refuseCall(`"${output}" exists already. Give -o a new or empty folder.`);
  }
}

export function requireFolderForInstallers(output: string): void {
  if (isNamedAsProgram(output) || (existsSync(output) && !isFolder(output))) {
    refuseCall("With --all-configurations, give -o a folder: each installer has its own name.");
  }
}

export function requireInstallerPath(output: string): void {
  if (namesFolder(output)) {
    refuseCall(
      `"${output}" is a folder. Give -o the path of the installer, such as ${join(output, "tool-setup.exe")}.`,
    );
  }
  if (existsSync(output) && !mayBeReplaced(output)) {
    refuseCall(`"${output}" exists and is no installer, so it is not replaced. Give -o another path.`);
  }
}

function mayBeReplaced(path: string): boolean {
  if (!statSync(path).isFile()) return false;
  if (isNamedAsProgram(path)) return true;
  const start = Buffer.from(onDisk(path, () => readRange(path, 0, 2))).toString("latin1");
  return start === "" || start === "MZ";
}

export function requireOutsideProject(output: string, project: string): void {
  for (const part of [PROJECT_LAYOUT.payload, PROJECT_LAYOUT.assets]) {
    if (`${resolve(output)}${sep}`.startsWith(`${resolve(project, part)}${sep}`)) {
      refuseCall(`"${output}" lies among the project's own files. Give -o a path outside ${join(project, part)}.`);
    }
  }
}

/** The installer would replace the author's program, or hold the installer of the build before it. */
export function refuseAmongSources(installer: string, { storedFiles }: SetupModel): void {
  if (!existsSync(installer)) return;
  const target = foldCase(resolve(installer));
  const source = storedFiles.find(({ path }) => foldCase(resolve(path)) === target);
  if (!source) return;
  const message = `This packs "${installer}", which is also where the installer goes. Exclude it, or choose another output.`;
  throw new LinkError("output-is-source", message, source.span);
}
