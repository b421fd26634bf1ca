import { readdirSync } from "node:fs";
import path from "node:path";
import { ScriptError } from "../lib/project.js";

/** @typedef {"unit" | "processes" | "browser" | "wine"} SuiteName */
/** @typedef {{ isEverything: boolean, files: Record<SuiteName, string[]> }} Selection */

const NOT_OURS = /^(node_modules|dist|test-results|playwright-report|\..*)$/;

/**
 * The test files under the given paths, or all of them, by suite. A path that holds none is an error.
 * @param {string} base The project's folder, which the returned names are relative to.
 * @param {string[]} paths
 * @param {string} cwd The folder that `paths` are relative to.
 * @returns {Selection}
 */
export function selectTests(base, paths, cwd) {
  const tests = listFiles(base, "").filter(suiteOf);
  const chosen = paths.flatMap((given) => {
    const wanted = path.relative(base, path.resolve(cwd, given)).replaceAll(path.sep, "/");
    const found = tests.filter((file) => wanted === "" || file === wanted || file.startsWith(`${wanted}/`));
    if (found.length === 0) throw new ScriptError(`There are no tests under ${given}.`);
    return found;
  });
  const isEverything = paths.length === 0;
  /** @type {(suite: SuiteName) => string[]} */
  const of = (suite) => tests.filter((file) => suiteOf(file) === suite && (isEverything || chosen.includes(file)));
  return {
    isEverything,
    files: { unit: of("unit"), processes: of("processes"), browser: of("browser"), wine: of("wine") },
  };
}

/** @type {(file: string) => SuiteName | undefined} */
function suiteOf(file) {
  if (file.endsWith(".wine.test.ts")) return "wine";
  if (/\.test\.tsx?$/.test(file)) return file.startsWith("e2e/") ? "processes" : "unit";
  return /^e2e\/.*\.spec\.ts$/.test(file) ? "browser" : undefined;
}

/** @type {(base: string, folder: string) => string[]} */
function listFiles(base, folder) {
  return readdirSync(path.join(base, folder), { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return [`${folder}${entry.name}`];
    return NOT_OURS.test(entry.name) ? [] : listFiles(base, `${folder}${entry.name}/`);
  });
}
