import { ensureBundle } from "../lib/bundle.js";
import { ensureDependencies } from "../lib/dependencies.js";
import { requireSupportedNode } from "../lib/project.js";
import { ensureWebBuild } from "../lib/web-build.js";
import { writePortableWeb } from "./portable-web.js";

/**
 * Makes all that `files` in package.json names, also on a fresh clone.
 * @returns {Promise<void>}
 */
export async function buildPackage() {
  requireSupportedNode();
  await ensureDependencies();
  await ensureBundle();
  await ensureWebBuild(".next");
  await writePortableWeb();
}
