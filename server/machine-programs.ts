// Programs that the machine's own package manager keeps current are preferred to the copies that come from npm.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";

/** As the value of a setting that names a program: the copy from npm, whatever the machine has. */
export const PACKAGED = "packaged";

/** The real paths of the programs with this name on PATH, in its order. A relative entry could lead into users' files. */
export function findAllOnPath(name: string): string[] {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder) && !folder.startsWith("/snap/")) // A snap cannot see our files.
    .map((folder) => path.join(/* turbopackIgnore: true */ folder, name))
    .filter((file) => existsSync(/* turbopackIgnore: true */ file))
    .map((file) => realpathSync(/* turbopackIgnore: true */ file));
}

/** What a program prints, or nothing if it does not run. */
export function outputOf(program: string, args: string[]): string {
  return spawnSync(program, args, { encoding: "latin1", timeout: 30_000, windowsHide: true }).stdout ?? "";
}
