import { existsSync, mkdirSync, realpathSync, rmSync, unlinkSync } from "node:fs";
import path from "node:path";
import { root, runNpm } from "../lib/project.js";
import { buildPackage } from "./build-package.js";

/**
 * Whether this is the temporary clone that npm packs for a git URL. It runs no `prepack` there.
 * @returns {boolean}
 */
export function isGitInstall() {
  return /[\\/]_cacache[\\/]tmp[\\/]git-clone[^\\/]*$/.test(path.resolve(root));
}

/**
 * npm calls this twice: from a second npm, which it starts to install the clone's packages, and then as it packs.
 * Under `--global` the second npm is global too. It gives the clone no packages, and installs a link to the clone.
 * @returns {Promise<void>}
 */
export async function prepareGitInstall() {
  const isSecondGlobalNpm = process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === "true";
  if (isSecondGlobalNpm || process.env.SETUPSMITH_INSTALLING) return;
  const link = findGlobalLink();
  await (link ? buildInPlaceOf(link) : buildPackage());
}

/** @returns {string | undefined} */
function findGlobalLink() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix) return undefined;
  const installed = path.join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "setupsmith");
  return existsSync(installed) && realpathSync(installed) === realpathSync(root) ? installed : undefined;
}

/**
 * Puts a whole installation where the link is, which would dangle once npm deletes the clone.
 * @param {string} link
 * @returns {Promise<void>}
 */
async function buildInPlaceOf(link) {
  // The first npm is still unpacking dependencies to this path, and they must not land among the clone's.
  unlinkSync(link);
  mkdirSync(link, { recursive: true });
  await buildPackage();
  rmSync(link, { recursive: true, maxRetries: 5 });
  // The first npm goes on to run the install scripts.
  runNpm(["install", "--global", "--install-links", "--ignore-scripts", "--no-audit", "--no-fund", "."], {
    failure: 'Setupsmith could not be installed globally. Run "npm pack" on its URL, and install the tarball.',
  });
}
