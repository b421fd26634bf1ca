import { readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { ensureFresh } from "./freshness.js";
import { ensurePascalUnits } from "./pascal-units.js";
import { root, run, ScriptError, toolPath } from "./project.js";

export const ENTRY_POINTS = {
  cli: "cli/main.ts",
  "build-child": "server/worker/build-child.ts",
  web: "server/startup/web-process.ts",
};

/** What both the bundle and the web app are made from. */
export const SHARED_INPUTS = [
  "compiler",
  "spec",
  "server",
  "templates",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
];

/**
 * Brings the generated modules and `dist/` up to date.
 * @returns {Promise<void>}
 */
export async function ensureBundle() {
  await ensurePascalUnits();
  const schemaInputs = ["prisma", "prisma.config.ts", "package-lock.json"];
  await ensureFresh({ base: root, output: "server/generated", inputs: schemaInputs }, generatePrismaClient);
  await ensureFresh({ base: root, output: "dist", inputs: [...SHARED_INPUTS, "cli", "scripts/lib/bundle.js"] }, bundle);
}

/** @returns {void} */
function generatePrismaClient() {
  run(process.execPath, [toolPath("prisma"), "generate", "--no-hints"], {
    // Generating never runs the native schema engine, but downloads it unless this names some existing file.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
    stdio: ["ignore", "ignore", "inherit"],
    failure: "The database client could not be generated from the schema in prisma/.",
  });
}

/** @returns {Promise<void>} */
async function bundle() {
  const { build } = await import("esbuild");
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ENTRY_POINTS,
    outdir: "dist",
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    sourcemap: true,
    metafile: true,
  }).catch((cause) => {
    throw new ScriptError("The command line could not be bundled.", { cause });
  });
  // Old chunks go last, so that a command which starts meanwhile never finds the folder empty.
  for (const name of readdirSync(path.join(root, "dist"))) {
    if (!metafile.outputs[`dist/${name}`]) rmSync(path.join(root, "dist", name), { recursive: true });
  }
}
