import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { run } from "../lib/project.js";

/** @type {(program: string, args: string[]) => boolean} */
export const succeeds = (program, args) => spawnSync(program, args, { stdio: "ignore", timeout: 60_000 }).status === 0;

/** @type {(program: string, args: string[]) => string} */
export const outputOf = (program, args) => spawnSync(program, args, { encoding: "utf8" }).stdout ?? "";

/**
 * @param {string} name
 * @returns {string | undefined}
 */
export function findOnPath(name) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return folders.map((folder) => path.join(folder, name)).find(existsSync);
}

/**
 * This system's release, if it is Debian or Ubuntu and we may install packages without asking for a password.
 * @returns {{ id: string, codename: string } | undefined}
 */
export function installableSystem() {
  if (process.platform !== "linux" || !existsSync("/etc/os-release")) return undefined;
  const release = readFileSync("/etc/os-release", "utf8");
  /** @type {(name: string) => string} */
  const field = (name) => new RegExp(`^${name}="?([^"\\n]*)`, "m").exec(release)?.[1] ?? "";
  if (!["debian", "ubuntu"].includes(field("ID"))) return undefined;
  if (process.getuid?.() !== 0 && !succeeds("sudo", ["-n", "true"])) return undefined;
  return { id: field("ID"), codename: field("VERSION_CODENAME") };
}

/**
 * @param {string[]} command
 * @param {string} [input]
 * @returns {void}
 */
export function runAsRoot(command, input = "") {
  const args = ["DEBIAN_FRONTEND=noninteractive", ...command];
  const isRoot = process.getuid?.() === 0;
  run(isRoot ? "env" : "sudo", isRoot ? args : ["-n", "env", ...args], {
    input,
    stdio: ["pipe", "ignore", "inherit"],
    failure: `"${command.join(" ")}" failed.`,
  });
}

/** @type {(file: string, text: string, mode: string) => void} */
export function writeAsRoot(file, text, mode) {
  runAsRoot(["tee", file], text);
  runAsRoot(["chmod", mode, file]);
}

/** @returns {void} */
export function aptUpdate() {
  try {
    runAsRoot(["apt-get", "update", "-qq"]);
  } catch {
    // One unreachable third-party source fails the update. Installing tells whether it mattered.
    console.warn("Some package lists could not be updated. Going on with the others.");
  }
}

/** @type {(...args: string[]) => void} */
export function aptInstall(...args) {
  runAsRoot(["apt-get", "install", "-y", "-qq", "--no-install-recommends", "-o", "DPkg::Lock::Timeout=300", ...args]);
}
