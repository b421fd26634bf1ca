import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The folder that holds our package.json, whether this code runs from source, from `dist/` or inside Next. */
export function packageRoot(): string {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (!existsSync(path.join(/* turbopackIgnore: true */ folder, "bin", "setupsmith.js"))) {
    const parent = path.dirname(folder);
    if (parent === folder) throw new Error(`No Setupsmith package holds ${import.meta.url}.`);
    folder = parent;
  }
  return folder;
}

/** An installed package is replaced on every update, unlike a checkout, so nothing may be stored in it. */
export function isInstalledPackage(): boolean {
  return packageRoot().split(path.sep).includes("node_modules");
}
