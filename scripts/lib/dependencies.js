import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { withLock } from "../../server/startup/folder-lock.js";
import { root, runNpm } from "./project.js";

/** @typedef {{ version?: string, integrity?: string, optional?: boolean }} LockedPackage */

// npm's record of what it has installed, written when an installation ends.
const INSTALLED = "node_modules/.package-lock.json";

// An npm that runs a script hands its own options down, as in `npm install --global` or `npm pack --dry-run`.
const INTO_THIS_FOLDER = ["--global=false", "--location=project", "--dry-run=false"];

/**
 * Whether every package of the lockfile in `folder` is installed, in its locked version.
 * @param {string} folder
 * @returns {boolean}
 */
export function areDependenciesCurrent(folder) {
  if (!existsSync(path.join(folder, INSTALLED))) return false;
  /** @type {(file: string) => Record<string, LockedPackage>} */
  const readPackages = (file) => JSON.parse(readFileSync(path.join(folder, file), "utf8")).packages;
  const installed = readPackages(INSTALLED);
  return Object.entries(readPackages("package-lock.json")).every(([location, wanted]) => {
    const found = installed[location];
    if (!found) return location === "" || wanted.optional;
    return found.version === wanted.version && found.integrity === wanted.integrity;
  });
}

/** @returns {Promise<void>} */
export function ensureDependencies() {
  return withLock(root, "install", () => {
    if (areDependenciesCurrent(root)) return;
    const isUpdate = existsSync(path.join(root, INSTALLED));
    console.log(isUpdate ? "Updating packages." : "Installing packages. This takes about a minute.");
    const command = isUpdate ? ["install", "--no-save"] : ["ci"];
    runNpm([...command, ...INTO_THIS_FOLDER, "--include=dev", "--no-audit", "--no-fund", "--loglevel=error"], {
      // Its `prepare` must not wait for the lock that this process holds.
      env: { ...process.env, SETUPSMITH_INSTALLING: "1" },
      failure: "The packages could not be installed.",
    });
  });
}
