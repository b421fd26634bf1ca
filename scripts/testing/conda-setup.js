import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { run } from "../lib/project.js";
import { findOnPath } from "./apt.js";

/** Each program, and the package of conda-forge that has it. */
const PACKAGES = { weed: "seaweedfs", "7zz": "7zip", postgres: "postgresql=18" };

// Root runs Postgres as another account, which cannot enter root's home.
const CACHE = process.getuid?.() === 0 ? "/var/cache" : process.env.XDG_CACHE_HOME || path.join(homedir(), ".cache");
const PREFIX = path.join(CACHE, "setupsmith-tests", "programs");

export const CONDA_PROGRAMS = path.join(PREFIX, "bin");

export const S3_ADVICE =
  "They need SeaweedFS: `weed` on PATH, or micromamba, with which npm test installs it from conda-forge.";

/**
 * The program of SeaweedFS, a server that speaks S3.
 * @returns {string | undefined}
 */
export function findSeaweed() {
  const installed = path.join(CONDA_PROGRAMS, "weed");
  return existsSync(installed) ? installed : findOnPath("weed");
}

/** @returns {boolean} */
export function findCondaPrograms() {
  return Object.keys(PACKAGES).every((program) => existsSync(path.join(CONDA_PROGRAMS, program)));
}

/** @returns {void} */
export function installCondaPrograms() {
  if (!findOnPath("micromamba")) return;
  const packages = Object.values(PACKAGES);
  console.log(`Installing programs for the tests, from conda-forge: ${packages.join(" ")}`);
  run("micromamba", ["create", "-y", "-q", "-p", PREFIX, "-c", "conda-forge", ...packages], {
    failure: "They could not be installed.",
  });
}
