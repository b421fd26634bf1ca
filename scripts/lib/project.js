import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A failure whose message says all there is to say. */
export class ScriptError extends Error {}

/**
 * Runs a script's body, and prints expected failures without a stack trace.
 * @param {() => Promise<void>} body
 * @returns {Promise<void>}
 */
export async function runScript(body) {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof ScriptError ? error.message : error);
    process.exit(1);
  }
}

/**
 * The script behind a package's command. Running it with Node needs no shell, on any system.
 * @param {string} packageName
 * @param {string} command
 * @returns {string}
 */
export function toolPath(packageName, command = packageName) {
  const folders = createRequire(import.meta.url).resolve.paths(packageName) ?? [];
  const manifest = folders.map((folder) => path.join(folder, packageName, "package.json")).find(existsSync);
  if (!manifest) throw new ScriptError(`The package ${packageName} is missing. Run "npm ci".`);
  const { bin } = JSON.parse(readFileSync(manifest, "utf8"));
  return path.join(path.dirname(manifest), typeof bin === "string" ? bin : bin[command]);
}

/**
 * Runs a program in the project's folder, with its output shown, and throws if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions & { failure: string }} options
 * @returns {void}
 */
export function run(program, args, { failure, ...options }) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: "inherit", ...options });
  if (status !== 0) throw new ScriptError(error ? `${failure} ${error.message}` : failure);
}

/**
 * Runs the npm that started this script, or else the one on the PATH.
 * @param {string[]} args
 * @param {Parameters<typeof run>[2]} options
 * @returns {void}
 */
export function runNpm(args, options) {
  const npm = process.env.npm_execpath;
  if (npm?.endsWith("npm-cli.js")) run(process.execPath, [npm, ...args], options);
  else run("npm", args, { ...options, shell: process.platform === "win32" });
}

/** @returns {void} */
export function requireSupportedNode() {
  const oldest = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8")).engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(oldest, "en", { numeric: true }) < 0) {
    throw new ScriptError(`Setupsmith needs Node.js ${oldest} or later, and this is ${process.versions.node}.`);
  }
}
