import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { run } from "../lib/project.js";
import { findOnPath } from "./apt.js";

const PREFIX = path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), ".cache"), "setupsmith-tests", "seaweedfs");

export const S3_ADVICE =
  "They need SeaweedFS: `weed` on PATH, or micromamba, with which npm test installs it from conda-forge.";

/**
 * The program of SeaweedFS, a server that speaks S3.
 * @returns {string | undefined}
 */
export function findSeaweed() {
  const installed = path.join(PREFIX, "bin", "weed");
  return existsSync(installed) ? installed : findOnPath("weed");
}

/** @returns {void} */
export function installSeaweed() {
  if (!findOnPath("micromamba")) return;
  console.log("Installing SeaweedFS for the tests of the S3 store, from conda-forge.");
  run("micromamba", ["create", "-y", "-q", "-p", PREFIX, "-c", "conda-forge", "seaweedfs"], {
    failure: "SeaweedFS could not be installed.",
  });
}
